import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, circle, OrbitControls, useFrame, type CanvasProps, type GroupNode } from 'lambent'
import { useRef, type ReactNode } from 'react'

export default { title: 'Classics/Orrery' } satisfies Meta

function Ball({ radius, color }: { radius: number; color: string }) {
  return (
    <mesh>
      <sphere radius={radius} segments={radius > 15 ? [20, 12] : [12, 8]} />
      <material color={color} smooth />
    </mesh>
  )
}

interface OrbitProps {
  radius: number
  /** Seconds for one turn. */
  period: number
  phase: number
  tilt?: number
  children: ReactNode
}

/** A tilt, a turn and a step outwards, each inside the last. */
function Orbit({ radius, period, phase, tilt = 0, children }: OrbitProps) {
  const arm = useRef<GroupNode>(null)
  useFrame(({ time }) => arm.current?.set({ rotation: [0, phase + (time / period) * 2 * Math.PI, 0] }))
  return (
    <group rotation={[0, 0, tilt]}>
      <mesh rotation={[Math.PI / 2, 0, 0]}>
        <geometry {...circle({ radius, segments: 64 })} />
        <material color="#454c70" />
      </mesh>
      <group ref={arm}>
        <group position={[radius, 0, 0]}>{children}</group>
      </group>
    </group>
  )
}

/** Smooth spheres under nested transforms, after Canvastastic. */
export const Orrery: StoryObj<Pick<CanvasProps, 'backend'>> = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#0a0b14" ascii={{ mode: 'fine', color: true, fontSize: 8 }}>
      <camera position={[0, 320, 470]} horizontalFov={62} />
      <OrbitControls target={[0, -20, 0]} inertia scroll />
      <light position={[-300, 400, 500]} ambient="#333" diffuse="#ddd" />
      <Ball radius={58} color="#ffc247" />
      <Orbit radius={105} period={7} phase={3.6} tilt={0.12}>
        <Ball radius={18} color="#ff6b57" />
      </Orbit>
      <Orbit radius={205} period={24} phase={5.4}>
        <Ball radius={34} color="#4aa8ff" />
        <Orbit radius={62} period={5} phase={2.8} tilt={-0.4}>
          <Ball radius={12} color="#e6e9f5" />
          <Orbit radius={21} period={1.6} phase={1} tilt={0.9}>
            <Ball radius={5} color="#ff8fd0" />
          </Orbit>
        </Orbit>
      </Orbit>
      <Orbit radius={205} period={24} phase={2.6}>
        <Ball radius={38} color="#3fdba7" />
        <Orbit radius={60} period={4} phase={4} tilt={0.5}>
          <Ball radius={11} color="#c9a2ff" />
        </Orbit>
      </Orbit>
    </Canvas>
  ),
}
