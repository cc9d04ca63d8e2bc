import type { ReactElement } from 'react'
import { invalidProp } from '../../src/errors/lambent-error.ts'
import { warnOfUnknownProp } from '../../src/errors/unknown-prop.ts'
import type { Shape } from '../../src/geometry/define-shape.ts'
import type { Geometry } from '../../src/geometry/geometry.ts'
import { MissingEarCutter } from '../../src/geometry/triangulate.ts'
import { Material } from '../../src/scene/material.ts'
import { emptyGeometry } from '../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import { catalogue } from '../elements/catalogue.ts'
import { EVENT_PROPS } from '../events/handlers.ts'
import { attachPart, Instance, type InstanceOwner, type Props } from './instance.ts'
import { copyValue, sameValue } from './same-value.ts'
import { GEOMETRY_SLOT, isBarePart, isElement, type PartKind } from './slots.ts'

export const NO_PROPS: Props = {}

/** Makes the engine's object for an element. It holds no resource, so a render that React discards leaks nothing. */
export function createInstance(type: string, props: Props, owner: InstanceOwner): Instance {
  const definition = catalogue().get(type)
  if (definition?.kind === 'geometry') {
    checkShapeProps(type, definition.shape, props)
    const instance = new Instance(type, 'geometry', emptyGeometry(), props, owner)
    buildShape(instance, definition.shape)
    return instance
  }
  const kind = definition?.kind ?? (type === GEOMETRY_SLOT ? 'geometry' : 'material')
  const instance = new Instance(type, kind, definition ? new definition.Class() : null, NO_PROPS, owner)
  applyProps(instance, props)
  return instance
}

/** Writes the props that differ by value from the last ones, so that plain writes to the rest survive. */
export function applyProps(instance: Instance, props: Props): boolean {
  const previous = instance.props
  instance.props = props
  if (instance.kind === 'geometry') return instance.object !== null && reshape(instance, previous)
  let changed = false
  for (const prop in previous) {
    if (!(prop in props) && applyProp(instance, prop, undefined, previous[prop])) changed = true
  }
  for (const prop in props) if (applyProp(instance, prop, props[prop], previous[prop])) changed = true
  return changed
}

function checkShapeProps(type: string, shape: Shape<object>, props: Props): void {
  if (process.env.NODE_ENV === 'production') return
  for (const prop in props) {
    if (!isReactProp(prop) && !shape.props.includes(prop)) warnOfUnknownProp(type, prop, props[prop], shape.props)
  }
}

const isReactProp = (prop: string) => prop === 'children' || prop === 'ref'

/** Returns whether the picture may have changed. */
function applyProp(instance: Instance, prop: string, value: unknown, previous: unknown): boolean {
  if (value === previous || isReactProp(prop)) return false
  const object = instance.object as SceneNode | Material | null
  if ((prop === 'geometry' || prop === 'material') && (!object || instance.type === 'mesh')) {
    return applyPart(instance, prop, value, previous)
  }
  if (!object || sameValue(value, instance.written[prop])) return false
  instance.written[prop] = copyValue(value)
  if (object.setProp(prop, value)) return true
  const isNode = instance.kind === 'node'
  if (isNode && (EVENT_PROPS.includes(prop) || prop.startsWith('aria-'))) {
    instance.owner.handlers.set(object as SceneNode, prop, value)
    // A new cursor shows with the hover test that follows a frame.
    return prop === 'cursor'
  }
  if (process.env.NODE_ENV !== 'production') {
    warnOfUnknownProp(instance.type, prop, value, [...Object.keys(object.propTable), ...(isNode ? EVENT_PROPS : [])])
  }
  return false
}

/** A `geometry` or `material` prop of a mesh, or the `material` of the scene's slot. */
function applyPart(holder: Instance, kind: PartKind, value: unknown, previous: unknown): boolean {
  const mesh = holder.object as SceneNode | null
  const bare = holder[kind]
  if (mesh && isBarePart(kind, value)) {
    if (bare?.type === value.type && value.key === (previous as ReactElement).key) return applyProps(bare, value.props)
    holder[kind] = createInstance(value.type, value.props, holder.owner)
  } else {
    const part = (!isElement(value) && value) || undefined
    // Any other element attaches itself when it mounts.
    if (!part && !bare && (!previous || isElement(previous))) return false
    holder[kind] = null
    if (mesh) mesh.setProp(kind, part)
    else if (part && !(part instanceof Material))
      throw invalidProp('Canvas', kind, part, 'a <material />, or a Material')
  }
  attachPart(holder, kind)
  return true
}

/** The geometry stays the same object, so that refs to it stay good. */
function reshape(instance: Instance, previous: Props): boolean {
  const { type, props, written } = instance
  const { shape } = catalogue().get(type) as { shape: Shape<object> }
  checkShapeProps(type, shape, props)
  if (shape.props.every((prop) => props[prop] === previous[prop] || sameValue(props[prop], written[prop]))) return false
  buildShape(instance, shape)
  return true
}

/** A shape whose polygons cannot be cut yet stays as it is until they can. */
function buildShape(instance: Instance, shape: Shape<object>): void {
  const { props, written, owner } = instance
  for (const prop of shape.props) written[prop] = copyValue(props[prop])
  try {
    ;(instance.object as Geometry).copy(shape(props))
  } catch (error) {
    if (!(error instanceof MissingEarCutter && owner.fetchTriangulation)) throw error
    owner.fetchTriangulation(() => buildShape(instance, shape))
  }
}
