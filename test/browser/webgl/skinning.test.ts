import { CameraNode, Geometry, LightNode, Material, MeshNode, type MaterialOptions } from 'lambent/core'
import { loadModel } from 'lambent/loaders'
import { expect, onTestFinished, test } from 'vitest'
import { countWork } from '../../../bench/page/count-work.js'
import astronaut from '../../../stories/models/astronaut.glb?url'
import { sceneOf } from '../../support/stage.ts'
import { canvasPixels, judgeAgainst, photograph } from '../parity/compare.ts'
import { open } from './look.ts'

const { parts, rig } = await loadModel(astronaut)
const JOINTS = 14

function createWalker(material: MaterialOptions, x: number, clip: string, mirror = 1) {
  const mesh = new MeshNode({
    geometry: new Geometry().copy(parts[0].geometry),
    material: new Material({ color: 'orange', ...material }),
    position: [x, -55, 0],
    rotation: [0, 0.7, 0],
    scale: [50 * mirror, 50, 50],
  })
  const player = rig!.createPlayer([mesh])
  player.play({ animation: clip })
  player.seek(0.3)
  return { mesh, player }
}

const stage = (...meshes: MeshNode[]) =>
  sceneOf(new CameraNode({ position: [0, 0, 200] }), new LightNode({ position: [200, 200, 400] }), ...meshes)

test.each<MaterialOptions>([{}, { smooth: true }, { side: 'back' }, { opacity: 0.99 }])(
  'poses and lights two copies as the CPU does, with %j',
  async (material) => {
    const meshes = [createWalker(material, -45, 'Walk').mesh, createWalker(material, 45, 'Wave', -1).mesh]
    const [gpu, cpu] = await photograph(stage(...meshes), [canvasPixels])
    expect(judgeAgainst(cpu)(gpu)).toBeLessThan(0.2)
  },
)

test('shows an edit that follows the pose', async () => {
  const { mesh } = createWalker({}, 0, 'Walk')
  mesh.geometry.update((positions) => positions.forEach((value, at) => (positions[at] = at % 3 ? value : value * 2)))
  const [gpu, cpu] = await photograph(stage(mesh), [canvasPixels])
  expect(judgeAgainst(cpu)(gpu)).toBeLessThan(0.2)
})

test.each([true, false])('with smooth %s, a new pose uploads its bones, and no vertex is worked out', (smooth) => {
  const { mesh, player } = createWalker({ smooth }, 0, 'Walk')
  const { render } = open(stage(mesh))
  const { positions } = mesh.geometry
  const before = positions.slice()
  const { work, stop } = countWork()
  onTestFinished(stop)
  player.seek(0.5)
  render()
  expect(work.bytes).toBe(JOINTS * 12 * 4 + 80)
  expect(positions).toEqual(before)
  expect(mesh.geometry.positions).not.toEqual(before)
})
