import type { Rgba } from '../color/color.ts'

/** An SVG element as data, so that it can become DOM or markup and its text stays text. */
export interface SvgElement {
  tag: string
  attributes: Record<string, string | number>
  children?: (SvgElement | string)[]
}

/**
 * Flat artwork, such as a label or a sprite, that a material shows unlit in place of its colour. It is stretched over the
 * x–y bounds of the mesh's geometry, normally one quad, and multiplied by the material's colour and opacity.
 * Each backend takes the form that suits it. A picture never changes: make another one.
 */
export interface Picture {
  /** The size of the box, y down from 0, 0, that `svg` draws in. */
  readonly width: number
  readonly height: number
  /** Whether it is a blur, such as a shadow: it has no detail that is worth sampling every pixel for, and no outline in text. */
  readonly soft?: boolean
  /**
   * For SVG. `tint` is the material's colour; the backend applies the opacity. SVG can only skew the box, so
   * `inPerspective` says where in it to draw a point for that to land where the other backends show it.
   */
  svg(tint: Rgba, inPerspective: (x: number, y: number) => [number, number]): SvgElement
  /** For pixels: straight RGBA, top row first. `null` where it cannot be drawn, such as text on a server. */
  bitmap(): { width: number; height: number; data: Uint8ClampedArray } | null
  /** For text backends, which write these characters in place of the bitmap, from the mesh's side or centre. */
  readonly text?: { lines: readonly string[]; align: 'left' | 'center' | 'right' }
}
