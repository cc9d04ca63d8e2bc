import Delaunator from 'delaunator'
import { useMemo, type ReactNode } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import type { Size } from '../../reconciler/frame-state.ts'
import { Geometry } from '../../src/geometry/geometry.ts'
import { Backdrop } from './backdrop.tsx'
import { CALM_TONE, middleness } from './middle.ts'
import { useBackground, type BackgroundProps } from './use-background.ts'
import { useLattice, type Site } from './use-lattice.ts'
import { usePointerPull } from './use-pointer-pull.ts'
import { useTones } from './use-tones.ts'

const night = (y: number) => 0.42 * ((1 - y) / 2) ** 2

/** Drifting stars that link up where they meet, most of all near the pointer. Its own palette is `aurora`. */
export function Constellation(props: BackgroundProps): ReactNode {
  const { colors, calm, density, speed, seed, interactive } = useBackground('Constellation', props, 'aurora')
  const tones = useTones(colors)
  const { sites, cell } = useLattice(120 * density, 0.8, seed)
  const sky = useMemo(() => createSky(sites), [sites])
  const pull = usePointerPull(interactive, speed)

  useFrame(
    ({ time, size }) => {
      const t = time * speed
      const { current: pointer } = pull
      const roam = 1 - pointer[2]
      const x = ((0.3 + 0.12 * Math.sin(t * 0.19)) * size.width * roam + pointer[0]) / cell
      const y = (0.25 * Math.sin(t * 0.27 - 0.4) * size.height * roam + pointer[1]) / cell
      moveStars(sky, t, x, y, 3.2 * Math.sqrt(density))
      linkStars(sky)
      if (calm) dimMiddle(sky, cell, size)
    },
    { continuous: speed !== 0 },
  )

  return (
    <>
      <Backdrop tones={tones} shade={night} tilt={0.5} />
      <group scale={cell}>
        <mesh
          layer={-2}
          geometry={sky.web}
          material={
            <material
              shading="unlit"
              side="double"
              color={tones(calm ? CALM_TONE : 0.76)}
              strokeWidth={1.1}
              glyph=" "
            />
          }
        />
        {sky.stars.map((geometry, i) => (
          <mesh
            key={i}
            layer={i < 2 ? -1 : -1.5}
            geometry={geometry}
            material={
              <material
                points
                pointSize={STAR_SIZES[i] * Math.min(1, Math.sqrt(cell / 70))}
                glyph={'*@ '[i]}
                color={tones(i ? 1 : 0.85)}
              />
            }
          />
        ))}
      </group>
    </>
  )
}

/** In pixels, and less where stars are crowded: every star, the bright ones, and their halos. */
const STAR_SIZES = [3, 5.5, 17]

function createSky(sites: Site[]) {
  const vertices = sites.map(({ column, row, dice }) => [
    column + (dice[0] - 0.5) * 0.95,
    row + (dice[1] - 0.5) * 0.95,
    0,
  ])
  const { triangles, halfedges } = Delaunator.from(vertices)
  const lines = [...triangles].flatMap((from, i) =>
    halfedges[i] < i ? [from, triangles[i % 3 === 2 ? i - 2 : i + 1]] : [],
  )
  const white = (count: number) => new Float32Array(count * 4).fill(1)
  return {
    sites,
    /** For each star, from 0 to 1, how near it is to the focus. */
    glow: new Float32Array(sites.length),
    web: new Geometry({
      vertices,
      faces: triangles,
      lines,
      faceColors: white(triangles.length / 3),
      lineColors: white(lines.length / 2),
    }),
    stars: STAR_SIZES.map(() => new Geometry({ vertices, vertexColors: white(sites.length) })),
  }
}

type Sky = ReturnType<typeof createSky>

function moveStars(
  { sites, glow, web, stars }: Sky,
  time: number,
  focusX: number,
  focusY: number,
  reach: number,
): void {
  web.update((positions, rest) => {
    for (let i = 0, at = 0; i < sites.length; i++, at += 3) {
      const { dice } = sites[i]
      const x = rest[at] + 0.26 * Math.sin(time * (0.12 + dice[2] * 0.25) + dice[3] * 6.3)
      const y = rest[at + 1] + 0.26 * Math.sin(time * (0.12 + dice[3] * 0.25) + dice[2] * 6.3)
      glow[i] = Math.exp(-((x - focusX) ** 2 + (y - focusY) ** 2) / reach ** 2)
      positions[at] = x + (focusX - x) * glow[i] * 0.2
      positions[at + 1] = y + (focusY - y) * glow[i] * 0.2
    }
  })
  stars.forEach((geometry, kind) => {
    geometry.update((positions) => positions.set(web.positions))
    geometry.updateColors(({ vertexColors }) => {
      for (let i = 0; vertexColors && i < sites.length; i++) {
        const { dice } = sites[i]
        const light = Math.min(1, 0.5 + 0.2 * Math.sin(time * (0.6 + dice[5]) + dice[0] * 40) + glow[i] * 0.7)
        vertexColors[i * 4 + 3] = kind && dice[4] < 0.76 ? 0 : light * (kind === 2 ? 0.14 : 1)
      }
    })
  })
}

/** Leaves out the bright stars where text goes, and dims the others there. */
function dimMiddle({ web: { positions }, stars }: Sky, cell: number, size: Size): void {
  stars.forEach((geometry, kind) =>
    geometry.updateColors(({ vertexColors }) => {
      for (let i = 0; vertexColors && i * 3 < positions.length; i++) {
        const middle = Math.min(1, 1.3 * middleness(positions[i * 3] * cell, positions[i * 3 + 1] * cell, size))
        if (kind) vertexColors[i * 4 + 3] *= 1 - middle
        else vertexColors.fill(1 - 0.3 * middle, i * 4, i * 4 + 3)
      }
    }),
  )
}

/** Fades each link with its length, and fills a triangle as far as its weakest link allows. */
function linkStars({ web, glow }: Sky): void {
  const { positions, lines, triangles } = web
  const bond = (a: number, b: number) => {
    const length = Math.sqrt(
      (positions[a * 3] - positions[b * 3]) ** 2 + (positions[a * 3 + 1] - positions[b * 3 + 1]) ** 2,
    )
    const lit = (glow[a] + glow[b]) / 2
    return Math.max(0, Math.min(1, (1.3 + lit * 0.45 - length) * 1.5)) * (0.4 + 0.6 * lit)
  }
  web.updateColors(({ lineColors, faceColors }) => {
    for (let i = 0; lineColors && i < lines.length; i += 2) lineColors[i * 2 + 3] = bond(lines[i], lines[i + 1])
    for (let i = 0; faceColors && i < triangles.length; i += 3) {
      const weakest = Math.min(
        bond(triangles[i], triangles[i + 1]),
        bond(triangles[i + 1], triangles[i + 2]),
        bond(triangles[i + 2], triangles[i]),
      )
      faceColors[(i / 3) * 4 + 3] = weakest * 0.36
    }
  })
}
