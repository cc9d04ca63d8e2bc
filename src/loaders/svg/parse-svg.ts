import { parseXml, type XmlElement } from '@rgrove/parse-xml'
import { LambentError } from '../../errors/lambent-error.ts'
import { expandEntities } from './entities.ts'
import type { Warn } from './style.ts'

export const localName = (element: XmlElement): string => element.name.replace(/^svg:/, '')

export const childrenOf = (element: XmlElement): XmlElement[] =>
  element.children.filter((child): child is XmlElement => child.type === 'element')

/** A file's root element, and the way to name an element in a message. */
export function parseSvg(text: string, warn: Warn) {
  // A template literal puts space before the declaration.
  const written = text.replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\r\n]/g, ' '))
  const xml = expandEntities(written, (offset) => lineFinder(written)(offset))
  const root = parse(xml, warn)
  if (!root || localName(root) !== 'svg') {
    throw new LambentError(`expected an SVG file, but its root is <${root?.name}>.`)
  }
  const lineAt = lineFinder(xml)
  return { root, describe: (element: XmlElement) => `the <${localName(element)}> on line ${lineAt(element.start)}` }
}

function parse(xml: string, warn: Warn): XmlElement | null {
  const resolveUndefinedEntity = (entity: string) => {
    warn(`the entity ${entity} is not defined in this file, so it is left out. Write its value in its place.`)
    // The parser takes an empty string for the end of an element's content.
    return ' '
  }
  try {
    return parseXml(xml, { resolveUndefinedEntity, includeOffsets: true }).root
  } catch (cause) {
    const reason = cause instanceof RangeError ? 'It is nested too deeply' : (cause as Error).message.split('\n')[0]
    throw new LambentError(`the SVG is not well-formed. ${reason}.`, { cause })
  }
}

/** Finds an offset's line by bisection, as every element is asked for. */
function lineFinder(text: string): (offset: number) => number {
  const ends = Array.from(text.matchAll(/\r\n?|\n/g), ({ index }) => index)
  return (offset) => {
    let low = 0
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1
      if (ends[middle] < offset) low = middle + 1
      else high = middle
    }
    return low + 1
  }
}
