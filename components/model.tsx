import { useMemo, type ReactNode } from 'react'
import { useModel, type UseModelOptions } from '../hooks/use-model.ts'
import type { GroupProps, MeshProps } from '../reconciler/elements/element-props.ts'
import { Group, Mesh } from '../reconciler/elements/twins.ts'
import * as check from '../src/errors/checks.ts'
import { invalidProp } from '../src/errors/lambent-error.ts'
import { Geometry } from '../src/geometry/geometry.ts'
import type { ModelPart, ModelSource } from '../src/loaders/model.ts'
import { copyMaterial } from './copy-material.ts'

export interface ModelProps extends GroupProps, UseModelOptions {
  /** An OBJ, STL, glTF, GLB or SVG file: its URL or path, a `Blob`, or bytes. Keep a `Blob` or bytes between renders. */
  src: ModelSource
  /** Scales the model so that the longest side of its box is this many units. Default: the file's own size. */
  fit?: number
  /** Moves the middle of the model's box to this group's origin. Default: true. */
  center?: boolean
  /** Replaces the material of every part. Default: the file's own. */
  material?: MeshProps['material']
  /** Props for the meshes with each name, such as `{ Lid: { visible: false } }`. Default: none. */
  parts?: Readonly<Record<string, MeshProps | undefined>>
}

const sourceCheck = check.checkThat<ModelSource>(
  (value) => Boolean(value) && (typeof value === 'string' || typeof value === 'object'),
  'a URL, a Blob or bytes',
)
const partsCheck = check.checkThat<NonNullable<ModelProps['parts']>>(
  (value) => typeof value === 'object' && !Array.isArray(value),
  'an object of mesh props by name, such as { Lid: { visible: false } }',
)
const MOST_NAMES_LISTED = 20

/** A model file as a group of meshes. Suspends while it loads. */
export function Model(props: ModelProps): ReactNode {
  const { src, fit, center, material, parts, resolve, encoding, children, ...group } = props
  const size = fit == null ? undefined : check.positive('Model', 'fit', fit)
  const isCentered = check.boolean('Model', 'center', center ?? true)
  const overrides = new Map(Object.entries(partsCheck('Model', 'parts', parts ?? {})))
  const model = useModel(sourceCheck('Model', 'src', src), { resolve, encoding })
  const own = useMemo(() => model.parts.map(copyPart), [model])
  const { middle, longest } = useMemo(() => measure(model.parts), [model])
  checkNames(overrides.keys(), own)
  const scale = size && longest ? size / longest : 1
  return (
    <Group {...group}>
      <Group scale={scale} position={middle.map((coordinate) => (isCentered ? 0 - coordinate * scale : 0))}>
        {own.map((part, index) => {
          const override = overrides.get(part.name)
          return <Mesh key={index} {...part} {...override} material={override?.material || material || part.material} />
        })}
      </Group>
      {children}
    </Group>
  )
}

/** Edits to one `<Model>` must not show in another of the same file. The copy shares its arrays until it is edited. */
function copyPart({ name, geometry, material }: ModelPart): ModelPart {
  return { name, geometry: new Geometry().copy(geometry), material: copyMaterial(material) }
}

function measure(parts: ModelPart[]) {
  const spans = [0, 1, 2].map((axis) => ({
    min: parts.reduce((min, { geometry }) => Math.min(min, geometry.bounds.min[axis]), Infinity),
    max: parts.reduce((max, { geometry }) => Math.max(max, geometry.bounds.max[axis]), -Infinity),
  }))
  return {
    middle: spans.map(({ min, max }) => (min + max) / 2),
    longest: Math.max(...spans.map(({ min, max }) => max - min)),
  }
}

function checkNames(wanted: Iterable<string>, parts: ModelPart[]): void {
  for (const name of wanted) {
    if (parts.some((part) => part.name === name)) continue
    const names = [...new Set(parts.map((part) => JSON.stringify(part.name)))]
    const listed = names.slice(0, MOST_NAMES_LISTED).join(', ') + (names.length > MOST_NAMES_LISTED ? ', …' : '')
    throw invalidProp('Model', 'parts', name, `the names in the file: ${listed}`)
  }
}
