import type { AriaAttributes } from 'react'
import { callback, string } from '../../src/errors/checks.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import { Signal } from '../../src/scene/signal.ts'
import type { EventProps, InputType } from './types.ts'

export type HandlerName = Exclude<keyof EventProps, keyof AriaAttributes | 'cursor' | 'onFocus' | 'onBlur'>

/** The prop that hears each DOM event. */
export const HANDLER_OF: Record<InputType, HandlerName> = {
  click: 'onClick',
  dblclick: 'onDoubleClick',
  contextmenu: 'onContextMenu',
  wheel: 'onWheel',
  pointerdown: 'onPointerDown',
  pointerup: 'onPointerUp',
  pointermove: 'onPointerMove',
  pointercancel: 'onPointerCancel',
  pointerleave: 'onPointerLeave',
}

const POINTER_PROPS: readonly string[] = /* @__PURE__ */ (() => [
  ...Object.values(HANDLER_OF),
  'onPointerEnter',
  'onPointerMissed',
  'cursor',
])()

export const EVENT_PROPS: readonly string[] = /* @__PURE__ */ POINTER_PROPS.concat('aria-label', 'onFocus', 'onBlur')

/** The event props of a scene's nodes, which all its views share. */
export class Handlers {
  /** The props that some node has had. While there are none, nothing is picked. */
  readonly used = new Set<string>()
  /** Emitted when `used` grows. */
  readonly grown = new Signal()
  private readonly props = new WeakMap<SceneNode, Record<string, unknown>>()
  /** A node's `aria-*` props, in a new object at each change. */
  readonly aria = new WeakMap<SceneNode, AriaAttributes>()

  of(node: SceneNode): EventProps {
    return this.props.get(node) ?? {}
  }

  set(node: SceneNode, prop: string, value: unknown): void {
    if (prop.startsWith('aria-')) this.aria.set(node, { ...this.aria.get(node), [prop]: value })
    if (!EVENT_PROPS.includes(prop)) return
    const props = this.of(node) as Record<string, unknown>
    props[prop] = value ? (prop.startsWith('on') ? callback : string)(node.element, prop, value) : undefined
    this.props.set(node, props)
    if (!value || this.used.has(prop)) return
    this.used.add(prop)
    this.grown.emit()
  }

  /** Whether the node, or a group above it, has a pointer prop. */
  hears(node: SceneNode | null): boolean {
    if (!node) return false
    const props = this.props.get(node)
    return (props && POINTER_PROPS.some((prop) => props[prop])) || this.hears(node.parent)
  }
}
