import { describeValue } from '../../errors/lambent-error.ts'
import type { Texture, TextureOptions } from '../../scene/texture.ts'
import { readTexture } from '../image/read-texture.ts'
import type { ModelFile } from '../model-file.ts'
import { confine } from '../source/side-files.ts'

/** A `map_Kd` statement. */
export interface ColorMap {
  /** From the model's folder. */
  name: string
  options: TextureOptions
}

/** The options that may come before the file's name, and the most values that each takes. */
// prettier-ignore
const VALUE_COUNTS = new Map([
  ['-o', 3], ['-s', 3], ['-t', 3], ['-mm', 2], ['-blendu', 1], ['-blendv', 1], ['-bm', 1], ['-boost', 1], ['-cc', 1],
  ['-clamp', 1], ['-colorspace', 1], ['-imfchan', 1], ['-texres', 1], ['-type', 1],
])

/** `statement` is what follows the keyword in the MTL file named `library`. */
export function parseColorMap(statement: string, library: string): ColorMap {
  const words = statement.split(' ')
  const options: TextureOptions = {}
  for (let most; words.length > 1 && (most = VALUE_COUNTS.get(words[0].toLowerCase()));) {
    const option = words.shift()?.toLowerCase()
    let count = 1
    while (count < Math.min(most, words.length - 1) && Number.isFinite(Number(words[count]))) count++
    const values = words.splice(0, count)
    const pair = (fallback: number) =>
      [0, 1].map((i) => (Number.isFinite(Number(values[i])) ? Number(values[i]) : fallback))
    if (option === '-o') options.offset = pair(0)
    else if (option === '-s') options.repeat = pair(1)
    else if (option === '-clamp' && values[0].toLowerCase() === 'on') options.wrap = 'clamp'
  }
  const written = words.join(' ').replaceAll('"', '')
  // A relative name starts from the library's own folder.
  const folder = /^([\\/]|[a-z][a-z\d+.-]*:)/i.test(written) ? '' : confine(library).name.replace(/[^/]*$/, '')
  return { name: folder + written, options }
}

export const readColorMap = (file: ModelFile, { name, options }: ColorMap): Promise<Texture | null> =>
  readTexture(file, name, describeValue(name), options)
