import { blocks } from './blocks.ts'
import { braille } from './braille.ts'
import { edges } from './edges.ts'
import { Fine } from './fine/fine.ts'
import type { Mode } from './mode.ts'
import { shade } from './shade.ts'

/** Every text mode, by name. Each view calls for its own, as a mode may remember earlier frames. */
export const MODES = {
  fine: (): Mode => new Fine(),
  shade: () => shade,
  edges: () => edges,
  blocks: () => blocks,
  braille: () => braille,
}
