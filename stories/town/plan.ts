// An island town as a list of pieces, so that the story and the benchmark draw the same one.
import { seededRandom, type Geometry, type Vec3 } from 'lambent/core'
import { loft, PITCH, SOLIDS, WALLS } from './solids.ts'

export interface Piece {
  geometry: Geometry
  color: string
  position: Vec3
  rotation: Vec3
  scale: Vec3
  /** Whether it is a lit window or a lamp. */
  glows: boolean
}

export const SUN = { direction: [1, -0.5, -0.52], diffuse: '#ffb85c', ambient: 'black', intensity: 1 }
export const SKY = { sky: '#969cd2', ground: '#9a7f9f' }
export const CAMERA = { position: [-70, 560, 1080], target: [0, 2, 20], fov: 22 }

const PLASTERS = ['#f3e4cf', '#eec08a', '#e79c86', '#f3e4cf', '#a9c4d4', '#efd98f', '#f6ece0']
const ROOFS = ['#cf5f45', '#b9503f', '#d9774d', '#58698c']
const LEAVES = ['#6fa85a', '#8dbb58', '#e0a23f', '#5d9c62']
const ROCKS = ['#b39a8a', '#a58c82', '#bfa68f']
const [WOOD, WHITE, RED, PINE] = ['#96664d', '#f6ece0', '#d9503f', '#3f8465']

const random = seededRandom(7)
const between = (least: number, most: number) => least + random() * (most - least)
const pickFrom = (list: string[]) => list[Math.floor(random() * list.length)]

export const PIECES: Piece[] = []

type Put = (geometry: Geometry, color: string, position: Vec3, scale: Vec3, turn?: number, glows?: boolean) => void

/** Returns a function that adds pieces around a place, turned about it. */
function site([x, y, z]: Vec3, heading = 0): Put {
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)]
  return (geometry, color, [right, up, forward], scale, turn = 0, glows = false) => {
    const position: Vec3 = [x + right * cos + forward * sin, y + up, z + forward * cos - right * sin]
    PIECES.push({ geometry, color, position, rotation: [0, heading + turn, 0], scale, glows })
  }
}

/** A level of the island. Its angles are measured from the front towards the right. */
function terrace(center: [x: number, z: number], radius: number, foot: number, top: number, color: string) {
  const pointAt = (angle: number, reach: number, y: number): Vec3 => [
    center[0] + Math.sin(angle) * reach * 1.12,
    y,
    center[1] + Math.cos(angle) * reach * 0.92,
  ]
  const count = Math.round(10 + radius / 22)
  const angles = Array.from({ length: count }, (_, i) => ((i + between(-0.3, 0.3)) / count) * 2 * Math.PI)
  const rim = Math.min(2.5, (top - foot) / 2)
  const rings = [
    angles.map((angle) => pointAt(angle + between(-0.07, 0.07), radius + between(0.2, 0.55) * (top - foot) + 2, foot)),
    angles.map((angle) => pointAt(angle, radius, top - rim)),
    angles.map((angle) => pointAt(angle, radius, top)),
  ]
  const isCliff = top - foot > 8
  const geometry = loft(rings, (band, side) => (band === 0 && isCliff ? ROCKS[side % 3] : color))
  site([0, 0, 0])(geometry, 'white', [0, 0, 0], [1, 1, 1])
  return (angle: number, inset: number) => pointAt(angle, radius - inset, top)
}

function addWindow(put: Put, position: Vec3, turn: number, size: Vec3 = [4, 5.6, 1]) {
  // A lamp shows only where the sun does not.
  const isLit = random() < 0.7 && turn > 0
  put(SOLIDS.pane, isLit ? '#ffd77a' : '#4d5273', position, size, turn, isLit)
}

type HouseSize = [width: number, height: keyof typeof WALLS, depth: number]

