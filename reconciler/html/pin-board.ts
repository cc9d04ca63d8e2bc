import React, { createElement, type ReactElement } from 'react'
import type { Frame } from '../../src/pipeline/frame.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import { windowOf } from '../page/dom/window-of.ts'
import type { Overlays } from '../page/overlays.ts'
import type { SceneRoot } from '../scene-root.ts'
import { isOccluded, type Occlude } from './is-occluded.ts'
import { slideIntoView, type Anchor } from './slide-into-view.ts'

let pinCount = 0

/** Holds an element over a node. */
export class Pin {
  readonly key = `html-${pinCount++}`
  occlude: Occlude = false
  /** Set if the content is to keep in view. */
  anchor: Anchor | null = null
  /** Units in front of the eye. */
  distance = 0
  element: HTMLElement | null = null
  onAttach: (() => void) | null = null
  /** Whether its `<Html>` is in the tree, shown or not. */
  mounted = false
  overlay: ReactElement | null = null
  private slid = false
  private readonly node: { readonly current: SceneNode | null }

  constructor(node: Pin['node']) {
    this.node = node
  }

  readonly attach = (element: HTMLElement | null): void => {
    this.element = element
    if (element) this.onAttach?.()
  }

  place(frame: Frame): void {
    const { element } = this
    const node = this.node.current
    if (!element) return
    let shown = false
    if (node && isShown(node)) {
      const place = frame.view.worldToScreen(node.worldPosition)
      const [x, y, distance] = place
      // Text is sharp only on whole device pixels.
      const ratio = windowOf(element).devicePixelRatio || 1
      element.style.translate = `${Math.round(x * ratio) / ratio}px ${Math.round(y * ratio) / ratio}px`
      this.distance = distance
      const content = element.firstElementChild as HTMLElement | null
      if (content && (this.anchor || this.slid)) {
        content.style.translate = this.anchor ? slideIntoView(x, y, this.anchor, frame.view) : ''
        this.slid = Boolean(this.anchor)
      }
      const covered = isOccluded(frame, place, this.occlude) && !holdsKeyboard(element)
      shown = distance >= frame.view.near && distance <= frame.view.far && !covered
    }
    element.style.visibility = shown ? '' : 'hidden'
  }
}

const boards = /* @__PURE__ */ new WeakMap<SceneRoot, PinBoard>()

/** The pins of one `<Canvas>`. It moves them as each picture is drawn, and stacks the nearer over the farther. */
export class PinBoard {
  private readonly root: SceneRoot
  private readonly overlays: Overlays
  /** From the farthest to the nearest. */
  private readonly pins: Pin[] = []

  /** `null` where there is no page. */
  static of(root: SceneRoot): PinBoard | null {
    if (root.overlays && !boards.has(root)) boards.set(root, new PinBoard(root, root.overlays))
    return boards.get(root) ?? null
  }

  private constructor(root: SceneRoot, overlays: Overlays) {
    this.root = root
    this.overlays = overlays
    root.viewport.updated.subscribe(() => this.placeAll())
  }

  show(pin: Pin, occlude: Occlude, anchor: Anchor | null, overlay: ReactElement): void {
    if (!pin.onAttach) this.pins.push(pin)
    // The element may come after the picture.
    pin.onAttach = () => pin.place(this.root.viewport.frame)
    if (occlude !== pin.occlude || anchor || pin.anchor) this.root.invalidate()
    pin.occlude = occlude
    pin.anchor = anchor
    pin.overlay = overlay
    this.overlays.show(inActivity(pin, 'visible'))
  }

  /** Takes a pin off. While its `<Html>` is only hidden, so is the content, which keeps its state. */
  release(pin: Pin): void {
    if (pin.onAttach) this.pins.splice(this.pins.indexOf(pin), 1)
    pin.onAttach = null
    if (!pin.mounted || !React.Activity) this.overlays.remove(pin.key)
    else this.overlays.show(inActivity(pin, 'hidden'))
  }

  private placeAll(): void {
    const { pins } = this
    for (const pin of pins) pin.place(this.root.viewport.frame)
    pins.sort(farthestFirst)
    for (let i = 0; i < pins.length; i++) pins[i].element?.parentElement?.style.setProperty('z-index', String(i + 1))
  }
}

/** React has `<Activity>` from 19.2 on. */
const inActivity = ({ key, overlay }: Pin, mode: 'visible' | 'hidden') =>
  React.Activity
    ? createElement(React.Activity, { key, mode, children: overlay })
    : createElement(React.Fragment, { key }, overlay)

const isShown = (node: SceneNode | null): boolean => !node || (node.visible && !node.suspended && isShown(node.parent))
/** To hide such content would throw its user back to the top of the page. */
const holdsKeyboard = (element: Element) => element.querySelector(':focus-visible') !== null
const farthestFirst = (a: Pin, b: Pin) => b.distance - a.distance
