import { LambentError } from '../../errors/lambent-error.ts'
import { spell } from '../limits.ts'

const MOST_CHARACTERS = 10_000_000
const DEEPEST = 32

// Comments and CDATA match too, so that what they hold is passed over.
const DECLARATION = /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%"'<]+)\s+(?:"([^"]*)"|'([^']*)')/g
const REFERENCE = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|&([^\s&;<#]+);/g

/** Writes out the entities that a DOCTYPE defines in place. External ones stay as they are, and lines keep their numbers. */
export function expandEntities(xml: string, lineAt: (offset: number) => number): string {
  const { values, end } = readDeclarations(xml)
  if (!values.size) return xml
  const expanded = new Map<string, string>()
  let characters = 0

  function expand(text: string, depth: number, origin?: number): string {
    return text.replace(REFERENCE, (written, name: string | undefined, offset: number) => {
      const value = name && values.get(name)
      if (!name || value === undefined) return written
      const at = origin ?? end + offset
      const refuse = (cause: string) =>
        new LambentError(`the entity ${written} on line ${lineAt(at)} ${cause}. Save the SVG without entities.`)
      if (depth >= DEEPEST) throw refuse(`refers to itself, or lies over ${DEEPEST} levels deep`)
      const result = expanded.get(name) ?? expand(value, depth + 1, at)
      expanded.set(name, result)
      if ((characters += result.length) <= MOST_CHARACTERS) return result
      throw refuse(`takes entities past ${spell(MOST_CHARACTERS)} characters, which is the limit`)
    })
  }
  return xml.slice(0, end) + expand(xml.slice(end), 0)
}

function readDeclarations(xml: string) {
  const values = new Map<string, string>()
  const start = xml.indexOf('<!DOCTYPE')
  const subset = start < 0 ? '' : (/^[^[>]*\[[^]*?\]\s*>/.exec(xml.slice(start))?.[0] ?? '')
  for (const [, name, double, single] of subset.matchAll(DECLARATION)) {
    if (name && !values.has(name)) values.set(name, toReplacement(double ?? single))
  }
  return { values, end: start + subset.length }
}

/** Outside markup a quote is only a character, which must not end the attribute that it lands in. */
function toReplacement(value: string): string {
  const text = value
    .replace(/[\r\n]/g, ' ')
    .replace(/&#(?:(60|x3c)|38|x26);/gi, (_, isBracket?: string) => (isBracket ? '<' : '&'))
  return text.includes('<') ? text : text.replaceAll('"', '&quot;').replaceAll("'", '&apos;')
}
