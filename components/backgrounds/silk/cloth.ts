import type { Rgba } from '../../../src/color/color.ts'

/**
 * The silk at one moment. These are its shader's uniforms, and glsl.ts repeats the functions here: change both.
 * A place on it is `x` right and `y` down from the middle of the view, in `unit`s. Its folds are numbered downwards,
 * each from its own edge to the next one's, and a `tone` runs through the palette from 0 to 1.
 */
export type Cloth = {
  /** Half the view's width and height, in CSS pixels. */
  halfView: number[]
  /** CSS pixels. */
  unit: number
  /** The mean width of a fold. */
  gap: number
  /** Four angles that turn slowly, each at its own rate. */
  phase: number[]
  /** Where the light falls. */
  lamp: number[]
  /** 1 if the palette runs from dark to light, and −1 if the other way, so that shadows are dark in both. */
  relief: number
  /** How far a tone strays from one pixel to the next. */
  grain: number
}

/** How all folds sweep together. */
const sweep = ({ phase }: Cloth, x: number) =>
  -0.42 * x + 0.15 * Math.sin(2.9 * x + phase[0]) + 0.035 * Math.sin(6.1 * x - phase[1])

/** The width of a fold here: they fan out to the right. */
const spacing = ({ gap }: Cloth, x: number) => gap * (1 + (0.6 * x) / (1 + Math.abs(x)))

/** How far an edge strays from its place, in folds: less than half of one, so that no two cross. */
const stray = ({ phase }: Cloth, fold: number, x: number) =>
  0.3 * Math.sin(2.3 * x + 2.4 * fold + phase[1]) + 0.17 * Math.sin(3.7 * x - 4.1 * fold + phase[2])

/** The `y` of a fold's upper edge. */
export const edgeOf = (cloth: Cloth, fold: number, x: number): number =>
  sweep(cloth, x) + spacing(cloth, x) * (fold + stray(cloth, fold, x))

/** How far an edge stands off the fold above it, from 0, where the two lie as one, to 1. */
const liftOf = ({ phase }: Cloth, fold: number, x: number) =>
  ease(0.62 + 0.62 * Math.sin(2.1 * x + 1.9 * fold + phase[3]))

const lampAt = (dx: number, dy: number) => 1 / (1 + 4.5 * (dx * dx + dy * dy))

/** The fold that a place is on. */
export function foldAt(cloth: Cloth, x: number, y: number): number {
  const across = (y - sweep(cloth, x)) / spacing(cloth, x)
  const nearest = Math.round(across)
  return across < nearest + stray(cloth, nearest, x) ? nearest - 1 : nearest
}

/** A cut down through a fold at `x`: all of its shading that does not depend on `y`. */
export function sectionOf(cloth: Cloth, fold: number, x: number) {
  const { phase } = cloth
  const top = edgeOf(cloth, fold, x)
  const width = edgeOf(cloth, fold + 1, x) - top
  return {
    x,
    top,
    width,
    open: ease(width / spacing(cloth, x)),
    lift: liftOf(cloth, fold, x),
    nextLift: liftOf(cloth, fold + 1, x),
    swellPhase: 2.6 * x + 1.3 * fold + phase[2],
    // A narrow gleam slides across the fold as it runs along it, which is what tells silk from paper.
    gleamAt: 0.36 + 0.2 * Math.sin(3.1 * x - 2.2 * fold + phase[0]),
  }
}

export type Section = ReturnType<typeof sectionOf>

/** The tone of a fold at a height. Beyond its edges it keeps the shading that it has at them. */
export function toneOf({ halfView, unit, lamp, relief }: Cloth, section: Section, y: number): number {
  const { x, open } = section
  const down = Math.max(0, Math.min(1, (y - section.top) / section.width))
  const bulge = 4 * down * (1 - down)
  // The cloth rolls over at its edge, so the sheen lies a little inside it. Then it sinks under the next fold.
  const roll = square(1 - down) * (0.55 + 5.5 * down * square(1 - down))
  const shadow = down * down * (0.4 + 0.6 * down)
  const swell = Math.sin(6.283 * down + section.swellPhase) * square(bulge)
  const shade = section.lift * roll - section.nextLift * shadow * 0.8 + 0.2 * swell * open
  const gleam = (open * bulge) / (1 + 70 * square(down - section.gleamAt))
  const light = lampAt(x - lamp[0], y - lamp[1]) + 0.45 * lampAt(x + lamp[0] * 1.3, y + lamp[1] * 1.6)
  const tone = (0.2 + 0.56 * light) * (1 + relief * (0.66 * shade + 0.44 * gleam - 0.1))
  // Text goes in the middle, so there the tone levels off lower.
  const middle = 1 - ease((square((x * unit) / halfView[0]) + square((y * unit) / halfView[1]) - 0.3) * 1.3)
  const ceiling = 1.14 - 0.4 * middle
  return tone / Math.sqrt(Math.sqrt(1 + square(square(tone / ceiling))))
}

/** Writes a tone's colour to `out`. The palette's corners are rounded off, or each would show as a line. */
export function colorOf(tone: number, palette: readonly Rgba[], out: number[]): number[] {
  const at = tone * (palette.length - 1)
  for (let channel = 0; channel < 3; channel++) {
    out[channel] = palette[0][channel]
    for (let i = 1; i < palette.length; i++)
      out[channel] += (palette[i][channel] - palette[i - 1][channel]) * (knee(at - i + 1) - knee(at - i))
  }
  return out
}

/** `max(0, x)`, with a curve for its corner. */
const knee = (x: number) => (x > 0.5 ? x : x > -0.5 ? square(x + 0.5) / 2 : 0)

const ease = (x: number) => (x < 0 ? 0 : x > 1 ? 1 : x * x * (3 - 2 * x))

const square = (x: number) => x * x
