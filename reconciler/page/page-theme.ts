import type { Theme } from '../../src/color/color.ts'
import { listen } from '../events/listen.ts'
import { ancestorsOf, rootsOf } from './dom/ancestors.ts'
import { matchMediaAt, windowOf } from './dom/window-of.ts'

const SHEETS = 'style,link'
const SHEET_CHANGES = {
  childList: true,
  characterData: true,
  subtree: true,
  attributeFilter: ['media', 'disabled', 'rel', 'href'],
}
/** Each has a query of its own, since a list reports nothing while another of its members holds. */
const PREFERENCES = [
  'prefers-color-scheme: dark',
  'prefers-contrast: more',
  'prefers-contrast: less',
  'prefers-reduced-motion',
  'prefers-reduced-transparency',
  'forced-colors',
  'inverted-colors',
]
/** A scene that keeps making up new colours starts afresh after this many, instead of being checked ever more slowly. */
const MOST_NEW_ANSWERS = 500

/** Resolves `var(--x)` and `currentColor` at an element. It starts to watch the page only once it has been asked. */
export class PageTheme {
  protected readonly element: HTMLElement
  private readonly onTheme: (theme: Theme) => void
  private readonly answers = new Map<string, string | undefined>()
  /** The ancestors that are watched. */
  private ancestors: Node[] = []
  private stops: (() => void)[] | null = null

  /** `onTheme` gets a function at once, and a new one whenever an answer has changed. */
  constructor(element: HTMLElement, onTheme: (theme: Theme) => void) {
    this.element = element
    this.onTheme = onTheme
    this.renew()
  }

  readonly check = (): void => {
    if (this.stops?.length && ancestorsOf(this.element).some((node, i) => node !== this.ancestors[i])) {
      this.dispose()
      this.stops = this.watch()
    }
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
  protected probe(css: string): string | undefined {
    const { element } = this
    const { isConnected, ownerDocument } = element
    const probe = ownerDocument.createElement('span')
    Object.assign(probe.style, {
      display: 'none',
      color: 'inherit',
      forcedColorAdjust: 'none',
      backgroundColor: `color-mix(in srgb, ${css} 100%, red 0%)`,
    })
    // A detached element has no styles, so the page's stand in, and what they lack is not yet known to be missing.
    const parent = isConnected ? element : ownerDocument.documentElement
    parent.append(probe)
    const answer = windowOf(element).getComputedStyle(probe).backgroundColor
    probe.remove()
    return answer.startsWith('color(') ? answer : isConnected ? undefined : 'transparent'
  }

  private watch(): (() => void)[] {
    const { element, check } = this
    const page = windowOf(element)
    const ancestors = (this.ancestors = ancestorsOf(element))
    const roots = rootsOf(element)
    const matters = (node: Node) => ancestors.includes(node) || holdsSheet(node)
    const observer = new page.MutationObserver(
      (records) => records.some((record) => mayRestyle(record, matters)) && check(),
    )
    for (const node of roots) observer.observe(node, SHEET_CHANGES)
    for (const node of ancestors) if (node.parentNode) observer.observe(node, { attributes: true })
    return [
      () => observer.disconnect(),
      ...PREFERENCES.map((feature) => listen(matchMediaAt(element, `(${feature})`), 'change', check)),
      listen(page, 'resize', check),
      // A linked sheet arrives, or a switch that `:has(:checked)` reads is flipped.
      ...roots.map((root) => listen(root, 'load change', check)),
      ...roots.map((root) =>
        listen(root, 'transitionend', ({ target }) => ancestors.includes(target as Node) && check()),
      ),
    ]
  }
}

const holdsSheet = (node: Node & Partial<Pick<Element, 'matches' | 'querySelector'>>) =>
  node.matches?.(SHEETS) || node.querySelector?.(SHEETS)

function mayRestyle(
  { type, target, addedNodes, removedNodes }: MutationRecord,
  matters: (node: Node) => unknown,
): boolean {
  if (target.nodeName === 'STYLE' || target.parentNode?.nodeName === 'STYLE') return true
  return (type === 'attributes' ? [target] : [...addedNodes, ...removedNodes]).some(matters)
}
