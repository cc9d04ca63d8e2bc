import { isList } from '../../src/errors/lambent-error.ts'
import type { Modifier } from '../../src/geometry/define-shape.ts'

/** Deep enough for any prop, and an end to one that contains itself. */
const DEEPEST = 6

/** Whether two props are equal by value: lists and plain objects by their contents, modifiers by their keys. */
export function sameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true
  if (typeof a === 'function' && typeof b === 'function') {
    return (a as Modifier).key !== undefined && (a as Modifier).key === (b as Modifier).key
  }
  if (depth > DEEPEST) return false
  if (isList(a)) {
    if (!isList(b) || a.length !== b.length) return false
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !sameValue(a[i], b[i], depth + 1)) return false
    return true
  }
  if (!isPlain(a) || !isPlain(b)) return false
  for (const key in b) if (!(key in a) && b[key] !== undefined) return false
  for (const key in a) if (!sameValue(a[key], b[key], depth + 1)) return false
  return true
}

/**
 * What to keep of a prop in order to compare the next one with it. The app still holds its own lists and plain objects,
 * and may write to them before it passes a copy.
 */
export function copyValue<Value>(value: Value, depth = 0): Value {
  if (typeof value !== 'object' || depth > DEEPEST) return value
  if (Array.isArray(value)) return value.map((item: unknown) => copyValue(item, depth + 1)) as Value
  if (isList(value)) return (value as unknown as Float32Array).slice() as Value
  if (!isPlain(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyValue(item, depth + 1)])) as Value
}

const isPlain = (value: unknown): value is Record<string, unknown> => (value as object | null)?.constructor === Object
