import { LambentError } from '../../src/errors/lambent-error.ts'
import { catalogue } from '../elements/catalogue.ts'
import type { Dispatcher } from '../events/dispatcher.ts'
import { applyProps, checkShapeProps } from './apply-props.ts'
import { Instance, type Props } from './instance.ts'
import { GEOMETRY_SLOT, MATERIAL_SLOT } from './slots.ts'

export const NO_PROPS: Props = {}

/** Makes the engine's object for an element. It holds no resource, so a render that React discards leaks nothing. */
export function createInstance(type: string, props: Props, parentType: string, dispatcher: Dispatcher): Instance {
  const definition = catalogue().get(type)
  if (definition) checkPlace(type, definition.kind, parentType)
  if (definition?.kind === 'geometry') {
    checkShapeProps(type, definition.shape, props)
    return new Instance(type, 'geometry', definition.shape(props), props, dispatcher)
  }
  const kind = definition?.kind ?? kindOfSlot(type) ?? refuseUnknown(type)
  const instance = new Instance(type, kind, definition ? new definition.Class() : null, NO_PROPS, dispatcher)
  applyProps(instance, props)
  return instance
}

const kindOfSlot = (type: string) => (type === GEOMETRY_SLOT ? 'geometry' : type === MATERIAL_SLOT ? 'material' : null)

function checkPlace(type: string, kind: Instance['kind'], parentType: string): void {
  if (parentType === 'mesh') return
  const wanted = kindOfSlot(parentType) ?? catalogue().get(parentType)?.kind ?? 'node'
  if (kindOfSlot(parentType) ? kind === wanted : kind === 'node' && wanted === 'node') return
  const place = kindOfSlot(parentType) ? `the ${parentType}` : `<${parentType}>`
  const fix = kind === 'node' ? 'Make it a child of <mesh>, <group> or <Canvas>' : `Use <mesh ${kind}={<${type} />} />`
  throw new LambentError(`<${type}> cannot go in ${place}. ${fix}.`)
}

function refuseUnknown(type: string): never {
  const known = [...catalogue().keys()].join(', ')
  throw new LambentError(
    `<${type}> is not a scene element. Put HTML and SVG outside <Canvas>, or use one of: ${known}.`,
  )
}
