import { vec3 } from 'gl-matrix'
import { boundsOf } from '../../geometry/bounds.ts'
import { createVec3 } from '../../geometry/vector.ts'
import { PLANE_STRIDE } from '../../pipeline/depth-plane.ts'
import { fogAtCenter } from '../../pipeline/fog-at-center.ts'
import { premultiply } from '../../raster/pixel.ts'
import type { Target } from '../../raster/target.ts'
import { isWide, splitCharacters } from '../../raster/characters.ts'
import type { Mode } from './modes/mode.ts'

const anchor = /* @__PURE__ */ createVec3()
const layouts = /* @__PURE__ */ new WeakMap<object, string[][]>()

/** Writes pictures that have `text` as real characters. They go in among the samples, so that what is drawn later covers them. */
export class Labels {
  /** A sample's `glyph` of −1 − n stands for character n. */
  readonly characters: string[] = []
  /** For each character its colour. */
  readonly colors: number[] = []
  /** A mesh may be several faces, but has one text. */
  private readonly written = new Set<number>()

  clear(): void {
    if (this.written.size > 0) this.written.clear()
    this.characters.length = this.colors.length = 0
  }

  write(samples: Target, face: number, { across, down }: Mode): void {
    const { frame, primitives, width, height, depth, glyph } = samples
    const index = primitives.item[face]
    const { surface, buffers, matrix } = frame.items[index]
    const text = surface.picture?.text
    if (!text || !glyph || this.written.has(index)) return
    this.written.add(index)
    const indent = text.align === 'left' ? 0 : text.align === 'right' ? 1 : 0.5
    const bounds = boundsOf(buffers)
    vec3.copy(anchor, bounds.center)[0] = bounds.min[0] + (bounds.max[0] - bounds.min[0]) * indent
    const [x, y, distance] = frame.view.worldToScreen(vec3.transformMat4(anchor, anchor, matrix))
    if (distance < frame.view.near || surface.opacity === 0) return
    let lines = layouts.get(text)
    if (!lines) layouts.set(text, (lines = text.lines.map(toCells)))
    const longest = lines.reduce((most, line) => Math.max(most, line.length), 0)
    const left = Math.round((x * samples.scaleX) / across - longest * indent)
    const top = Math.round((y * samples.scaleY) / down - lines.length / 2)
    const color = premultiply(fogAtCenter(frame.items[index], frame.view, surface.diffuse).pack())
    const plane = samples.planes.subarray(face * PLANE_STRIDE)
    const nearness = frame.view.orthographic ? -distance : 1 / distance

    lines.forEach((line, lineNumber) => {
      const row = (top + lineNumber) * down + (down >> 1)
      const start = left + Math.floor((longest - line.length) * indent)
      const shows = (cell: number) => {
        const column = (start + cell) * across + (across >> 1)
        if (row < 0 || row >= height || column < 0 || column >= width) return false
        // The characters may reach past the mesh: they lie in its plane, but no farther away than its centre.
        const own = Math.max(nearness, plane[0] * column + plane[1] * row + plane[2])
        return own + plane[3] >= depth[row * width + column]
      }
      line.forEach((character, cell) => {
        if (!character || !shows(cell) || (line[cell + 1] === '' && !shows(cell + 1))) return
        const at = row * width + (start + cell) * across + (across >> 1)
        this.colors.push(color)
        glyph[at] = -this.characters.push(character)
      })
    })
  }
}

const toCells = (line: string): string[] =>
  splitCharacters(line).flatMap((character) => (isWide(character) ? [character, ''] : character))
