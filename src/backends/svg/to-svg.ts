import { Frame, type FrameOptions } from '../../pipeline/frame.ts'
import type { SvgElement } from '../../scene/picture.ts'
import type { Scene } from '../../scene/scene.ts'
import { SVG_NAMESPACE } from './patch-dom.ts'
import { SvgPen } from './svg-pen.ts'

/** A standalone SVG document of a scene. It needs no DOM. Overlap is exact unless `ordering` is `depth`. */
export function toSVG(scene: Scene, options: FrameOptions, rootAttributes?: SvgElement['attributes']): string {
  const tree = toSvgElement(scene, options)
  return toMarkup({ ...tree, attributes: { xmlns: SVG_NAMESPACE, ...tree.attributes, ...rootAttributes } })
}

export function toSvgElement(scene: Scene, options: FrameOptions): SvgElement {
  const ordering = (options.ordering ?? 'auto') === 'auto' ? 'exact' : options.ordering
  const frame = new Frame().update(scene, { ...options, ordering, pixelRatio: 1 })
  let digest = 0
  // Ids come from the content so far: the same for the same picture, and different for two pictures inlined in one page.
  return new SvgPen((definition) => {
    for (const character of toMarkup(definition)) digest = (digest * 131 + character.charCodeAt(0)) % 35184372088777
    return `l${digest.toString(36)}`
  }).draw(frame)
}

export function toMarkup(node: SvgElement | string): string {
  if (typeof node === 'string') return escapeXml(node)
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escapeXml(String(value))}"`)
  const open = `<${node.tag}${attributes.join('')}`
  return node.children?.length ? `${open}>${node.children.map(toMarkup).join('')}</${node.tag}>` : `${open}/>`
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Control characters and lone surrogates are illegal in XML, even as references. */
const escapeXml = (text: string) =>
  text
    .replace(/[&<>"]/g, (character) => ENTITIES[character])
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
