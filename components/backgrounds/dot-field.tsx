import { useMemo, type ReactNode } from 'react'
import { useColors } from '../../hooks/use-colors.ts'
import { useFrame } from '../../hooks/use-frame.ts'
import { useScene } from '../../hooks/use-scene.ts'
import type { FrameState } from '../../reconciler/frame-state.ts'
import { Geometry } from '../../src/geometry/geometry.ts'
import { seededRandom } from '../../src/geometry/random.ts'
import { Backdrop } from './backdrop.tsx'
import { CALM_TONE, middleness } from './middle.ts'
import { Shades } from './shades.ts'
import { useBackground, type BackgroundProps } from './use-background.ts'
import { usePointerPull } from './use-pointer-pull.ts'
import { useTones } from './use-tones.ts'

/** Dots at density 1. */
const COUNT = 3300
/** The distance of the farthest row. The nearest is at 1. */
const FAR = 3.4

/** The backdrop's tone, from −1 at the bottom to 1 at the top. */
const haze = (y: number) => 0.04 * (1 - y) * (2.4 - y)

/** A field of dots that rolls like a sea, and swells under the pointer. Its own palette is `ocean`. */
export function DotField(props: BackgroundProps): ReactNode {
  const { colors, calm, density, speed, seed, interactive } = useBackground('DotField', props, 'ocean')
  const { width, height } = useScene(({ size }) => size)
  const tones = useTones(colors)
  const palette = useColors(colors)
  const shades = useMemo(() => new Shades(palette, 32), [palette])
  // A small view gets fewer dots, which would otherwise be dust.
  const count = COUNT * density * Math.min(1, Math.max(0.2, Math.sqrt(width * height) / 800))
  const aspect = Math.max(0.25, Math.min(6, width / height || 1))
  const rows = Math.round(Math.sqrt(count / aspect) * 0.9)
  const columns = Math.round(count / rows / 4) * 2
  const field = useMemo(() => createField(rows, columns), [rows, columns])
  const start = seededRandom(seed)() * 999
  const pull = usePointerPull(interactive, speed)

  useFrame((state) => roll(field, shades, calm, state, start + state.time * speed, pull.current), {
    continuous: speed !== 0,
  })

  return (
    <>
      <Backdrop tones={tones} shade={haze} />
      <mesh
        layer={-1}
        geometry={field.geometry}
        material={<material points pointSize={Math.min(width / columns, (2 * height) / rows) * 0.17} />}
      />
    </>
  )
}

/** A slanted grid on the ground, cut to the wedge that the eye sees. `columns` of the nearest row span the view. */
function createField(rows: number, columns: number) {
  const places: number[] = []
  for (let row = 0; row < rows; row++) {
    const distance = FAR ** (1 - row / (rows - 1))
    const reach = Math.ceil((columns / 2) * distance * 1.03)
    // Columns that ran straight ahead would pinch together in the middle of the view.
    const slant = ((distance * 0.9 + 0.16 * Math.sin(distance * 2.4)) * columns) / 2
    for (let column = -reach; column < reach; column++) places.push(((column + (slant % 1)) * 2) / columns, distance)
  }
  const count = places.length / 2
  return {
    /** For each dot, how far right it is, where ±1 is the view's side at distance 1; and its distance. */
    places: Float32Array.from(places),
    /** For each dot its tone, as of this frame. */
    tones: new Float32Array(count),
    geometry: new Geometry({
      vertices: new Float32Array(count * 3),
      vertexColors: new Float32Array(count * 4).fill(1),
    }),
  }
}

/** From about −1 to 1. Long swells run across each other, and bend as they go. */
const swellAt = (x: number, distance: number, t: number) =>
  0.62 * Math.sin(x * 1.25 + distance * 1.7 + t * 0.42 + 0.9 * Math.sin(distance * 1.3 - x * 0.5 - t * 0.19)) +
  0.38 * Math.sin(distance * 3.3 - x * 1.7 + t * 0.55)

/** The field is laid out on the screen, so that it fills a view of any shape. Depth only gives each dot its size. */
function roll(
  { places, tones, geometry }: ReturnType<typeof createField>,
  shades: Shades,
  calm: boolean,
  { size: view, camera }: FrameState,
  t: number,
  [pointerX, pointerY, hold]: number[],
): void {
  const { width, height } = view
  const eye = camera.projection === 'orthographic' ? 0 : camera.focalLength(width, height)
  const stretch = Math.max(0.45, Math.min(1.6, width / height / 1.6 || 1))
  const reach = 0.15 * Math.sqrt(width * height) || 1
  geometry.update((positions) => {
    for (let i = 0; i < tones.length; i++) {
      const distance = places[i * 2 + 1]
      const across = places[i * 2] / distance
      const swell = swellAt(places[i * 2] * stretch, distance, t)
      // The sides bank up, which leaves a hollow for text.
      const bank = (0.3 * across * across + 0.14 * across) * (1 - 1 / distance)
      let x = (across * width) / 2
      let y = (0.24 - 0.86 / distance + bank + (0.13 * swell) / Math.sqrt(distance)) * height
      const dx = (x - pointerX) / reach
      const dy = (y - pointerY) / reach
      const near = hold / (1 + dx * dx + dy * dy) ** 2
      x += dx * near * reach * 0.5
      y += dy * near * reach * 0.5
      const size = (1.35 + 0.4 * swell) / Math.sqrt(distance * Math.sqrt(distance)) + near * 0.7
      const shrink = eye ? 1 / size : 1
      positions[i * 3] = x * shrink
      positions[i * 3 + 1] = y * shrink
      positions[i * 3 + 2] = eye * (1 - shrink)
      const behind = haze(Math.min(1, (2 * y) / height || 0))
      const clear = Math.min(1, FAR - distance)
      const tone = behind + (Math.min(1, 0.8 + 0.24 * swell) - behind) * clear + near * 0.4
      tones[i] = calm ? Math.min(tone, 1 - (1 - CALM_TONE) * middleness(x, y, view)) : tone
    }
  })
  geometry.updateColors(({ vertexColors }) => vertexColors && shades.paint(vertexColors, tones))
}
