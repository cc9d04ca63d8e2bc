import {
  Constellation,
  FlatSurface,
  FloatingSolids,
  Horizon,
  PALETTES,
  Terrain,
  type CanvasProps,
  type FlatSurfaceProps,
  type PaletteName,
} from 'lambent'

export const SCENES = { FlatSurface, Terrain, Horizon, Constellation, FloatingSolids }
export const BACKENDS = ['webgl', 'canvas', 'svg', 'ascii'] as const
export const TEXT_MODES = ['shade', 'edges', 'blocks', 'braille'] as const

export interface Settings extends Required<Omit<FlatSurfaceProps, 'colors'>> {
  scene: keyof typeof SCENES
  backend: (typeof BACKENDS)[number]
  textMode: (typeof TEXT_MODES)[number]
  /** The palette after an edit. */
  colors?: string[]
  paused: boolean
}

export const DEFAULTS: Settings = {
  scene: 'FlatSurface',
  backend: 'webgl',
  textMode: 'shade',
  palette: 'dusk',
  density: 1,
  speed: 1,
  seed: 1,
  interactive: true,
  pattern: 'delaunay',
  relief: 1,
  lights: 2,
  paused: false,
}

export const PALETTE_NAMES = Object.keys(PALETTES) as PaletteName[]

export const colorsOf = ({ colors, palette }: Settings): readonly string[] => colors ?? PALETTES[palette]

export function isLight(hex: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16))
  return 0.21 * red + 0.72 * green + 0.07 * blue > 140
}

const changed = (settings: Settings, keys: (keyof Settings)[]) =>
  Object.fromEntries(keys.filter((key) => settings[key] !== DEFAULTS[key]).map((key) => [key, settings[key]]))

/** The page and the code to copy both come from these props, so they cannot disagree. */
export function propsFor(settings: Settings): { canvas: CanvasProps; scene: FlatSurfaceProps } {
  const { backend, colors, palette, scene, textMode } = settings
  return {
    canvas: {
      ...changed(settings, ['backend', 'paused']),
      ...(backend === 'ascii' && { background: colorsOf(settings)[0], ascii: { mode: textMode, color: true } }),
    },
    scene: {
      ...(colors ? { colors } : { palette }),
      ...changed(settings, ['density', 'speed', 'seed', 'interactive']),
      ...(scene === 'FlatSurface' && changed(settings, ['pattern', 'relief', 'lights'])),
    },
  }
}

export function toJsx(settings: Settings): string {
  const { canvas, scene } = propsFor(settings)
  const color = isLight(colorsOf(settings)[0]) ? 'black' : 'white'
  return `import { Canvas, Hero, ${settings.scene} } from 'lambent'

export function Welcome() {
  const backdrop = (
    <Canvas${toAttributes(canvas)}>
      <${settings.scene}${toAttributes(scene)} />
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
    .replace(/^\{(.*)\}$/, '{ $1 }')
    .replaceAll('"', "'")
