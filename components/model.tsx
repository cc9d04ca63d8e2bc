import { useMemo, type ReactNode } from 'react'
import { useModel, type UseModelOptions } from '../hooks/use-model.ts'
import type { GroupProps, MeshProps } from '../reconciler/elements/element-props.ts'
import { Group, Mesh } from '../reconciler/elements/twins.ts'
import * as check from '../src/errors/checks.ts'
import { Geometry } from '../src/geometry/geometry.ts'
import type { AnimationTarget } from '../src/rig/animation.ts'
import type { ModelPart, ModelSource } from '../src/loaders/model.ts'
import { copyMaterial } from './copy-material.ts'
import { checkName } from './model/check-name.ts'
import { useAnimation, type AnimationProps } from './model/use-animation.ts'
import { useReshaped } from './model/use-reshaped.ts'

export interface ModelProps extends GroupProps, UseModelOptions, AnimationProps {
  /** An OBJ, STL, glTF, GLB or SVG file: its URL or path, a `Blob`, or bytes. Keep a `Blob` or bytes between renders. */
  src: ModelSource
  /** Scales the model so that the longest side of its box, in the saved pose, is this many units. Default: the file's own size. */
  fit?: number
  /** Moves the middle of the model's box to this group's origin. Default: true. */
  center?: boolean
  /** The radius of an SVG file's front and back edges, in the units of `fit`. Other formats ignore it. Default: 0. */
  bevel?: number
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

/** A model file as a group of meshes. Suspends while it loads. */
export function Model(props: ModelProps): ReactNode {
  const { src, fit, center, bevel, material, parts, resolve, encoding, children, ...rest } = props
  const { animation, speed, loop, fade, onAnimationEnd, ...group } = rest
  const size = fit == null ? undefined : check.positive('Model', 'fit', fit)
  const isCentered = check.boolean('Model', 'center', center ?? true)
  const radius = check.nonNegative('Model', 'bevel', bevel ?? 0)
  const overrides = new Map(Object.entries(partsCheck('Model', 'parts', parts ?? {})))
  const model = useModel(sourceCheck('Model', 'src', src), { resolve, encoding })
  const own = useMemo(() => model.parts.map(copyPart), [model])
  const { middle, longest } = useMemo(() => measure(model.parts), [model])
  const targets = useMemo(() => own.map(({ geometry }): AnimationTarget => ({ geometry })), [own])
  for (const name of overrides.keys()) checkName('parts', name, own, 'parts')
  useAnimation(model, targets, { animation, speed, loop, fade, onAnimationEnd })
  const scale = size && longest ? size / longest : 1
  const materials = own.map(({ name }) => overrides.get(name)?.material || material)
  const reshaped = useReshaped(model.parts, radius / scale, materials.map(Boolean))
  return (
    <Group {...group}>
      <Group scale={scale} position={middle.map((coordinate) => (isCentered ? 0 - coordinate * scale : 0))}>
        {own.map((part, index) => {
          const mesh = (
            <Mesh
              key={index}
              name={part.name}
              geometry={reshaped[index] ?? part.geometry}
              {...overrides.get(part.name)}
              material={materials[index] || part.material}
            />
          )
          if (!model.rig?.isRigid(index)) return mesh
          // Clips move a group around the mesh, which leaves the mesh's own transform to `parts`.
          return (
            <Group key={index} ref={(node) => void (targets[index].node = node)}>
              {mesh}
            </Group>
          )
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
