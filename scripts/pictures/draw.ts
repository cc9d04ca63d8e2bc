import type { CanvasProps } from 'lambent'
import { Frame, toPNG, toSVG } from 'lambent/core'
import { mount } from 'lambent/testing'
import { createElement, type ComponentType } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { canvases } from './stand-ins.ts'
import { textToSVG } from './text-to-svg.ts'

/** For a canvas whose `style` and `time` do not say. */
const USUAL = { width: 640, height: 300, time: 1.25 }
const PNG_PIXEL_RATIO = 1.5

/** Runs a sample, renders the components that it exports, and draws each of its canvases into the next of `files`. */
export async function drawSample(load: () => Promise<Record<string, ComponentType>>, files: string[]) {
  canvases.length = 0
  for (const component of Object.values(await load())) renderToStaticMarkup(createElement(component))
  if (canvases.length !== files.length)
    throw new Error(`It has ${canvases.length} canvases for ${files.length} images.`)
  const pictures = []
  for (const [i, file] of files.entries())
    pictures.push({ file, drawn: Buffer.from(await drawCanvas(canvases[i], file)) })
  return pictures
}

async function drawCanvas(canvas: CanvasProps, file: string): Promise<string | Uint8Array> {
  const { children, style, backend, ascii, background, camera, material, pixelScale, time = USUAL.time } = canvas
  const [width, height] = [Number(style?.width ?? USUAL.width), Number(style?.height ?? USUAL.height)]
  const options = { width, height, time, background, camera, pixelScale }
  const mounted = mount(children, { ...options, material })
  try {
    await mounted.settle()
    if (backend === 'ascii') return textToSVG(new Frame().update(mounted.scene, options), ascii)
    if (file.endsWith('.png')) return toPNG(mounted.scene, { ...options, pixelRatio: PNG_PIXEL_RATIO })
    return toSVG(mounted.scene, options)
  } finally {
    mounted.unmount()
  }
}
