import type { XmlElement } from '@rgrove/parse-xml'
import { childrenOf, localName } from './parse-svg.ts'
import type { Warn } from './style.ts'

const DRAWN = /^(svg|g|a|switch|use|path|rect|circle|ellipse|line|polyline|polygon|text|image|foreignObject)$/

/** Whether an element's conditions hold, for a reader of English that has no extensions. */
export function meetsConditions({ attributes }: XmlElement, warn: Warn): boolean {
  const { requiredExtensions, systemLanguage } = attributes
  if (requiredExtensions !== undefined) return false
  if (systemLanguage === undefined) return true
  warn('systemLanguage is matched against English. Remove the languages that you do not want.')
  return systemLanguage.split(',').some((language) => /^en(-|$)/i.test(language.trim()))
}

/** The children that a container draws: for a `<switch>`, only the first that it can. */
export function drawnChildrenOf(element: XmlElement, warn: Warn): XmlElement[] {
  const children = childrenOf(element)
  if (localName(element) !== 'switch') return children
  const chosen = children.find((child) => DRAWN.test(localName(child)) && meetsConditions(child, warn))
  return chosen ? [chosen] : []
}
