import seen from 'seen'
import { loop } from './loop.js'
import { AMBIENT, chunks, COLOR, HEIGHT, lightAt, WIDTH } from './scenes.js'
import { createSurface } from './surface.js'

export function drawScene({ stage, backend, scene: source, tick }) {
  const element = createSurface(stage, backend)
  const positions = source.positions.slice()
  const points = chunks(positions, 3).map((point) => seen.P(...point))
  const lists = source.wireframe ? chunks(source.edges, 2) : chunks(source.triangles, 3)
  const surfaces = lists.map((list) => new seen.Surface(list.map((index) => points[index])))
  const shape = new seen.Shape('scene', surfaces)
  const material = new seen.Material(seen.Colors.hex(COLOR))
  if (source.wireframe) {
    material.shader = seen.Shaders.flat()
    for (const surface of surfaces)
      Object.assign(surface, { fillMaterial: null, strokeMaterial: material, cullBackfaces: false })
  } else shape.fill(material)
  // Its colours are bytes, so an intensity of 1 / 255 is full strength.
  const light = seen.Lights.point({ point: seen.P(), intensity: 1 / 255 })
  const model = new seen.Model().add(shape, light, seen.Lights.ambient({ intensity: AMBIENT / 255 }))
  // It knows nothing of pixel ratios, so a sharp canvas takes a larger viewport and a larger model.
  const ratio = backend === 'canvas' ? devicePixelRatio : 1
  const [width, height] = [WIDTH * ratio, HEIGHT * ratio]
  const viewport = seen.Viewports.center(width, height)
  const scene = new seen.Scene({ model: model.scale(ratio), viewport, shader: seen.Shaders.diffuse() })
  if (backend === 'canvas') Object.assign(element, { width, height })
  const context = seen.Context(element, scene)
  loop(tick, (time) => {
    light.point.set(seen.P(...lightAt(time)))
    if (source.move) {
      source.move(positions, source.positions, time)
      for (let i = 0; i < points.length; i++) points[i].z = positions[i * 3 + 2]
      for (const surface of surfaces) surface.dirty = true
    } else {
      const [x, y] = source.turn(time)
      shape.reset().roty(y).rotx(x)
    }
    context.render()
  })
}
