import { invalidProp } from '../../src/errors/lambent-error.ts'

const MOST_NAMES_LISTED = 100

/** Throws unless one of a file's parts or clips has this name, and lists those that it has. */
export function checkName(prop: string, wanted: unknown, known: readonly { name: string }[], kind: string): void {
  if (known.some(({ name }) => name === wanted)) return
  const names = [...new Set(known.map(({ name }) => JSON.stringify(name)))]
  const listed = names.slice(0, MOST_NAMES_LISTED).join(', ') + (names.length > MOST_NAMES_LISTED ? ', …' : '')
  const fix = names.length ? `the names in the file: ${listed}` : `a file that has ${kind}: this one has none`
  throw invalidProp('Model', prop, wanted, fix)
}
