import { color, toRgba, type Color, type Rgba, type Theme } from '../color/color.ts'
import * as check from '../errors/checks.ts'
import type { Picture } from './picture.ts'
import { Configurable, type PropTable } from './props.ts'
import { RAMP_SIZE, SHADINGS, type Shading, type Side, type Surface } from './surface.ts'
import type { Texture } from './texture.ts'

/** Turns the light that reaches a face, from 0 to 1, into its colour. `read` gives any colour's channels, for mixing. */
export type Ramp = (intensity: number, read?: (color: Color) => Rgba) => Color

export interface MaterialOptions {
  /** Sets both `ambient` and `diffuse`; also the colour of lines and points. Default: white. */
  color?: Color
  /** How ambient light is reflected. Default: `color`. */
  ambient?: Color
  /** How direct light is reflected. Default: `color`. */
  diffuse?: Color
  /** The colour of `phong` highlights. Default: `#808080`. */
  specular?: Color
  /** The exponent of `phong` highlights: higher is tighter. Default: 15. */
  shininess?: number
  /** Tints highlights with the diffuse colour. Default: false. */
  metallic?: boolean
  /** A colour that faces take on as they turn edge-on, as strongly as its alpha; a number, 0–1, is that much white. Default: none. */
  rim?: Color | number
  /** An image, from `useTexture` or `loadTexture`, that multiplies the colour and opacity of faces. Default: none. */
  map?: Texture
  /** From 0 to 1. Cuts faces away where the alpha of the map and the geometry is below this, and makes the rest solid. Default: 0, off. */
  alphaTest?: number
  /** Light that faces give off, whatever lights them. It does not light other meshes. Default: black, or white with an `emissiveMap`. */
  emissive?: Color
  /** An image that multiplies `emissive`. Default: none. */
  emissiveMap?: Texture
  /** The lighting model. Default: `lambert`. */
  shading?: Shading
  /** With `hsl` shading, the share of saturation, 0–1, left in the dark. Default: 0.5. */
  minSaturation?: number
  /** With `hsl` shading, the share of lightness, 0–1, left in the dark. Default: 0.3. */
  minLightness?: number
  /** Lights every point with interpolated normals, instead of one colour a face. Default: false. */
  smooth?: boolean
  /** From 0 to 1, multiplied by the colour's alpha. Default: 1. */
  opacity?: number
  /** Which sides of a face are drawn. Default: `front`. */
  side?: Side
  /** `additive` adds light to what is behind, for glow. Default: `normal`. */
  blending?: 'normal' | 'additive'
  /** Draws the edges of all polygons in place of the faces. Default: false. */
  wireframe?: boolean
  /** Outlines faces in this colour; also colours a wireframe. Default: none. */
  stroke?: Color
  /** The width of outlines, wireframes and lines, in CSS pixels. Default: 1. */
  strokeWidth?: number
  /** Draws a disc, or a ring if `outlined`, at each vertex in place of the faces. Default: false. */
  points?: boolean | 'filled' | 'outlined'
  /** The diameter of points in world units, so they shrink with distance. Default: 4. */
  pointSize?: number
  /** Colours faces by the light that reaches them, in place of the material's colours. Default: none. */
  ramp?: Ramp
  /** One character that text backends draw the mesh with. Default: none. */
  glyph?: string
  /** Artwork to show in place of the colour: what `<Label>` and `<Sprite>` are made of. Default: none. */
  picture?: Picture
}

const character = check.checkThat(
  (text) => typeof text === 'string' && /^\P{C}$/u.test(text),
  'one printable character',
)
const picture = check.checkThat((value) => typeof (value as Picture).svg === 'function', 'a Picture')
const texture = check.checkThat(
  (value) => typeof (value as Texture).uvsOf === 'function',
  'a texture, such as useTexture("wood.png") gives',
)

export const MATERIAL_PROPS: PropTable = {
  color: ['white', color],
  ambient: [null, color],
  diffuse: [null, color],
  specular: ['#808080', color],
  shininess: [15, check.nonNegative],
  metallic: [false, check.boolean],
  rim: [null, (element, prop, value) => (typeof value === 'number' ? check.fraction : color)(element, prop, value)],
  map: [null, texture],
  alphaTest: [0, check.fraction],
  emissive: [null, color],
  emissiveMap: [null, texture],
  shading: ['lambert', check.oneOf(...SHADINGS)],
  minSaturation: [0.5, check.fraction],
  minLightness: [0.3, check.fraction],
  smooth: [false, check.boolean],
  opacity: [1, check.fraction],
  side: ['front', check.oneOf('front', 'back', 'double')],
  blending: ['normal', check.oneOf('normal', 'additive')],
  wireframe: [false, check.boolean],
  stroke: [null, color],
  strokeWidth: [1, check.nonNegative],
  points: [false, check.oneOf<unknown>(true, false, 'filled', 'outlined')],
  pointSize: [4, check.nonNegative],
  ramp: [null, check.callback],
  glyph: [null, character],
  picture: [null, picture],
}

type Unset =
  'ambient' | 'diffuse' | 'rim' | 'map' | 'emissive' | 'emissiveMap' | 'stroke' | 'ramp' | 'glyph' | 'picture'
type Fields = Required<Omit<MaterialOptions, Unset>> & { [Prop in Unset]-?: MaterialOptions[Prop] | null }

