import type { Theme } from '../../src/color/color.ts'
import { listen } from '../events/listen.ts'
import { matchMediaAt, windowOf } from './window-of.ts'

const SHEETS = 'style,link'
/** A scene that keeps making up new colours starts afresh after this many, instead of being checked ever more slowly. */
const MOST_NEW_ANSWERS = 500

/** Resolves `var(--x)` and `currentColor` at an element. It starts to watch the page only once it has been asked. */
export class PageTheme {
  private readonly element: HTMLElement
  private readonly onTheme: (theme: Theme) => void
  private readonly answers = new Map<string, string | undefined>()
  private stops: (() => void)[] | null = null

  /** `onTheme` gets a function at once, and a new one whenever an answer has changed. */
  constructor(element: HTMLElement, onTheme: (theme: Theme) => void) {
    this.element = element
    this.onTheme = onTheme
    this.renew()
  }

  readonly check = (): void => {
    for (const [css, answer] of this.answers) if (this.probe(css) !== answer) return this.renew()
  }

  dispose(): void {
    this.stops?.forEach((stop) => stop())
    // Left empty rather than null, so that a late question starts nothing.
    this.stops = []
  }

  private renew(): void {
    const { answers } = this
    let most = Infinity
    answers.clear()
    this.onTheme((css) => {
      this.stops ??= this.watch()
      if (!answers.has(css)) {
        // The first frame's colours do not count, or a scene that needs more than that would start afresh for ever.
        if (!answers.size) queueMicrotask(() => (most = answers.size + MOST_NEW_ANSWERS))
        if (answers.size === most) queueMicrotask(() => this.renew())
        answers.set(css, this.probe(css))
      }
      return answers.get(css)
    })
  }

  // Mixing converts any colour to `color(srgb …)`. With an unset variable, the background stays `rgba(0, 0, 0, 0)`.
  private probe(css: string): string | undefined {
    const { element } = this
    const probe = element.ownerDocument.createElement('span')
    Object.assign(probe.style, {
      display: 'none',
      color: 'inherit',
      forcedColorAdjust: 'none',
      backgroundColor: `color-mix(in srgb, ${css} 100%, red 0%)`,
    })
    element.append(probe)
    const answer = windowOf(element).getComputedStyle(probe).backgroundColor
    probe.remove()
    return answer.startsWith('color(') ? answer : undefined
  }

  private watch(): (() => void)[] {
    const { element, check } = this
    const page = windowOf(element)
    const observer = new page.MutationObserver((records) => records.some(mayRestyle) && check())
    const ancestors = new Set<unknown>()
    for (let node: Node | undefined = element; node; node = node.parentNode ?? (node as ShadowRoot).host) {
      ancestors.add(node)
      observer.observe(
        node,
        node.parentNode ? { attributes: true } : { childList: true, characterData: true, subtree: true },
      )
    }
    const { ownerDocument } = element
    return [
      () => observer.disconnect(),
      listen(matchMediaAt(element, '(prefers-color-scheme: dark)'), 'change', check),
      listen(page, 'resize', check),
      // A linked sheet arrives, or a switch that `:has(:checked)` reads is flipped.
      listen(ownerDocument, 'load change', check),
      listen(ownerDocument, 'transitionend', ({ target }) => ancestors.has(target) && check()),
    ]
  }
}

function mayRestyle({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  if (type === 'attributes' || target.nodeName === 'STYLE' || target.parentNode?.nodeName === 'STYLE') return true
  const nodes = [...addedNodes, ...removedNodes] as Partial<Element>[]
  return nodes.some((node) => node.matches?.(SHEETS) || node.querySelector?.(SHEETS))
}
