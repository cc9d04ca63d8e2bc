import { createElement, Fragment, type ReactElement, type ReactNode } from 'react'
import { jsxs } from 'react/jsx-runtime'
import { catalogue } from '../elements/catalogue.ts'
import type { Props } from './instance.ts'

/** The two things that attach to a mesh rather than being its child nodes. */
export type PartKind = 'geometry' | 'material'

/** Host elements of our own. Each holds whatever a `geometry` or `material` prop renders, so that it can be checked. */
export const GEOMETRY_SLOT = 'geometry prop'
export const MATERIAL_SLOT = 'material prop'

export const isElement = (value: unknown): value is ReactElement =>
  typeof value === 'object' && value !== null && '$$typeof' in value

/** What React reconciles under an element. A mesh's three places are fixed, so that filling one remounts no other. */
export function getChildren(type: string, props: Props): ReactNode {
  const children = props.children as ReactNode
  if (type === MATERIAL_SLOT && 'material' in props) return isElement(props.material) ? props.material : null
  if (type !== 'mesh') return children
  const geometry = fillSlot('geometry', GEOMETRY_SLOT, props.geometry)
  const material = fillSlot('material', MATERIAL_SLOT, props.material)
  if (!geometry && !material && children === undefined) return null
  return jsxs(Fragment, { children: [geometry, material, children] })
}

/**
 * Whether a prop holds a bare element of the right kind, such as `<box size={2} />`. With no state and no ref it needs
 * nothing from React, so the mesh keeps it itself, and costs one fiber instead of five.
 */
export function isBarePart(kind: PartKind, value: unknown): value is ReactElement<Props, string> {
  if (!isElement(value) || catalogue().get(value.type as string)?.kind !== kind) return false
  const props = value.props as Props
  return !('ref' in props) && props.children === undefined
}

const fillSlot = (kind: PartKind, slot: string, value: unknown): ReactNode =>
  isElement(value) && !isBarePart(kind, value) ? createElement(slot, null, value) : null
