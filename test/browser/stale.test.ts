import {
  asciiBackend,
  box,
  CameraNode,
  canvasBackend,
  Geometry,
  GroupNode,
  icosphere,
  LightNode,
  Material,
  plane,
  Renderer,
  seededRandom,
  ShaderMaterial,
  svgBackend,
  toon,
  webglBackend,
  type RenderOptions,
  type SceneNode,
} from 'lambent/core'
import { expect, onTestFinished, test } from 'vitest'
import { createStage, mesh, sceneOf } from '../support/stage.ts'

const COLORS = ['tomato', '#08f8', 'var(--a)', 'gold']

/** A scene with its render options, and a function that makes one random plain write to either and says which. */
function createPlayground(seed: number) {
  const random = seededRandom(seed)
  const any = <Item>(...items: Item[]) => items[Math.floor(random() * items.length)]
  const spread = (size: number) => (random() * 2 - 1) * size
  const painted = () =>
    new Geometry({
      vertices: [-20, -20, 0, 20, -20, 0, 20, 20, 5, -20, 20, 0],
      faces: [[0, 1, 2], [0, 2, 3]], // prettier-ignore
      faceColors: [any(...COLORS), any(...COLORS)],
    })
  const shared = painted()
  const geometry = () =>
    any(box({ size: 25 }), icosphere({ radius: 18, detail: 0 }), plane({ width: 50, height: 30 }), painted(), shared)
  const meshes = [0, 1, 2, 3, 4].map(() =>
    mesh(geometry(), { color: any(...COLORS) }, { position: [spread(35), spread(25), spread(15)] }),
  )
  const [groups, lights, camera] = [
    [new GroupNode(), new GroupNode()],
    [new LightNode({ position: [40, 40, 80] }), new LightNode({ type: 'directional' })],
    new CameraNode(),
  ]
  const scene = sceneOf(...groups, ...meshes, ...lights, camera)
  const node = () => any<SceneNode>(...meshes, ...groups, ...lights)
  const material = () => any(...meshes).material ?? new Material()
  const options: RenderOptions = { width: 120, height: 90, theme: () => 'lime' }
  const writes = [
    () => (node().position[any(0, 1, 2)] = any(spread(30), spread(30), 900)),
    () => (node().rotation[any(0, 1, 2)] += 0.7),
    () => (node().scale[0] *= -1),
    () => (node().visible = random() < 0.7),
    () => (node().layer = any(null, 1, -1)),
    () => any(scene, scene, ...groups, new GroupNode()).add(any(...meshes, ...lights, camera)),
    () => (any(...meshes).geometry = geometry()),
    () => any(...meshes).geometry.update((positions) => (positions[1] += spread(15))),
    () => any(...meshes).geometry.updateColors(({ faceColors }) => faceColors?.fill(random(), 2, 4)),
    () => (any(...meshes).billboard = random() < 0.5),
    () =>
      (any(...meshes).material = any(
        null,
        material(),
        new ShaderMaterial({ vertex: ({ position }) => (position[0] += 9) }),
      )),
    () => (scene.material = any(null, material())),
    () => (material().color = any(...COLORS)),
    () =>
      material().set(
        any({ smooth: true }, { wireframe: random() < 0.5 }, { stroke: any(...COLORS) }, { side: 'double' }),
      ),
    () =>
      material().set(
        any({ opacity: any(1, 0.5) }, { ramp: toon('navy', any(...COLORS)) }, { blending: any('normal', 'additive') }),
      ),
    () =>
      any(...lights).set(any({ diffuse: any(...COLORS) }, { scope: any('scene', 'group') }, { intensity: random() })),
    () =>
      camera.set(
        any(
          { projection: any('perspective', 'orthographic') },
          { target: [spread(20), 0, 0] },
          { zoom: 0.7 + random() },
        ),
      ),
    () => camera.set({ horizon: any(110, 200, Infinity), fog: any(true, false, 'var(--a)') }),
    () =>
      (options.theme = any(
        () => 'red',
        () => 'blue',
      )),
    () =>
      Object.assign(
        options,
        any({ width: any(97, 120, 0) }, { pixelRatio: any(1, 1.3) }, { pixelScale: any(1, 1, 3) }),
      ),
    () => (options.background = any(undefined, ...COLORS)),
  ]
  function write() {
    const chosen = any(...writes)
    chosen()
    return String(chosen)
  }
  return { scene, options, write }
}

function pictureIn({ element }: Renderer): string {
  if (element instanceof HTMLCanvasElement) return element.toDataURL()
  if (element instanceof HTMLElement) return element.textContent
  // Ids are random, attributes stand in the order in which they were first set, and a removed style may be left empty.
  const attributesOf = ({ attributes }: Element) =>
    [...attributes]
      .filter(({ value }) => value)
      .map(({ name, value }) => name + value)
      .sort()
  return [...element.querySelectorAll('*')]
    .map(attributesOf)
    .join('\n')
    .replace(/lambent-\w+/g, '')
}

// Each new WebGL renderer compiles its programs, so that backend is looked at less often.
test.each([
  { backend: webglBackend, seeds: [4], every: 15 },
  ...[canvasBackend, svgBackend, asciiBackend].map((backend) => ({ backend, seeds: [1, 2, 3, 4, 5], every: 3 })),
])('after any plain writes, $backend.name shows what a new renderer would', ({ backend, seeds, every }) => {
  const container = createStage()
  for (const seed of seeds) {
    const { scene, options, write } = createPlayground(seed)
    const kept = new Renderer({ backend, container })
    onTestFinished(() => kept.dispose())
    const history: string[] = []
    for (let step = 1; step <= 120; step++) {
      history.push(write())
      // The canvas backend keeps to the painter that it has, unless ordering tells it which to use.
      kept.render(scene, { ...options, ordering: 'depth' })
      if (step % every || options.width === 0) continue
      const fresh = new Renderer({ backend, container })
      fresh.render(scene, { ...options, ordering: 'depth' })
      const same = pictureIn(kept) === pictureIn(fresh)
      fresh.dispose()
      expect(same, `seed ${seed}, step ${step}, after ${history.slice(-every).join('; ')}`).toBe(true)
    }
  }
})