function addHouse(put: Put, [width, height, depth]: HouseSize, wall = pickFrom(PLASTERS), roof = pickFrom(ROOFS)) {
  put(WALLS[height], wall, [0, 0, 0], [width, 1, depth])
  put(SOLIDS.roof, roof, [0, height, 0], [width, PITCH, depth + 4])
  put(SOLIDS.block, wall, [width * 0.22, height + PITCH * 0.4, -depth * 0.2], [3.4, PITCH * 0.9, 3.4])
  put(SOLIDS.pane, WOOD, [-width / 5, 0, depth / 2 + 0.4], [4.6, 8.5, 1])
  for (let y = 4; y < height - 7; y += 11) {
    for (const side of [-1, 1]) {
      if (y > 4 || side > 0) addWindow(put, [(side * width) / 5, y, depth / 2 + 0.4], 0)
      for (const z of [-1, 1]) addWindow(put, [side * (width / 2 + 0.4), y, (z * depth) / 4.5], (side * Math.PI) / 2)
    }
  }
}

function addTree(place: Vec3, kind: 'round' | 'pine') {
  const put = site(place, between(0, 6))
  const size = between(14, 20)
  put(SOLIDS.block, WOOD, [0, 0, 0], [2.2, 8, 2.2])
  if (kind === 'round') return put(SOLIDS.ball, pickFrom(LEAVES), [0, 6.5, 0], [size, size * 1.1, size])
  put(SOLIDS.cone, PINE, [0, 5, 0], [size, size * 1.2, size])
  put(SOLIDS.cone, PINE, [0, 5 + size * 0.65, 0], [size * 0.72, size * 1.2, size * 0.72])
}

function addChurch(put: Put) {
  addHouse(put, [30, 27, 48], WHITE, ROOFS[0])
  put(SOLIDS.block, WHITE, [-24, 0, 16], [17, 60, 17])
  put(SOLIDS.block, PLASTERS[1], [-24, 60, 16], [20, 2.5, 20])
  put(SOLIDS.spire, ROOFS[3], [-24, 62.5, 16], [18, 32, 18], Math.PI / 4)
  for (const turn of [-Math.PI / 2, 0, Math.PI / 2]) {
    put(SOLIDS.pane, '#4d5273', [-24 + Math.sin(turn) * 8.9, 45, 16 + Math.cos(turn) * 8.9], [5.5, 10, 1], turn)
  }
}

function addLighthouse(put: Put) {
  for (let i = 0; i < 3; i++) put(SOLIDS.tower, i % 2 ? RED : WHITE, [0, i * 19, 0], [24 * 0.8 ** i, 19, 24 * 0.8 ** i])
  put(SOLIDS.drum, ROOFS[3], [0, 57, 0], [18, 2, 18])
  put(SOLIDS.drum, '#ffe59a', [0, 59, 0], [9, 8, 9], 0, true)
  put(SOLIDS.cap, RED, [0, 67, 0], [14, 9, 14])
}

function addBoat(put: Put, color: string, mast: number) {
  put(SOLIDS.hull, color, [0, 0, 0], [11, 4.5, 28])
  if (!mast) return put(SOLIDS.block, WHITE, [0, 4.5, -3], [6, 5, 8])
  put(SOLIDS.block, WOOD, [0, 4.5, 3], [1, mast + 3, 1])
  put(SOLIDS.sail, WHITE, [0, 7.5, 2.3], [15, mast, 0.4], Math.PI / 2 + 0.25)
  put(SOLIDS.sail, PLASTERS[1], [0, 6.5, 3.7], [11, mast * 0.8, 0.4], -Math.PI / 2)
}

const circleAt = (radius: number, y: number) =>
  Array.from({ length: 48 }, (_, i) => [
    Math.sin((i * Math.PI) / 24) * radius,
    y,
    Math.cos((i * Math.PI) / 24) * radius,
  ])
const sea = loft([circleAt(330, -22), circleAt(330, 0)], (band) => (band ? '#62bccf' : '#3f8fbd'))
site([0, 0, 0])(sea, 'white', [0, 0, 0], [1, 1, 1])
const shallows = circleAt(1, 0)
  .filter((_, i) => i % 2)
  .map(([x, , z]) => [x * between(268, 282) - 20, 0, z * between(222, 234) - 12])
site([0, 0, 0])(loft([shallows]), '#8bdcd8', [0, 0, 0], [1, 1, 1])
const beach = terrace([-22, -16], 218, 0, 3, '#f6e6b0')
const quay = terrace([-24, -30], 190, 3, 15, '#a3c46c')
const street = terrace([-10, -56], 128, 15, 39, '#9bc068')
const hill = terrace([4, -78], 66, 39, 62, '#a3c46c')
const islet = terrace([212, 150], 26, 0, 16, '#9bc068')

