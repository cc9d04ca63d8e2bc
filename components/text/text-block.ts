import { useMemo } from 'react'
import * as check from '../../src/errors/checks.ts'
import { invalidProp } from '../../src/errors/lambent-error.ts'

/** Text as JSX gives it: strings and numbers, perhaps several. */
export type TextContent = string | number | boolean | null | undefined | readonly TextContent[]

/** The props that `<Text>`, `<SolidText>` and `<Label>` share. */
export interface TextBlockProps {
  /** The text, up to 10,000 characters. `\n` starts a new line. */
  children?: TextContent
  /** Which side the lines are flush with, and where the node's origin is. Default: `center`. */
  align?: 'left' | 'center' | 'right'
  /** Where the node's origin is in the block's height. Default: `middle`. */
  verticalAlign?: 'top' | 'middle' | 'bottom'
  /** From one baseline to the next, as a multiple of `size`. Default: 1.25. */
  lineHeight?: number
}

/** Checked text and its layout. */
export interface TextBlock {
  text: string
  size: number
  lineHeight: number
  align: 'left' | 'center' | 'right'
  /** The shares of the block's width and height that lie left of the origin and above it. */
  left: number
  above: number
}

const LONGEST = 10_000
const SHARES = { left: 0, center: 0.5, right: 1, top: 0, middle: 0.5, bottom: 1 }
const horizontal = check.oneOf('left', 'center', 'right')
const vertical = check.oneOf('top', 'middle', 'bottom')

/** The same object for as long as the props are equal. */
export function useTextBlock(element: string, props: TextBlockProps, size: number): TextBlock {
  const { align = 'center', verticalAlign = 'middle', lineHeight = 1.25 } = props
  const text = joinText(element, props.children)
  if (text.length > LONGEST) throw invalidProp(element, 'children', text, `at most ${LONGEST} characters`)
  return useMemo(
    () => ({
      text: text.replace(/\r\n?/g, '\n'),
      size: check.positive(element, 'size', size),
      lineHeight: check.positive(element, 'lineHeight', lineHeight),
      align,
      left: SHARES[horizontal(element, 'align', align)],
      above: SHARES[vertical(element, 'verticalAlign', verticalAlign)],
    }),
    [element, text, size, lineHeight, align, verticalAlign],
  )
}

function joinText(element: string, content: unknown): string {
  if (Array.isArray(content)) return content.map((part) => joinText(element, part)).join('')
  if (content == null || typeof content === 'boolean') return ''
  if (typeof content === 'object' || typeof content === 'function') {
    throw invalidProp(element, 'children', content, 'strings and numbers, and put elements beside it in a <group>')
  }
  return String(content)
}
