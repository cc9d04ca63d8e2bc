import { faceFramesOf } from '../../../geometry/normals.ts'
import { faceOfTriangle } from '../../../geometry/topology.ts'
import type { DrawItem } from '../../../pipeline/draw-item.ts'
import { FragmentSampler } from '../../../pipeline/fragment-sampler.ts'
import type { Frame } from '../../../pipeline/frame.ts'
import { isTurnedAway, locateEye } from '../eye.ts'
import type { Shader } from '../shaders/shader.ts'
import type { Extension } from './extension.ts'

const shader: Shader = {
  shared: /* glsl */ `
    VARYING vec4 _vCornerColor;
  `,
  atCorner: /* glsl */ `
    _vCornerColor = _cornerColor;
  `,
  afterLighting: /* glsl */ `
    color = clamp(_vCornerColor, 0., 1.);
  `,
}

/** A JavaScript fragment function, which is run at each corner of each triangle of one mesh, once a frame. */
export function cornerColors({ buffers }: DrawItem): Extension {
  const colors = new Float32Array(buffers.topology.triangles.length * 4)
  const sampler = new FragmentSampler()
  let shadedVersion = -1
  function read(item: DrawItem, frame: Frame): Float32Array {
    if (shadedVersion !== frame.version) shadeCorners(colors, sampler, item, frame)
    shadedVersion = frame.version
    return colors
  }
  return {
    shader,
    unlit: true,
    altersAlpha: true,
    streams: [{ name: 'cornerColor', size: 4, per: 'corner', read, version: (_, frame) => frame.version }],
  }
}

function shadeCorners(colors: Float32Array, sampler: FragmentSampler, item: DrawItem, frame: Frame): void {
  const frames = faceFramesOf(item.buffers)
  sampler.begin(frame)
  locateEye(item, frame.view)
  for (let triangle = 0, at = 0; at < colors.length; triangle++) {
    sampler.selectTriangle(item, triangle, isTurnedAway(frames, faceOfTriangle(item.buffers.topology, triangle)))
    for (let corner = 0; corner < 3; corner++) {
      const sample = sampler.atCorner(corner)
      colors[at++] = sample.red
      colors[at++] = sample.green
      colors[at++] = sample.blue
      colors[at++] = sample.alpha
    }
  }
}
