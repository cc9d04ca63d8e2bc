import type { Geometry } from '../../src/geometry/geometry.ts'
import type { Material } from '../../src/scene/material.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import type { Handlers } from '../events/handlers.ts'
import { isElement, type PartKind } from './slots.ts'

export type Props = Readonly<Record<string, unknown>>

/** What an instance needs of the root that it belongs to. */
export interface InstanceOwner {
  /** Keeps the nodes' pointer props. */
  readonly handlers: Handlers
  /** Where polygon triangulation may not be bundled: fetches it, calls back, and makes no frame until then. */
  fetchTriangulation?(then: () => void): void
}

/** React's side of one element. The engine's object knows nothing of it. */
export class Instance {
  readonly type: string
  readonly kind: 'node' | PartKind
  /** `null` for a slot, which stands for the part inside it. */
  readonly object: SceneNode | Geometry | Material | null
  readonly owner: InstanceOwner
  props: Props
  /** The value that each prop had when it was last written: see `copyValue`. */
  readonly written: Record<string, unknown> = {}
  parent: Instance | null = null
  /** Nodes and parts together, in React's order. */
  children: Instance[] | null = null
  hidden = false
  /** A mesh's bare parts, of which React knows nothing: see `isBarePart`. */
  geometry: Instance | null = null
  material: Instance | null = null

  constructor(type: string, kind: Instance['kind'], object: Instance['object'], props: Props, owner: InstanceOwner) {
    this.owner = owner
    this.type = type
    this.kind = kind
    this.object = object
    this.props = props
  }
}

/** Adds or moves a child: before another, or last. */
export function insert(parent: Instance, child: Instance, before?: Instance): void {
  if (child.parent) unlink(child.parent, child)
  const siblings = (parent.children ??= [])
  let at = before ? siblings.indexOf(before) : siblings.length
  if (before) siblings.splice(at, 0, child)
  else siblings.push(child)
  child.parent = parent
  if (child.kind !== 'node') return attachPart(parent, child.kind)
  do at++
  while (at < siblings.length && siblings[at].kind !== 'node')
  const next = at < siblings.length ? (siblings[at].object as SceneNode) : null
  ;(parent.object as SceneNode).insert(child.object as SceneNode, next)
}

export function remove(parent: Instance, child: Instance): void {
  unlink(parent, child)
  if (child.kind === 'node') (parent.object as SceneNode).remove(child.object as SceneNode)
  else attachPart(parent, child.kind)
}

/** For Suspense and Activity. */
export function setHidden(instance: Instance, hidden: boolean): void {
  instance.hidden = hidden
  if (instance.kind === 'node') (instance.object as SceneNode).suspended = hidden
  else attachPart(instance.parent, instance.kind)
}

/** Gives the mesh or scene at or above `holder` the geometry or material that its elements now describe. */
export function attachPart(holder: Instance | null, kind: PartKind): void {
  const owner = holder?.object ? holder : holder?.parent
  if (owner) (owner.object as unknown as Record<PartKind, unknown>)[kind] = findPart(owner, kind)
}

/** The last part that shows, or else the bare part or engine object given as a prop. */
function findPart(holder: Instance, kind: PartKind): unknown {
  const { children, props } = holder
  for (let i = (children?.length ?? 0) - 1; children && i >= 0; i--) {
    const child = children[i]
    const part = child.kind === kind && !child.hidden && (child.object ?? findPart(child, kind))
    if (part) return part
  }
  return holder[kind]?.object ?? ((!isElement(props[kind]) && props[kind]) || null)
}

function unlink(parent: Instance, child: Instance): void {
  parent.children?.splice(parent.children.indexOf(child), 1)
  child.parent = null
}
