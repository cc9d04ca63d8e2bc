import { color, isChannel, readColor, type Color, type Theme } from '../color/color.ts'
import { boolean, checkThat, direction, nonNegative, oneOf } from '../errors/checks.ts'
import type { Vec3, Vec3Like } from '../geometry/vector.ts'
import { announceWrites, type PropTable } from './props.ts'
import { NODE_PROPS, SceneNode, type NodeOptions } from './scene-node.ts'

export const LIGHT_TYPES = ['point', 'directional', 'ambient', 'hemisphere'] as const
export type LightType = (typeof LIGHT_TYPES)[number]

/** What `sunShadows` makes. It carries the code that casts them. */
export interface LightShadows {
  readonly softness: number
}

export const LIGHT_SCOPES = ['scene', 'group', 'rest'] as const
type LightScope = (typeof LIGHT_SCOPES)[number]

export interface LightOptions extends NodeOptions {
  /**
   * A `point` light shines from its position, a `directional` one along `direction`, an `ambient` one evenly, and a
   * `hemisphere` with `sky` from above and `ground` from below. Default: `point`.
   */
  type?: LightType
  /** The way a directional light travels, turned with the node. Default: `[0, 0, -1]`. */
  direction?: Vec3Like
  /** The colour that reaches every face. Default: black; an `ambient` light that has none uses `diffuse`. */
  ambient?: Color
  /** The colour that reaches a face turned squarely to the light. Default: white. */
  diffuse?: Color
  /** What a `hemisphere` gives a face that is turned to the node's +y. Default: `diffuse`. */
  sky?: Color
  /** What a `hemisphere` gives a face that is turned to the node's −y. Default: `#444`. */
  ground?: Color
  /** Multiplies all its colours. Default: 1. */
  intensity?: number
  /** `group` lights only what is inside the light's parent, and `rest` only what no such light reaches. Default: `scene`. */
  scope?: LightScope
  /** Shines from the camera in use and turns with it, wherever the node is: x is right, y up and z back. Default: false. */
  followCamera?: boolean
  /** Makes a directional light cast shadows. `<Sunlight>` sets it; without React, pass `sunShadows()`. Default: none. */
  shadows?: LightShadows | null
}

/** The default `ambient`. An `ambient` light tells it from a black that the user asked for by its identity. */
export const NO_AMBIENT: Color = /* @__PURE__ */ Object.freeze([0, 0, 0])

const OWN_PROPS: PropTable = {
  type: ['point', oneOf(...LIGHT_TYPES)],
  direction: [[0, 0, -1], direction],
  ambient: [NO_AMBIENT, (element, prop, value) => (value === NO_AMBIENT ? value : color(element, prop, value))],
  diffuse: ['white', color],
  sky: [null, color],
  ground: ['#444', color],
  intensity: [1, nonNegative],
  scope: ['scene', oneOf(...LIGHT_SCOPES)],
  followCamera: [false, boolean],
  shadows: [null, checkThat((value) => 'begin' in Object(value), '<Sunlight /> in place of this light')],
}
const LIGHT_PROPS: PropTable = { ...NODE_PROPS, ...OWN_PROPS }

export class LightNode extends SceneNode<LightOptions> {
  static {
    announceWrites(this.prototype, Object.keys(OWN_PROPS))
  }

  declare type: LightType
  declare direction: Vec3
  declare ambient: Color
  declare diffuse: Color
  declare sky: Color | null
  declare ground: Color
  declare intensity: number
  declare scope: LightScope
  declare followCamera: boolean
  declare shadows: LightShadows | null

  constructor(options?: LightOptions) {
    super()
    for (const prop in OWN_PROPS) this.setProp(prop, undefined)
    if (options) this.set(options)
  }

  get element(): 'light' {
    return 'light'
  }

  override get propTable(): PropTable {
    return LIGHT_PROPS
  }

  /** One of the colours as numbers. A plain write skips `set`, so a bad value is caught here. */
  channelsOf(prop: 'ambient' | 'diffuse' | 'sky' | 'ground', theme: Theme | undefined): ArrayLike<number> {
    const value = prop === 'sky' ? (this.sky ?? this.diffuse) : this[prop]
    if (typeof value === 'string') return readColor('light', prop, value, theme)
    return isChannel(value[0]) && isChannel(value[1]) && isChannel(value[2]) ? value : readColor('light', prop, value)
  }
}

/** What lights a scene that has no light: a warm key from the upper left, a cool fill, a back light and some ambient. */
export const createDefaultRig = (): LightNode[] => [
  new LightNode({ type: 'directional', direction: [1, -1.3, -1.4], ambient: '#5c5d66', diffuse: '#b3aa9e' }),
  new LightNode({ type: 'directional', direction: [-1, 0.5, -0.6], diffuse: '#1f2533' }),
  new LightNode({ type: 'directional', direction: [-1, -1, 1], diffuse: '#666666' }),
]
