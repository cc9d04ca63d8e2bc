import { describeValue } from '../../src/errors/lambent-error.ts'
import { warnOnce } from '../../src/errors/warn.ts'

/** For development: names the prop that was probably meant, or else all that there are. */
export function warnOfUnknownProp(element: string, prop: string, value: unknown, known: readonly string[]): void {
  // Build tools add data attributes to every tag.
  if (value === undefined || prop.startsWith('data-')) return
  const nearest = known.reduce((best, name) => (likeness(prop, name) > likeness(prop, best) ? name : best))
  const fix = likeness(prop, nearest) >= 0.5 ? `Did you mean ${nearest}?` : `Its props are: ${known.join(', ')}.`
  warnOnce(`<${element}> has no prop ${prop}, so ${prop}={${describeValue(value)}} is ignored. ${fix}`)
}

/** Dice's coefficient: the share of letter pairs that two words have in common. */
function likeness(a: string, b: string): number {
  const [first, second] = [pairsOf(a), pairsOf(b)]
  return (2 * first.filter((pair) => second.includes(pair)).length) / (first.length + second.length)
}

const pairsOf = (word: string) => Array.from(` ${word}`, (_, i) => ` ${word} `.toLowerCase().slice(i, i + 2))
