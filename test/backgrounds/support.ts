import { Constellation, DotField, FlatSurface, FloatingSolids, Globe, Horizon, Silk, Terrain } from 'lambent'
import { Frame, Projector } from 'lambent/core'
import { mount } from 'lambent/testing'
import { onTestFinished } from 'vitest'
import { Rasterizer } from '../../src/raster/rasterizer.ts'

export const BACKGROUNDS = { FlatSurface, Terrain, Horizon, Constellation, FloatingSolids, Silk, DotField, Globe }

export function open(...args: Parameters<typeof mount>) {
  const mounted = mount(...args)
  onTestFinished(() => mounted.unmount())
  return mounted
}

/** The picture at `side` × `side` samples, whatever its shape, as RGBA bytes. However small a line or a dot is, it shows. */
export function sample({ scene, state }: ReturnType<typeof mount>, side = 64) {
  const frame = new Frame()
  frame.update(scene, { ...state.size, time: state.time })
  const rasterizer = new Rasterizer()
  rasterizer.draw(frame, new Projector().project(frame), { width: side, height: side, antialias: false })
  return new Uint8Array(rasterizer.color.buffer)
}

export const meanDifference = (a: Uint8Array, b: Uint8Array) =>
  a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length
