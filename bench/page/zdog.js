// Zdog has neither lighting nor perspective. Each face gets one fixed colour, so it does less work than the others.
import Zdog from 'zdog'
import { loop } from './loop.js'
import { chunks, COLOR } from './scenes.js'
import { createSurface } from './surface.js'

export function drawScene({ stage, backend, scene: source, tick }) {
  const illustration = new Zdog.Illustration({ element: createSurface(stage, backend) })
  const positions = source.positions.slice()
  const points = chunks(positions, 3).map(([x, y, z]) => new Zdog.Vector({ x, y, z }))
  const lists = source.wireframe ? chunks(source.edges, 2) : chunks(source.triangles, 3)
  lists.forEach((list, i) => {
    const look = source.wireframe
      ? { color: COLOR, stroke: 1, closed: false }
      : { color: `hsl(213 100% ${40 + (i % 30)}%)`, stroke: false, fill: true }
    // A shape keeps the vectors that it is given, so moving one moves every face that shares it.
    new Zdog.Shape({ addTo: illustration, path: list.map((index) => points[index]), ...look })
  })
  loop(tick, (time) => {
    if (source.move) {
      source.move(positions, source.positions, time)
      for (let i = 0; i < points.length; i++) points[i].z = positions[i * 3 + 2]
    } else [illustration.rotate.x, illustration.rotate.y] = source.turn(time)
    illustration.updateRenderGraph()
  })
}
