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

function Swaying({ src, place, ...looks }: { src: string; place: number } & Looks) {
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

function Shelf({ backend, ...looks }: Pick<CanvasProps, 'backend'> & Looks) {
  return (
    <Canvas
      backend={backend}
      background="#12131c"
      ascii={{ mode: 'fine', color: true, fontSize: 7 }}
      style={{ height: 400 }}
    >
      <Studio />
      <Suspense>
        {[ember, tide, pinwheel].map((src, i) => (
          <Swaying key={src} src={src} place={i - 1} {...looks} />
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

/** A `material` takes the place of gradients too. */
export const InGold: Story = {
  render: ({ backend }) => (
    <Shelf backend={backend} bevel={5} material={<material color="#ffc94d" shading="phong" />} />
  ),
}
