import type { Attributes } from './basic-shapes.ts'
import type { Warn } from './style.ts'

/** Looks up a custom property, such as `--brand`. */
export type Variables = (name: string) => string | undefined

export const NO_VARIABLES: Variables = () => undefined

const CALL = /\b(?:(var)\((?=\s*--)|light-dark\()/i
// Variables that repeat one another grow exponentially, so CSS lets a reader treat a long or deep one as having no value.
const LONGEST = 10_000
const DEEPEST = 32

/** An element's properties with `var()` filled in and the light side of `light-dark()`, and its children's variables. */
export function applyVariables(declared: Attributes, outer: Variables, warn: Warn) {
  const known = new Map<string, string | undefined>()

  function lookUp(name: string, depth: number): string | undefined {
    const text = declared[name]
    if (text === undefined) return outer(name)
    if (!known.has(name)) {
      // Set first, so that a cycle finds no value.
      known.set(name, undefined)
      known.set(name, substitute(text, depth + 1))
    }
    return known.get(name)
  }

  function substitute(text: string, depth: number): string | undefined {
    let done = ''
    for (let call; (call = CALL.exec(text));) {
      if (depth > DEEPEST) return undefined
      const { first, others, rest } = splitArguments(text.slice(call.index + call[0].length))
      const value = call[1]
        ? (lookUp(first, depth) ?? (others && substitute(others, depth + 1)))
        : substitute(first, depth + 1)
      if (value === undefined || (done += text.slice(0, call.index) + value).length > LONGEST) return undefined
      text = rest
    }
    return done + text
  }

  const own: Attributes = {}
  for (const [key, text = ''] of Object.entries(declared)) {
    const value = key.startsWith('--') ? lookUp(key, 0) : substitute(text, 0)
    if (key.startsWith('--')) continue
    if (value === undefined) warn(`"${key}: ${text.slice(0, 60)}" has no value in this file. Give var() a fallback.`)
    else if (!isInherited(key, value)) own[key] = value
  }
  const variables: Variables = known.size ? (name) => (known.has(name) ? known.get(name) : outer(name)) : outer
  return { own, variables }
}

const isInherited = (key: string, value: string) =>
  /^(inherit|unset|)$/i.test(value) || (key === 'color' && /^currentcolor$/i.test(value))

/** Splits what follows a function's opening bracket at its first comma and at its closing bracket. */
function splitArguments(text: string) {
  let comma = -1
  let end = 0
  for (let depth = 0; end < text.length && (text[end] !== ')' || depth--); end++) {
    if (text[end] === '(') depth++
    if (text[end] === ',' && !depth && comma < 0) comma = end
  }
  return {
    first: text.slice(0, comma < 0 ? end : comma).trim(),
    others: comma < 0 ? undefined : text.slice(comma + 1, end).trim(),
    rest: text.slice(end + 1),
  }
}
