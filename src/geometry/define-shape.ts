import { callback, checkThat } from '../errors/checks.ts'
import { boundsOf } from './bounds.ts'
import { createBuffers, type GeometryBuffers } from './buffers.ts'
import { Geometry } from './geometry.ts'

/**
 * Reshapes a geometry once, as it is built, by writing to `positions`. `normals` are the vertex normals before this step.
 * Two modifiers with the same `key` count as equal, so the shapes they make can share buffers.
 */
export type Modifier = ((positions: Float32Array, normals: Float32Array) => void) & { key?: string }

export interface ShapeOptions {
  /** Reshape the geometry, in order. Default: none. */
  modifiers?: readonly Modifier[]
}

/** Makes a geometry. Calls with equal options share one set of buffers. */
export interface Shape<Options> {
  (options?: Options & ShapeOptions): Geometry
  /** The names of its options, `modifiers` included. */
  readonly props: readonly string[]
}

const modifierList = checkThat<unknown[]>(Array.isArray, 'an array of modifiers, such as [twist()]')

/** `defaults` lists every option (`undefined` where there is no default). `build` gets them filled in, and checks them. */
/* @__NO_SIDE_EFFECTS__ */
export function defineShape<Options extends object, Filled extends Options = Required<Options>>(
  element: string,
  defaults: Filled,
  build: (options: Filled) => GeometryBuffers,
): Shape<Options> {
  const names = Object.keys(defaults) as (keyof Options & string)[]
  const built = new Map<string, WeakRef<GeometryBuffers>>()
  let sweepAt = 64

  function remember(key: string, buffers: GeometryBuffers): void {
    built.set(key, new WeakRef(buffers))
    if (built.size < sweepAt) return
    for (const [other, reference] of built) if (!reference.deref()) built.delete(other)
    sweepAt = built.size * 2 + 64
  }

  function shape(options?: Options & ShapeOptions): Geometry {
    const filled = { ...defaults }
    for (const name of names) (filled as Options)[name] = options?.[name] ?? defaults[name]
    const modifiers = modifierList(element, 'modifiers', options?.modifiers ?? []).map((modifier, i) =>
      callback<Modifier>(element, `modifiers[${i}]`, modifier),
    )
    const key = keyOf([...names.map((name) => filled[name]), modifiers])
    let buffers = key === null ? undefined : built.get(key)?.deref()
    if (!buffers) {
      buffers = modifiers.reduce(applyModifier, build(filled))
      if (key !== null) remember(key, buffers)
    }
    return new Geometry(buffers)
  }

  return Object.assign(shape, { props: [...names, 'modifiers'] })
}

function applyModifier(buffers: GeometryBuffers, modifier: Modifier): GeometryBuffers {
  const geometry = new Geometry(buffers)
  const { normals } = geometry
  geometry.update((positions) => modifier(positions, normals))
  boundsOf(geometry.buffers)
  return createBuffers(geometry.positions, buffers.topology, geometry.buffers)
}

const LONGEST_LIST_COMPARED = 4096

/** A string that is equal for equal values, or `null` for what cannot be compared, or not cheaply. */
function keyOf(value: unknown): string | null {
  if (typeof value === 'function') return (value as Modifier).key ?? null
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value !== 'object' || value === null) return String(value)
  if ('length' in value && Number(value.length) > LONGEST_LIST_COMPARED) return null
  const parts = (Array.isArray(value) ? value : Object.entries(value)).map(keyOf)
  return parts.includes(null) ? null : `[${parts.join()}]`
}
