import { callback, string } from '../../src/errors/checks.ts'
import { Signal } from '../../src/geometry/signal.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import type { EventProps } from './types.ts'

/** The event props of a scene's nodes. */
export class Handlers {
  /** The props that some node has had. While there are none, nothing is picked. */
  readonly used = new Set<string>()
  /** Emitted when `used` grows. */
  readonly grown = new Signal()
  private readonly props = new WeakMap<SceneNode, Record<string, unknown>>()

  of(node: SceneNode): EventProps {
    return this.props.get(node) ?? {}
  }

  set(node: SceneNode, prop: string, value: unknown): void {
    const props = this.of(node) as Record<string, unknown>
    props[prop] = value ? (prop === 'cursor' ? string : callback)(node.element, prop, value) : undefined
    this.props.set(node, props)
    if (!value || this.used.has(prop)) return
    this.used.add(prop)
    this.grown.emit()
  }

  /** Whether the node, or a group above it, has an event prop. */
  hears(node: SceneNode | null): boolean {
    return node !== null && (Object.values(this.of(node)).some(Boolean) || this.hears(node.parent))
  }
}

const byScene = /* @__PURE__ */ new WeakMap<SceneNode, Handlers>()

/** Every view of a scene shares them. */
export function handlersOf(scene: SceneNode): Handlers {
  const handlers = byScene.get(scene) ?? new Handlers()
  byScene.set(scene, handlers)
  return handlers
}
