/** The most bytes in a model and its side files together: 512 MiB. */
export const BYTE_LIMIT = 536_870_912
export const PART_LIMIT = 100_000
export const SIDE_FILE_LIMIT = 256
/** The most items in the accessors of a glTF file: four for each corner of the most triangles. */
export const ITEM_LIMIT = 120_000_000
/** The most vertices in morph targets, counting each target and each use of a mesh. */
export const MORPH_LIMIT = 20_000_000
/** The most corners in one polygon. Cutting a tangled one into triangles takes more than linear time. */
export const CORNER_LIMIT = 10_000

export const spell = (count: number): string => count.toLocaleString('en')

/** The cause of a refusal, for an error message. */
export const overLimit = (limit: number, unit: string): string =>
  `it has more than ${spell(limit)} ${unit}, which is the limit. Simplify the model, or split it`
