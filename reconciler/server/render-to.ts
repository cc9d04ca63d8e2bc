import type { ReactNode } from 'react'
import { sizeText, toText, type TextOptions } from '../../src/backends/ascii/to-text.ts'
import { toPNG } from '../../src/backends/png/to-png.ts'
import { toSVG } from '../../src/backends/svg/to-svg.ts'
import { LambentError } from '../../src/errors/lambent-error.ts'
import type { Scene } from '../../src/scene/scene.ts'
import { NATURAL_SIZE } from '../viewport.ts'
import { settle } from '../settle.ts'
import { StillRoot, type StillOptions } from './still-root.ts'

export interface ImageOptions extends Omit<StillOptions, 'width' | 'height'> {
  /** CSS pixels. Default: 300. */
  width?: number
  /** CSS pixels. Default: 150. */
  height?: number
}

export interface PlainTextOptions extends Omit<TextOptions, 'theme'>, Pick<StillOptions, 'material'> {}

export interface AsyncOptions {
  /** Gives up waiting, as with `AbortSignal.timeout(5000)`. Default: none. */
  signal?: AbortSignal
}

/** A scene as a standalone SVG document. */
export function renderToSVG(element: ReactNode, options?: ImageOptions): string {
  return renderNow('renderToSVG', element, sizeImage(options), toSVG)
}

/** A scene as plain text. */
export function renderToText(element: ReactNode, options: PlainTextOptions = {}): string {
  return renderNow('renderToText', element, { ...options, ...sizeText(options) }, toText)
}

/** A scene as the bytes of a PNG file. */
export function renderToPNG(element: ReactNode, options?: ImageOptions): Uint8Array<ArrayBuffer> {
  return renderNow('renderToPNG', element, sizeImage(options), toPNG)
}

/** `renderToSVG`, once everything that suspends has loaded. */
export async function renderToSVGAsync(element: ReactNode, options?: ImageOptions & AsyncOptions): Promise<string> {
  return renderLater(element, sizeImage(options), toSVG)
}

/** `renderToText`, once everything that suspends has loaded. */
export async function renderToTextAsync(
  element: ReactNode,
  options: PlainTextOptions & AsyncOptions = {},
): Promise<string> {
  return renderLater(element, { ...options, ...sizeText(options) }, toText)
}

/** `renderToPNG`, once everything that suspends has loaded. */
export async function renderToPNGAsync(
  element: ReactNode,
  options?: ImageOptions & AsyncOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return renderLater(element, sizeImage(options), toPNG)
}

type Draw<Result> = (scene: Scene, options: StillOptions) => Result

const sizeImage = (options: ImageOptions = {}): StillOptions => ({
  ...options,
  width: options.width ?? NATURAL_SIZE.width,
  height: options.height ?? NATURAL_SIZE.height,
})

function renderNow<Result>(name: string, element: ReactNode, options: StillOptions, draw: Draw<Result>): Result {
  const still = new StillRoot(element, options)
  try {
    if (still.pose()) return draw(still.scene, options)
    throw new LambentError(`the scene suspended during ${name}(). Use await ${name}Async(), or add a <Suspense>.`)
  } finally {
    still.unmount()
  }
}

async function renderLater<Result>(element: ReactNode, options: StillOptions & AsyncOptions, draw: Draw<Result>) {
  const still = new StillRoot(element, options)
  try {
    await settle(still, options.signal)
    still.pose()
    // What the frame callbacks set may suspend in its turn.
    await settle(still, options.signal)
    return draw(still.scene, options)
  } finally {
    still.unmount()
  }
}
