import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, OrbitControls, Sunlight, useFrame, useTexture, type CanvasProps, type GroupNode } from 'lambent'
import { Suspense, useRef } from 'react'
import fern from './textures/fern.png'
import { CAMERA, SKY, SUN } from './town/plan.ts'
import { Town } from './town/town.tsx'

export default {
  title: 'Components/Sunlight',
  component: Sunlight,
  argTypes: { softness: { control: { type: 'range', min: 0, max: 1, step: 0.05 } } },
} satisfies Meta

type Story = StoryObj<Pick<CanvasProps, 'backend'> & { softness: number }>

const TEXT = { mode: 'fine', color: true, fontSize: 7 } as const
const DUSK = 'linear-gradient(115deg, #ffdcae, #f6b9a4 40%, #a690c4 80%, #7f7cba)'

/** Every roof, tree and sail casts a shadow. In SVG those are polygons. Drag to look around. */
export const TownInLateSun: Story = {
  args: { softness: 0 },
  render: ({ backend, softness }) => (
    <Canvas
      backend={backend}
      ascii={{ mode: 'blocks', color: true, fontSize: 6 }}
      style={{ minHeight: 400, background: DUSK }}
    >
      <camera {...CAMERA} />
      <OrbitControls inertia limits={{ polar: [0.3, 1.45], distance: [400, 2000] }} />
      <light type="hemisphere" {...SKY} />
      <Sunlight {...SUN} softness={softness} />
      <Town />
    </Canvas>
  ),
}

function Fern() {
  return (
    <mesh position={[-125, 75, 20]} rotation={[0, -0.4, 0]}>
      <plane width={130} height={150} />
      <material color="white" map={useTexture(fern)} alphaTest={0.5} side="double" />
    </mesh>
  )
}

function SwingingSun({ softness }: { softness: number }) {
  const arm = useRef<GroupNode>(null)
  useFrame(({ time }) => void arm.current?.set({ rotation: [0, Math.sin(time / 2) * 0.5, 0] }))
  return (
    <group ref={arm}>
      <Sunlight direction={[1, -0.9, -0.8]} ambient="#9096b0" diffuse="#b8a273" softness={softness} />
    </group>
  )
}

/** A soft shadow is sharp where it touches its object, and blurs with distance. The fern's has the shape of its texture. */
export const Softness: Story = {
  args: { softness: 0.3 },
  render: ({ backend, softness }) => (
    <Canvas backend={backend} background="#262b4d" ascii={TEXT} style={{ minHeight: 400 }}>
      <camera position={[0, 380, 640]} target={[15, 10, -10]} fov={28} />
      <SwingingSun softness={softness} />
      <mesh
        position={[25, -6, -25]}
        geometry={<cylinder radius={235} height={12} segments={64} />}
        material={<material color="#f4ede4" />}
      />
      <mesh
        position={[10, 65, -70]}
        rotation={[0, -0.5, 0]}
        geometry={<box size={[44, 130, 44]} />}
        material={<material color="#ee7b5f" />}
      />
      <mesh
        position={[20, 36, 70]}
        geometry={<sphere radius={36} segments={32} />}
        material={<material color="#6f9fe8" shading="phong" smooth />}
      />
      <mesh
        position={[135, 46, 10]}
        rotation={[0, -0.6, 0]}
        geometry={<torus radius={34} tube={12} segments={[32, 12]} />}
        material={<material color="#f2c14e" smooth />}
      />
      <Suspense>
        <Fern />
      </Suspense>
    </Canvas>
  ),
}
