/** Every error that Lambent throws on purpose. */
export class LambentError extends Error {
  override name = 'LambentError'

  constructor(message: string, options?: ErrorOptions) {
    super(`Lambent: ${message}`, options)
  }
}

/** The error for a bad prop. `fix` finishes the sentence "Use …". */
export function invalidProp(element: string, prop: string, value: unknown, fix: string): LambentError {
  const hint = isAnimatedValue(value) ? ' For an animated value, see docs/animation-libraries.md.' : ''
  return new LambentError(`<${element}> cannot take ${prop}={${describeValue(value)}}. Use ${fix}.${hint}`)
}

/** A spring or a motion value: one value in a box. */
function isAnimatedValue(value: unknown): boolean {
  const read = (value as { get?: unknown } | null)?.get
  return typeof read === 'function' && read.length === 0
}

const MOST_ITEMS_QUOTED = 8
const MOST_CHARACTERS_QUOTED = 80

/** Spells a value for a message, short enough to read however large it is. */
export function describeValue(value: unknown, depth = 0): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > MOST_CHARACTERS_QUOTED ? `${value.slice(0, MOST_CHARACTERS_QUOTED)}…` : value)
  }
  if (typeof value === 'function') return `function ${value.name}`.trim()
  if (typeof value !== 'object' || value === null) return String(value)
  if (depth > 1) return '…'
  const abridge = (items: string[], total: number) => items.join(', ') + (total > items.length ? ', …' : '')
  if (isList(value)) {
    const items = Array.from({ length: Math.min(value.length, MOST_ITEMS_QUOTED) }, (_, i) => value[i])
    const quoted = items.map((item) => describeValue(item, depth + 1))
    return `[${abridge(quoted, value.length)}]`
  }
  if (value.constructor && value.constructor !== Object) return `a ${value.constructor.name}`
  const entries = Object.entries(value)
  const quoted = entries.slice(0, MOST_ITEMS_QUOTED).map(([key, item]) => `${key}: ${describeValue(item, depth + 1)}`)
  return `{ ${abridge(quoted, entries.length)} }`
}

/** Whether a value is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)
}
