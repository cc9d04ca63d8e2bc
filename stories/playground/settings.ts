import {
  Constellation,
  DotField,
  FlatSurface,
  FloatingSolids,
  Globe,
  Horizon,
  paletteOf,
  PALETTES,
  Silk,
  Terrain,
  type CanvasProps,
  type FlatSurfaceProps,
  type PaletteName,
} from 'lambent'
import { CITIES } from '../globe-places.ts'
import { STAR_IMPORTS, STAR_JSX } from './star.tsx'

export const SCENES = { Silk, DotField, Globe, FlatSurface, Terrain, Horizon, Constellation, FloatingSolids }
export const BACKENDS = ['webgl', 'canvas', 'svg', 'ascii'] as const
export const TEXT_MODES = ['fine', 'shade', 'edges', 'blocks', 'braille'] as const

export const BRAND = '#635bff'

export interface Settings extends Required<Omit<FlatSurfaceProps, 'color' | 'scheme' | 'colors'>> {
  scene: keyof typeof SCENES
  backend: (typeof BACKENDS)[number]
  textMode: (typeof TEXT_MODES)[number]
  /** The one colour that the palette is made from, unless a named one is chosen. */
  color?: string
  scheme: 'dark' | 'light'
  grain: number
  /** The palette after an edit. */
  colors?: string[]
  paused: boolean
  /** Whether a lit solid stands in front of the background. */
  object: boolean
}

export const DEFAULTS: Settings = {
  scene: 'Silk',
  backend: 'webgl',
  textMode: 'fine',
  palette: 'dusk',
  color: BRAND,
  scheme: 'dark',
  grain: 0,
  density: 1,
  speed: 1,
  seed: 1,
  interactive: true,
  pattern: 'delaunay',
  relief: 1,
  lights: 2,
  paused: false,
  object: false,
}

export const PALETTE_NAMES = Object.keys(PALETTES) as PaletteName[]

export const colorsOf = ({ colors, color, scheme, palette }: Settings): readonly string[] =>
  colors ?? (color ? paletteOf(color, scheme) : PALETTES[palette])

export function isLight(hex: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16))
  return 0.21 * red + 0.72 * green + 0.07 * blue > 140
}

const [LONDON, NEW_YORK, LAGOS] = [CITIES.London, CITIES['New York'], CITIES.Lagos]
const GLOBE = {
  size: 1.1,
  offset: [0.1, -0.3],
  markers: [LONDON, NEW_YORK, LAGOS],
  arcs: [
    { from: NEW_YORK, to: LONDON },
    { from: LONDON, to: LAGOS },
  ],
}

const changed = (settings: Settings, keys: (keyof Settings)[]) =>
  Object.fromEntries(keys.filter((key) => settings[key] !== DEFAULTS[key]).map((key) => [key, settings[key]]))

/** The page and the code to copy both come from these props, so they cannot disagree. */
export function propsFor(settings: Settings): { canvas: CanvasProps; scene: FlatSurfaceProps } {
  const { backend, color, colors, palette, scene, textMode } = settings
  return {
    canvas: {
      ...changed(settings, ['backend', 'paused']),
      ...(backend === 'ascii' && { background: colorsOf(settings)[0], ascii: { mode: textMode, color: true } }),
    },
    scene: {
      ...(colors ? { colors } : color ? { color, ...changed(settings, ['scheme']) } : { palette }),
      ...changed(settings, ['density', 'speed', 'seed', 'interactive']),
      ...(scene === 'Silk' && changed(settings, ['grain'])),
      ...(scene === 'Globe' && GLOBE),
      ...(scene === 'FlatSurface' && changed(settings, ['pattern', 'relief', 'lights'])),
    },
  }
}

export function toJsx(settings: Settings): string {
  const { canvas, scene } = propsFor(settings)
  const color = isLight(colorsOf(settings)[0]) ? 'black' : 'white'
  const names = ['Canvas', 'Hero', settings.scene, ...(settings.object ? STAR_IMPORTS : [])].sort()
  return `import { ${names.join(', ')} } from 'lambent'

export function Welcome() {
  const backdrop = (
    <Canvas${toAttributes(canvas)}>
      <${settings.scene}${toAttributes(scene)} />${settings.object ? STAR_JSX : ''}
    </Canvas>
  )
  return (
    <Hero backdrop={backdrop} style={{ minHeight: '100vh', color: '${color}' }}>
      <h1>Your headline</h1>
    </Hero>
  )
}`
}

const toAttributes = (props: object) =>
  Object.entries(props)
    .map(([name, value]) => (typeof value === 'string' ? ` ${name}="${value}"` : ` ${name}={${toSource(value)}}`))
    .join('')

const toSource = (value: unknown) =>
  JSON.stringify(value)
    .replace(/"(\w+)":/g, '$1: ')
    .replaceAll(',', ', ')
    .replace(/\{(.*?)\}/g, '{ $1 }')
    .replaceAll('"', "'")
