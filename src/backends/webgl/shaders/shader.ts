import type { Stream } from '../streams.ts'
import { MESH_ATTRIBUTES } from './mesh.ts'
import type { Uniform } from './uniform.ts'

/**
 * A piece of GLSL with one job. All work is in eye space, where 32 bits suffice however far the camera has travelled.
 * Global names start with an underscore, so that a user's GLSL is free to use any other; the vertex stage's own functions
 * and variables need none. The build squeezes each template that is marked `glsl`: see build/glsl.
 */
export interface Shader {
  readonly uniforms?: Record<string, Uniform>
  /** Code for both stages. A `VARYING` goes out of the first and into the second. */
  readonly shared?: string
  readonly vertex?: string
  readonly fragment?: string

  // Statements that take the place of an `#insert` line in another shader, and see the variables that it names.
  /** In indexed-faces.ts. */
  readonly atVertex?: string
  /** In faces.ts. */
  readonly atCorner?: string
  /** In pixel.ts. */
  readonly beforeLighting?: string
  /** These three are in lighting.ts, which is compiled for both stages. */
  readonly beforeLights?: string
  readonly forEachLight?: string
  readonly beforeFog?: string
  /** In pixel.ts. */
  readonly afterLighting?: string
}

/** All that a program is made of. */
export interface Recipe {
  /** In order: each may use what those before it declare. */
  readonly shaders: Shader[]
  /** Macros, for `#if`. */
  readonly switches: Record<string, boolean | number>
  /** Declared as attributes, or with the switch `PULLED` as textures. */
  readonly streams: Stream[]
  /** A user's code, which ends the fragment stage and sees none of the switches. */
  readonly userCode?: string
}

const PRECISION = /* glsl */ `
  precision highp float;
  precision highp int;
  precision highp sampler2D;
`

/** The source of the vertex stage and of the fragment stage. */
export function assemble({ shaders, switches, streams, userCode }: Recipe): [string, string] {
  const collect = (part: Exclude<keyof Shader, 'uniforms'>) => shaders.map((shader) => shader[part] ?? '').join('\n')
  const stage = (direction: string, code: string) =>
    [
      '#version 300 es',
      `#define VARYING ${direction}`,
      ...Object.entries(switches).map(([name, value]) => `#define ${name} ${+value}`),
      PRECISION,
      ...uniformsOf(shaders).map(declareUniform),
      collect('shared'),
      code,
    ]
      .join('\n')
      .replace(/#insert (\w+)/g, (_, part) => collect(part))
  const inputs = streams.map(switches.PULLED ? declareList : declareAttribute).join('\n')
  const release = Object.keys(switches).map((name) => `\n#undef ${name}`)
  return [
    stage('out', `${inputs}\n${collect('vertex')}`),
    stage('in', collect('fragment')) + (userCode ? `${release.join('')}\n${userCode}` : ''),
  ]
}

export const uniformsOf = (shaders: Shader[]): [name: string, uniform: Uniform][] =>
  shaders.flatMap(({ uniforms = {} }) => Object.entries(uniforms))

const declareUniform = ([name, { type, count }]: [string, Uniform]) =>
  `uniform ${type} _${name}${count > 1 ? `[${count}]` : ''};`

const declareAttribute = ({ name, size }: Stream, index: number) =>
  `layout(location=${MESH_ATTRIBUTES.length + index}) in vec${size} _${name};`

/** Under the name that it would have as an attribute, a pulled stream gives the entry that pulling.ts has found. */
const declareList = ({ name, size, per }: Stream) => /* glsl */ `
  uniform sampler2D _${name}List;
  #define _${name} vec${size}(_fetch(_${name}List, current.${per}))
`
