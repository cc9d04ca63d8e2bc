import { LambentError } from '../../src/errors/lambent-error.ts'
import { catalogue } from '../elements/catalogue.ts'
import { GEOMETRY_SLOT, MATERIAL_SLOT } from './slots.ts'

const kindOfSlot = (type: string) => (type === GEOMETRY_SLOT ? 'geometry' : type === MATERIAL_SLOT ? 'material' : null)

/** Throws unless `type` is an element, and one that may go in its parent. */
export function checkPlace(type: string, parentType: string): void {
  if (kindOfSlot(type)) return
  const kind = catalogue().get(type)?.kind ?? refuseUnknown(type)
  if (parentType === 'mesh') return
  const slot = kindOfSlot(parentType)
  if (slot ? kind === slot : kind === 'node' && (catalogue().get(parentType)?.kind ?? 'node') === 'node') return
  const place = slot ? `the ${parentType}` : `<${parentType}>`
  const fix = kind === 'node' ? 'Make it a child of <mesh>, <group> or <Canvas>' : `Use <mesh ${kind}={<${type} />} />`
  throw new LambentError(`<${type}> cannot go in ${place}. ${fix}.`)
}

function refuseUnknown(type: string): never {
  const known = [...catalogue().keys()].join(', ')
  throw new LambentError(
    `<${type}> is not a scene element. Put HTML and SVG outside <Canvas>, or use one of: ${known}.`,
  )
}
