import { useCallback, useSyncExternalStore } from 'react'
import { PageTheme } from '../reconciler/page/page-theme.ts'
import { windowOf } from '../reconciler/page/dom/window-of.ts'
import type { Theme } from '../src/color/color.ts'
import { Signal } from '../src/scene/signal.ts'
import { useScene } from './use-scene.ts'

/**
 * What a CSS property would compute to inside the canvas, as in `usePageStyle('font-family', 'var(--sans)')`. It re-renders when the
 * page's styles change that. `undefined` where there is no page, and while `value` is `null`.
 */
export function usePageStyle(property: string, value: string | null = 'inherit'): string | undefined {
  const canvas = useScene((state) => state.element)
  const element = value === null ? null : canvas
  const subscribe = useCallback(
    (notify: () => void) => (element ? stylesAt(element).subscribe(notify) : () => {}),
    [element],
  )
  return useSyncExternalStore(subscribe, () => (element ? stylesAt(element).ask(`${property}:${value}`) : undefined))
}

/** Watches the page as it is watched for colours, but answers whole declarations. */
class DeclarationTheme extends PageTheme {
  protected override probe(declaration: string): string | undefined {
    const { element } = this
    const colon = declaration.indexOf(':')
    const property = declaration.slice(0, colon)
    const probe = element.ownerDocument.createElement('span')
    probe.style.display = 'none'
    probe.style.setProperty(property, declaration.slice(colon + 1), 'important')
    element.append(probe)
    const answer = windowOf(element).getComputedStyle(probe).getPropertyValue(property)
    probe.remove()
    return answer || undefined
  }
}

const shared = /* @__PURE__ */ new WeakMap<HTMLElement, PageStyles>()
const stylesAt = (element: HTMLElement) => shared.get(element) ?? new PageStyles(element)

/** One for all the components in a canvas, for as long as any of them listens. */
class PageStyles {
  ask!: Theme
  private readonly element: HTMLElement
  private readonly changed = new Signal()
  private readonly theme: PageTheme

  constructor(element: HTMLElement) {
    this.element = element
    this.theme = new DeclarationTheme(element, (ask) => {
      this.ask = ask
      this.changed.emit()
    })
    shared.set(element, this)
    // The render that asked may never be committed.
    queueMicrotask(() => this.endIfUnused())
  }

  subscribe(notify: () => void): () => void {
    const stop = this.changed.subscribe(notify)
    return () => {
      stop()
      this.endIfUnused()
    }
  }

  private endIfUnused(): void {
    if (this.changed.listeners.size > 0 || shared.get(this.element) !== this) return
    this.theme.dispose()
    shared.delete(this.element)
  }
}
