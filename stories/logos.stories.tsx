import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, Model, Studio, useFrame, useScene } from 'lambent'
import type { CanvasProps, GroupNode, ModelProps } from 'lambent'
import { Suspense, useRef } from 'react'
import ember from './logos/ember.svg?raw'
import pinwheel from './logos/pinwheel.svg?raw'
import tide from './logos/tide.svg?raw'

export default { title: 'Logos' } satisfies Meta

type Looks = Pick<ModelProps, 'bevel' | 'material'>
type Story = StoryObj<Pick<CanvasProps, 'backend'> & Pick<Looks, 'bevel'>>

function Swaying({ src, place, ...looks }: { src: string; place: number } & Looks & Pick<ModelProps, 'parts'>) {
  const ref = useRef<GroupNode>(null)
  const { width, height } = useScene((state) => state.size)
  const room = Math.max(1, Math.min(width / 3.2, height * 0.8))
  useFrame(({ time }) => {
    if (ref.current) ref.current.rotation[1] = 0.55 * Math.sin(time * 0.7 + 1 + place * 1.4)
  })
  return (
    <Model ref={ref} src={src} fit={room * 0.86} position={[place * room, 0, 0]} rotation={[0.15, 0, 0]} {...looks} />
  )
}

function Shelf({
  backend,
  parts,
  children,
  ...looks
}: Pick<CanvasProps, 'backend' | 'children'> & Looks & { parts?: ModelProps['parts'][] }) {
  return (
    <Canvas
      backend={backend}
      background="#12131c"
      ascii={{ mode: 'fine', color: true, fontSize: 7 }}
      style={{ height: 400 }}
    >
      {children ?? <Studio />}
      <Suspense>
        {[ember, tide, pinwheel].map((src, i) => (
          <Swaying key={src} src={src} place={i - 1} parts={parts?.[i]} {...looks} />
        ))}
      </Suspense>
    </Canvas>
  )
}

/** Three SVG files: linear and radial gradients; a clip path and see-through paint; a mask. */
export const InTheirOwnColours: Story = {
  render: ({ backend }) => <Shelf backend={backend} />,
}

/** The bevel runs around the outside of each logo, across its colours. */
export const Bevelled: Story = {
  args: { bevel: 6 },
  argTypes: { bevel: { control: { type: 'range', min: 0, max: 10, step: 0.5 } } },
  render: ({ backend, bevel }) => <Shelf backend={backend} bevel={bevel} />,
}

const gold = (color: string) => <material color={color} shading="phong" specular="#fff0b8" shininess={24} smooth />

/** The parts of a logo are level, so those that are to show in one metal are made deeper, or darker. */
const MEDALS: ModelProps['parts'][] = [
  { Core: { scale: [1, 1, 1.5], material: gold('#ffe291') } },
  {
    Sky: { material: gold('#c98f22') },
    Sun: { scale: [1, 1, 1.35], material: gold('#ffe291') },
    Swell: { scale: [1, 1, 1.7] },
    Deep: { scale: [1, 1, 2.05], material: gold('#e6a930') },
  },
  { circle: { scale: [1, 1, 1.5], material: gold('#ffe291') } },
]

/** A `material` takes the place of gradients too. */
export const InGold: Story = {
  render: ({ backend }) => (
    <Shelf backend={backend} bevel={5} material={gold('#ffc94d')} parts={MEDALS}>
      <Studio intensity={0.74} />
      {/* A light that is near lays a sheen across flat faces. */}
      <light type="point" position={[-40, 130, 260]} intensity={0.42} />
    </Shelf>
  ),
}
