const PEERS = {
  canvas: ['seen', 'zdog'],
  svg: ['seen', 'three', 'zdog'],
  ascii: ['three'],
  'ascii in colour': ['three'],
  webgl: ['three'],
}

/** The least share of the screen that a scene covers. A picture with less is not that scene. */
const coverageOf = (scene) => (scene.endsWith('sheet') ? 0.85 : 0.08)

const drawing = (scene, backend, dpr, goals) => ({
  name: `${scene}, ${backend}${dpr > 1 ? `, ratio ${dpr}` : ''}`,
  scene,
  backend,
  dpr,
  peers: PEERS[backend],
  coverage: coverageOf(scene),
  countsWork: backend === 'webgl',
  goals,
})

const boxes = (name, scene) => ({
  ...drawing('sheet', 'webgl', 1, { script: 3, mount: 1.5, rerender: 1.5, firstFrame: 0 }),
  name,
  scene,
  peers: ['react-three-fiber'],
})

const TOWNS = { stillTown: 'still', town: 'sails turning', softTown: 'sails turning, soft' }

/** three.js has no shadows that blur with distance, and none but in WebGL. */
const townCases = ['webgl', 'canvas', 'svg', 'ascii'].flatMap((backend) =>
  Object.entries(TOWNS).map(([scene, state]) => {
    const rivals = backend === 'webgl' && scene !== 'softTown' ? ['three'] : []
    return {
      ...drawing(scene, backend, 1, { frame: rivals.length, script: 0 }),
      name: `town, ${state}, ${backend}`,
      peers: [...rivals, 'Lambent without shadows'],
      rivals,
    }
  }),
)

/** `goals` names what is reported, with how many times faster Lambent is meant to be than its `rivals`, or than all peers. */
export const cases = [
  { ...drawing('sheet', 'canvas', 1, { frame: 8, script: 0 }), rivals: ['seen'] },
  { ...drawing('sheet', 'svg', 1, { frame: 5, script: 0 }), rivals: ['seen', 'three'] },
  drawing('sheet', 'ascii', 1, { frame: 8, script: 0 }),
  drawing('sheet', 'ascii in colour', 1, { frame: 5, script: 0 }),
  drawing('sheet', 'webgl', 1, { frame: 1, script: 1 / 1.5 }),
  { ...drawing('crowd', 'webgl', 1, { frame: 1 / 1.5, script: 1 / 1.5 }), name: '50 animated characters' },
  drawing('torus', 'webgl', 1, { frame: 1, firstFrame: 0 }),
  ...townCases,
  boxes('5,000 boxes, inline parts', 'inlineBoxes'),
  boxes('5,000 boxes, shared parts', 'boxes'),
  ...['small sheet', 'solid', 'wireframe'].flatMap((scene) =>
    ['canvas', 'svg', 'ascii', 'webgl'].flatMap((backend) =>
      [1, 2].map((dpr) => drawing(scene, backend, dpr, { frame: 1 })),
    ),
  ),
  // At ratio 2 the two libraries' default lines differ in width. Here they are equally wide.
  ...['thin wireframe', 'wide wireframe'].map((scene) => drawing(scene, 'webgl', 2, { frame: 1 })),
]

const BACKGROUNDS = {
  FlatSurface: 'flatSurface',
  'FlatSurface in one colour': 'flatSurfaceInOneColor',
  Silk: 'silk',
  DotField: 'dotField',
  Globe: 'globe',
}

/** Measured for Lambent alone. */
export const soloCases = [
  ...Object.entries(BACKGROUNDS).map(([name, scene]) => ({
    ...drawing(scene, 'webgl', 1),
    name: `alone: ${name}, webgl`,
  })),
  ...['webgl', 'canvas', 'svg', 'ascii'].flatMap((backend) =>
    ['sheet', 'large sheet'].map((scene) => ({ ...drawing(scene, backend, 1), name: `alone: ${scene}, ${backend}` })),
  ),
  // A text mode that is named is drawn at 160 columns.
  ...['sheet', 'solid', 'wireframe'].flatMap((scene) =>
    ['shade', 'fine', 'shade in colour', 'fine in colour'].map((mode) => ({
      ...drawing(scene, `ascii ${mode}`, 1),
      name: `alone: ${scene}, 160 columns, ${mode}`,
    })),
  ),
]