const houseSize = (floors: number): HouseSize => [between(23, 28), floors > 1 ? 27 : 17, between(25, 30)]
for (const [i, angle] of [-1.36, -1.02, -0.73, -0.46, -0.19, 0.23, 0.5, 0.8, 1.13, 1.5, 2.5, 3.8].entries()) {
  addHouse(site(quay(angle, 30 + between(0, 8)), angle * 0.8 + between(-0.15, 0.15)), houseSize(i % 3 === 1 ? 2 : 1))
}
for (const [i, angle] of [-0.8, -0.34, 0.32, 0.72, 1.2, 1.9].entries()) {
  addHouse(site(street(angle, 26), angle * 0.8 + between(-0.15, 0.15)), houseSize(i % 2 ? 2 : 1))
}
addChurch(site(hill(1.6, 56), -0.1))
addLighthouse(site(islet(0, 26)))

for (const angle of [-1.62, -1.14, -0.56, 0.38, 0.97, 1.32, 1.75, 3.1]) addTree(quay(angle, 10), 'round')
for (const angle of [-2.1, -1.95, -1.8, 1.9, 2.05, 2.2, 2.8, 3.4]) addTree(quay(angle, between(12, 36)), 'pine')
for (const angle of [-1.1, 0.97, 1.55, 2.4]) addTree(street(angle, 11), 'round')
for (const angle of [0.75, 1.5, 2.2, 3.6]) addTree(hill(angle, 11), angle < 1 ? 'round' : 'pine')

// Steps climb from the pier to the church.
for (const [level, foot, top] of [
  [quay, 3, 15],
  [street, 15, 39],
  [hill, 39, 62],
] as const) {
  const [x, , z] = level(0.02, 4)
  const steps = Math.round((top - foot) / 4)
  for (let i = 0; i < steps; i++) {
    const height = (top - foot + 0.3) * (1 - i / steps)
    site([x, foot, z])(SOLIDS.block, '#ead9c2', [0, 0, 3 + i * 4.5], [12, height, 4.5])
  }
}
const pier = site(beach(0.02, 14))
pier(SOLIDS.block, '#c08f66', [0, 1.5, 42], [13, 1.6, 84])
for (let i = 0; i < 8; i++) pier(SOLIDS.block, WOOD, [i % 2 ? 7.6 : -7.6, -3, 26 + (i >> 1) * 19], [2.2, 9.5, 2.2])
addBoat(site([6, 0, 236], 0.15), RED, 0)
addBoat(site([-160, 0, 232], 0.9), ROOFS[3], 34)
addBoat(site([84, 0, 272], -2.2), WHITE, 40)
for (const [x, z, size] of [
  [174, 178, 12],
  [250, 122, 14],
  [238, 184, 8],
  [-262, 102, 15],
  [-246, 122, 9],
]) {
  site([x, -size * 0.3, z], x)(SOLIDS.ball, pickFrom(ROCKS), [0, 0, 0], [size * 1.3, size, size])
}

const mill = street(-1.62, 28)
const MILL_HEADING = -0.45
site(mill)(SOLIDS.tower, WHITE, [0, 0, 0], [27, 42, 27])
site(mill)(SOLIDS.cap, ROOFS[1], [0, 42, 0], [27, 15, 27])
site(mill, MILL_HEADING)(SOLIDS.block, WOOD, [0, 40.5, 11], [3, 3, 12])

/** The windmill's sails, which turn about z at the hub. */
export const HUB = {
  position: [mill[0] + Math.sin(MILL_HEADING) * 15.5, mill[1] + 42, mill[2] + Math.cos(MILL_HEADING) * 15.5] as Vec3,
  heading: MILL_HEADING,
  speed: -0.5,
  sails: [0, 1, 2, 3].flatMap((i): Piece[] => {
    const angle = (i * Math.PI) / 2 + 0.5
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
    const shared = { geometry: SOLIDS.block, rotation: [0, 0, angle] as Vec3, glows: false }
    return [
      { ...shared, color: WOOD, position: [0, 0, 0], scale: [1.4, 35, 1.4] },
      { ...shared, color: PLASTERS[0], position: [4.7 * cos - 9 * sin, 4.7 * sin + 9 * cos, 0], scale: [8, 25, 0.5] },
    ]
  }),
}