/**
 * Holds only the props that were given, behind one accessor each. A write is checked at once and drops the
 * surface, so a frame never has to compare twenty fields for each of thousands of materials.
 */
abstract class MaterialFields extends Configurable<MaterialOptions> {
  protected readonly given: Record<string, unknown> = {}
  protected cached: Surface | null = null

  static {
    for (const [prop, [fallback]] of Object.entries(MATERIAL_PROPS)) {
      Object.defineProperty(this.prototype, prop, {
        get(this: MaterialFields) {
          return this.given[prop] ?? fallback
        },
        set(this: MaterialFields, value: unknown) {
          this.setProp(prop, value)
        },
      })
    }
  }

  override setProp(prop: string, value: unknown): boolean {
    if (!Object.hasOwn(MATERIAL_PROPS, prop)) return super.setProp(prop, value)
    this.given[prop] = value == null ? undefined : MATERIAL_PROPS[prop][1](this.element, prop, value)
    this.cached = null
    this.announce()
    return true
  }
}

/** How a mesh looks. Write its fields freely: the next frame notices. */
export class Material extends (MaterialFields as abstract new () => MaterialFields & Fields) {
  private theme: Theme | undefined

  constructor(options?: MaterialOptions) {
    super()
    if (options) this.set(options)
  }

  get element(): string {
    return 'material'
  }

  get propTable(): PropTable {
    return MATERIAL_PROPS
  }

  /** The material as backends see it. */
  surface(theme?: Theme): Surface {
    // Each view has its own theme, so views that take turns must not remake a surface that owes nothing to it.
    if (this.cached && (this.theme === theme || !themedSurfaces.has(this.cached))) return this.cached
    this.cached = this.isShareable() ? this.sharedSurface(theme) : this.createNotingTheme(theme)
    this.theme = theme
    return this.cached
  }

  protected isShareable(): boolean {
    return !this.given.ramp && !this.given.picture
  }

  private sharedSurface(theme: Theme | undefined): Surface {
    let byTexture = sharedSurfaces.get(theme ?? NONE)
    if (!byTexture) sharedSurfaces.set(theme ?? NONE, (byTexture = new WeakMap()))
    const owner = this.map ?? this.emissiveMap ?? NONE
    let surfaces = byTexture.get(owner)
    if (!surfaces || surfaces.size >= MOST_SHARED) byTexture.set(owner, (surfaces = new Map()))
    const key = JSON.stringify(this.given)
    let surface = surfaces.get(key)
    if (!surface) surfaces.set(key, (surface = this.createNotingTheme(theme)))
    return surface
  }

  private createNotingTheme(theme: Theme | undefined): Surface {
    let asked = false
    const surface = this.createSurface((css) => {
      asked = true
      return theme?.(css)
    })
    if (asked) themedSurfaces.add(surface)
    return surface
  }

  protected createSurface(theme: Theme | undefined): Surface {
    const diffuse = toRgba(this.diffuse ?? this.color, theme)
    const stroke = this.stroke && toRgba(this.stroke, theme)
    const { rim, shading } = this
    const hasRim = rim && shading !== 'unlit' && shading !== 'ambient'
    return {
      ambient: toRgba(this.ambient ?? this.color, theme),
      diffuse,
      specular: toRgba(this.specular, theme),
      shininess: this.shininess,
      metallic: this.metallic,
      rim: hasRim ? toRgba(typeof rim === 'number' ? [1, 1, 1, rim] : rim, theme) : null,
      shading,
      minSaturation: this.minSaturation,
      minLightness: this.minLightness,
      smooth: this.smooth,
      opacity: this.opacity * diffuse[3],
      side: this.side,
      additive: this.blending === 'additive',
      filled: !this.wireframe && !this.points,
      wireframe: this.wireframe,
      stroke: stroke ? ([stroke[0], stroke[1], stroke[2], stroke[3] * this.opacity] satisfies Rgba) : null,
      strokeWidth: this.strokeWidth,
      points: this.points === true ? 'filled' : this.points,
      pointSize: this.pointSize,
      ramp: this.ramp ? sampleRamp(this.element, this.ramp, theme) : null,
      glyph: this.glyph?.codePointAt(0) ?? 0,
      map: this.map ?? null,
      emissive: toRgba(this.emissive ?? (this.emissiveMap ? [1, 1, 1] : [0, 0, 0]), theme),
      emissiveMap: this.emissiveMap ?? null,
      alphaTest: this.alphaTest,
      picture: this.picture ?? null,
      shader: null,
    }
  }
}

const MOST_SHARED = 1000
const themedSurfaces = /* @__PURE__ */ new WeakSet<Surface>()
/** By theme, then by texture, so that a surface keeps neither alive; then by props. */
const sharedSurfaces = /* @__PURE__ */ new WeakMap<object, WeakMap<object, Map<string, Surface>>>()
const NONE = {}

function sampleRamp(element: string, ramp: Ramp, theme: Theme | undefined): Float32Array {
  const samples = new Float32Array(RAMP_SIZE * 3)
  const read = (value: Color) => toRgba(value, theme)
  for (let i = 0; i < RAMP_SIZE; i++) {
    const intensity = i / (RAMP_SIZE - 1)
    samples.set(read(color(element, `ramp(${intensity})`, ramp(intensity, read))).slice(0, 3), i * 3)
  }
  return samples
}
