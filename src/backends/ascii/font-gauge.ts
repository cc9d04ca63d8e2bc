import { pinAll } from '../shield.ts'
import { appendSpan } from './append-span.ts'
import { USUAL_ADVANCE } from './grid.ts'

/** Characters are measured in runs this long, since a box's width is rounded. */
const RUN = 64
/** CSS pixels. Characters that differ by less can share a run. */
export const SAME_WIDTH = 1e-3

/**
 * Measures the font of a `<pre>`, and tells when that font or the text colour changes. Widths come from computed styles,
 * which, unlike client rectangles, are not affected by an ancestor's transform.
 */
export class FontGauge {
  /** Whether all learnt characters are equally wide, as they are unless one is wide or comes from a fallback font. */
  even = true
  private readonly pre: HTMLElement
  /** Empty, so that it adds no text, but as wide as 100 characters. */
  private readonly probe: HTMLElement
  private readonly observer: ResizeObserver | undefined
  private readonly widths = new Map<string, number>()
  private readonly onFonts: () => void
  private measuredAdvance = 0

  constructor(pre: HTMLElement, onChange: (font: boolean) => void) {
    const { fonts, defaultView } = pre.ownerDocument
    this.pre = pre
    this.probe = this.createBox('')
    // A transition is the one way to be told of a change in an inherited colour, whatever its cause.
    pinAll(this.probe, { width: '100ch', fontSize: '100px', transition: 'color 1ms' })
    this.probe.addEventListener('transitionend', (event) => {
      event.stopPropagation()
      onChange(false)
    })
    this.onFonts = () => onChange(true)
    fonts?.addEventListener('loadingdone', this.onFonts)
    this.observer =
      defaultView?.ResizeObserver &&
      new defaultView.ResizeObserver(() => this.measuredAdvance !== this.readAdvance() && onChange(true))
    this.observer?.observe(this.probe)
  }

  /** Forgets all widths, and returns that of a character in ems. */
  remeasure(): number {
    this.widths.clear()
    return (this.measuredAdvance = this.readAdvance()) || USUAL_ADVANCE
  }

  /** Whether the font, as it is now, gives a narrow and a wide letter the same room. */
  isMonospaced(): boolean {
    this.widths.clear()
    this.learn(['i', 'M'])
    return this.even
  }

  /** Measures, in one layout, those of the characters that are new. */
  learn(characters: readonly string[]): void {
    const { widths } = this
    let boxes: Map<string, HTMLElement> | undefined
    for (let i = 0; i < characters.length; i++) {
      const character = characters[i]
      if ((i > 0 && character === characters[i - 1]) || widths.has(character)) continue
      widths.set(character, 0)
      ;(boxes ??= new Map()).set(character, this.createBox(character.repeat(RUN)))
    }
    if (!boxes) return
    for (const [character, box] of boxes) widths.set(character, this.widthOfBox(box) / RUN)
    for (const box of boxes.values()) box.remove()
    const usual = this.widthOf(characters[0])
    this.even = [...widths.values()].every((width) => Math.abs(width - usual) < SAME_WIDTH)
  }

  /** The CSS pixels that a learnt character advances by, or 0 where there is no layout. */
  widthOf(character: string): number {
    return this.widths.get(character) ?? 0
  }

  dispose(): void {
    this.observer?.disconnect()
    this.pre.ownerDocument.fonts?.removeEventListener('loadingdone', this.onFonts)
  }

  private readAdvance(): number {
    return this.probe.offsetWidth ? this.widthOfBox(this.probe) / 1e4 : 0
  }

  private createBox(text: string): HTMLElement {
    const box = appendSpan(this.pre, { position: 'absolute', visibility: 'hidden' })
    box.textContent = text
    return box
  }

  private widthOfBox(box: HTMLElement): number {
    return parseFloat(box.ownerDocument.defaultView?.getComputedStyle(box).width ?? '') || 0
  }
}
