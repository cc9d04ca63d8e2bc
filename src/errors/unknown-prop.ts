import { describeValue } from './lambent-error.ts'
import { warnOnce } from './warn.ts'

/** Warns, in development, of each prop that is not `known`. `prefix` is for the keys of an object prop, as in `ascii.`. */
export function knownProps(element: string, props: object, known: readonly string[], prefix = ''): void {
  if (process.env.NODE_ENV === 'production') return
  for (const [prop, value] of Object.entries(props)) {
    if (!known.includes(prop)) warnOfUnknownProp(element, prop, value, known, prefix)
  }
}

/** For development: names the prop that was probably meant, or else all that there are. */
export function warnOfUnknownProp(
  element: string,
  prop: string,
  value: unknown,
  known: readonly string[],
  prefix = '',
): void {
  // Build tools add data attributes to every tag.
  if (value === undefined || prop.startsWith('data-')) return
  const nearest = known.reduce((best, name) => (likeness(prop, name) > likeness(prop, best) ? name : best))
  const fix =
    likeness(prop, nearest) >= 0.5
      ? `Did you mean ${prefix}${nearest}?`
      : `Its props are: ${prefix}${known.join(`, ${prefix}`)}.`
  const name = prefix + prop
  warnOnce(`<${element}> has no prop ${name}, so ${name}={${describeValue(value)}} is ignored. ${fix}`)
}

/** Dice's coefficient: the share of letter pairs that two words have in common. */
function likeness(a: string, b: string): number {
  const [first, second] = [pairsOf(a), pairsOf(b)]
  return (2 * first.filter((pair) => second.includes(pair)).length) / (first.length + second.length)
}

const pairsOf = (word: string) => Array.from(` ${word}`, (_, i) => ` ${word} `.toLowerCase().slice(i, i + 2))
