import type { SvgElement } from '../../src/scene/picture.ts'

export const element = (tag: string, attributes: SvgElement['attributes'], children?: SvgElement[]): SvgElement => ({
  tag,
  attributes,
  children,
})

export const toHex = (color: readonly number[]): string =>
  `#${((1 << 24) | (toByte(color[0]) << 16) | (toByte(color[1]) << 8) | toByte(color[2])).toString(16).slice(1)}`

const toByte = (channel: number) => Math.round(Math.max(0, Math.min(1, channel)) * 255)

/** Ids are shared by a whole page, so a picture's come from what it shows: they clash only where that does no harm. */
export function idFor(content: unknown): string {
  let digest = 0
  for (const character of JSON.stringify(content)) digest = (digest * 131 + character.charCodeAt(0)) % 35184372088777
  return `l${digest.toString(36)}`
}
