import type { ReactElement } from 'react'
import { Signal } from '../../src/scene/signal.ts'

/** What a `<Canvas>` renders over its picture, as part of the page's own React tree. */
export class Overlays {
  readonly changed = new Signal()
  /** A new list at each change. Each element has a key. */
  list: readonly ReactElement[] = []

  /** Adds an element, or replaces the one that has its key. */
  show(element: ReactElement): void {
    const at = this.list.findIndex(({ key }) => key === element.key)
    this.list = at < 0 ? [...this.list, element] : this.list.map((old, i) => (i === at ? element : old))
    this.changed.emit()
  }

  remove(key: string): void {
    this.list = this.list.filter((element) => element.key !== key)
    this.changed.emit()
  }
}

/** The props of an overlay's outermost element. With the div's padding, what it holds starts at the picture's corner. */
export const OVERLAY = {
  'data-lambent-overlay': '',
  style: { position: 'absolute', left: 0, top: 0, zIndex: 1, margin: 0, padding: 'inherit' },
} as const

/** Such input is the overlay's own, so neither nodes nor controls hear it. */
export const isOverlayInput = ({ target }: Event): boolean =>
  Boolean((target as Partial<Element> | undefined)?.closest?.('[data-lambent-overlay]'))
