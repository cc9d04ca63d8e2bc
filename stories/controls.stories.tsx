import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Canvas,
  FlyControls,
  OrbitControls,
  seededRandom,
  Studio,
  Sunlight,
  useMouseRotate,
  useWheelZoom,
} from 'lambent'
import type { CanvasProps, MeshNode } from 'lambent'

export default { title: 'Interaction/Controls', subcomponents: { OrbitControls, FlyControls } } satisfies Meta
type Story = StoryObj<Pick<CanvasProps, 'backend'>>

function Ring() {
  const ref = useWheelZoom({ ref: useMouseRotate<MeshNode>({ inertia: true }), min: 0.5, max: 2 })
  return (
    <mesh ref={ref} rotation={[-0.9, 0.3, 0]}>
      <torus radius={110} tube={45} segments={[14, 8]} />
      <material color="#ff8a5b" shading="phong" />
    </mesh>
  )
}

/** Drag to turn, throw to spin, and use the wheel or a pinch to zoom. No frames run while it is still. */
export const RotateAndZoom: Story = {
  render: ({ backend }) => (
    <Canvas
      backend={backend}
      background="#12131c"
      ascii={{ mode: 'fine', color: true, fontSize: 8 }}
      style={{ cursor: 'grab' }}
    >
      <Studio />
      <Ring />
    </Canvas>
  ),
}

function Town() {
  const random = seededRandom(4)
  return (
    <>
      <Sunlight direction={[0.7, -1, -1]} intensity={1.1} />
      <mesh geometry={<box from={[-190, -10, -190]} to={[190, 0, 190]} />} material={<material color="#6b7599" />} />
      {Array.from({ length: 25 }, (_, i) => {
        const x = ((i % 5) - 2) * 72
        const z = (Math.floor(i / 5) - 2) * 72
        const height = 20 + random() * (170 - Math.hypot(x, z) * 0.7)
        return (
          <mesh key={i} position={[x, height / 2, z]}>
            <box size={[44, height, 44]} />
            <material color={`hsl(${200 + height} 80% 70%)`} />
          </mesh>
        )
      })}
    </>
  )
}

/** Drag or use the arrows to turn; the wheel, a pinch, + and − to zoom; Shift, the right button or two fingers to pan. */
export const Orbit: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#12131c" ascii={{ mode: 'fine', color: true, fontSize: 8 }}>
      <camera position={[420, 420, 620]} fov={32} />
      <OrbitControls inertia limits={{ distance: [400, 1800], polar: [0, 1.5] }} />
      <Town />
    </Canvas>
  ),
}

export const OrbitOrthographic: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#12131c" ascii={{ mode: 'fine', color: true, fontSize: 8 }}>
      <camera projection="orthographic" position={[500, 500, 500]} zoom={0.9} />
      <OrbitControls autoRotate={0.2} limits={{ zoom: [0.4, 4] }} />
      <Town />
    </Canvas>
  ),
}

/** Click the picture, then fly with W, A, S, D, E and Q. Drag to look. */
export const Fly: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#12131c" ascii={{ mode: 'fine', color: true, fontSize: 8 }}>
      <camera position={[36, 110, 330]} pitch={-0.2} fov={65} />
      <FlyControls speed={120} />
      <Town />
    </Canvas>
  ),
}
