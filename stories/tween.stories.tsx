import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Canvas,
  GroundShadow,
  Label,
  Studio,
  useTween,
  type CanvasProps,
  type Easing,
  type Material,
  type MeshNode,
} from 'lambent'
import { useRef } from 'react'

export default { title: 'Interaction/Tween' } satisfies Meta
type Story = StoryObj<Pick<CanvasProps, 'backend'>>

const EASINGS = ['linear', 'in', 'out', 'inOut', 'sine', 'back', 'elastic', 'bounce'] as const

function Runner({ easing, color }: { easing: Easing; color: string }) {
  const ball = useRef<MeshNode>(null)
  useTween({
    from: [-120, 0, 0],
    steps: [{ to: [180, 0, 0] }, { to: [-120, 0, 0], delay: 0.5 }, { to: [-120, 0, 0], duration: 0.5 }],
    duration: 1.5,
    easing,
    repeat: Infinity,
    onUpdate: (position) => ball.current?.set({ position }),
  })
  return <mesh ref={ball} geometry={<icosphere radius={16} detail={1} />} material={<material color={color} />} />
}

export const Easings: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#12131c" ascii={{ mode: 'fine', color: true }}>
      <Studio />
      <camera projection="orthographic" />
      {EASINGS.map((easing, row) => (
        <group key={easing} position={[0, 147 - row * 42, 0]}>
          <Label position={[-160, 0, 0]} align="right" color="#d5d9f0">
            {easing}
          </Label>
          <mesh
            geometry={<geometry vertices={[-120, 0, -20, 180, 0, -20]} lines={[0, 1]} />}
            material={<material color="#4a5270" />}
          />
          <Runner easing={easing} color={`hsl(${row * 40} 90% 68%)`} />
        </group>
      ))}
    </Canvas>
  ),
}

function Tumbler() {
  const mesh = useRef<MeshNode>(null)
  const material = useRef<Material>(null)
  const timing = { duration: 1.2, repeat: Infinity, yoyo: true }
  useTween({
    ...timing,
    from: [0.5, 0.6, 0],
    steps: [{ to: [0.5, 2.2, 0] }, { to: [2.1, 2.2, 0] }, { to: [2.1, 2.2, 1.6], easing: 'bounce' }],
    onUpdate: (rotation) => mesh.current?.set({ rotation }),
  })
  useTween({
    ...timing,
    from: 'tomato',
    steps: [{ to: 'gold' }, { to: 'turquoise' }, { to: 'orchid' }],
    onUpdate: (color) => material.current?.set({ color }),
  })
  return <mesh ref={mesh} geometry={<box size={160} />} material={<material ref={material} />} />
}

export const Sequence: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#272a45" ascii={{ mode: 'fine', color: true }}>
      <Studio />
      <GroundShadow floor={-140} opacity={0.7}>
        <Tumbler />
      </GroundShadow>
    </Canvas>
  ),
}
