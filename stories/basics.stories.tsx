import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Canvas,
  GroundShadow,
  Studio,
  useFrame,
  useMouseRotate,
  type CanvasProps,
  type GroupNode,
  type MeshNode,
} from 'lambent'
import { useRef, type ReactNode } from 'react'

export default { title: 'Basics', component: Canvas, args: { ascii: { mode: 'fine' } } } satisfies Meta

type Story = StoryObj<CanvasProps>

/** A mesh needs only a shape. The camera, the lights and the colour all have defaults. */
export const FirstMesh: Story = {
  render: (props) => (
    <Canvas {...props}>
      <mesh rotation={[0.5, 0.6, 0]} geometry={<box size={160} />} />
    </Canvas>
  ),
}

function Gem() {
  const ref = useMouseRotate<MeshNode>({ inertia: true })
  useFrame((_, delta) => {
    if (ref.current) ref.current.rotation[1] += delta * 0.5
  })
  return (
    <mesh
      ref={ref}
      geometry={<icosphere radius={120} detail={1} />}
      material={<material color="tomato" shading="phong" />}
    />
  )
}

/** A ref is the node itself: write to it in `useFrame`, and nothing re-renders. Drag the gem to turn it. */
export const Motion: Story = {
  render: (props) => (
    <Canvas {...props}>
      <Studio />
      <GroundShadow floor={-125}>
        <Gem />
      </GroundShadow>
    </Canvas>
  ),
}

function Turning({ speed, children }: { speed: number; children: ReactNode }) {
  const ref = useRef<GroupNode>(null)
  useFrame(({ time }) => {
    if (ref.current) ref.current.rotation[2] = time * speed
  })
  return <group ref={ref}>{children}</group>
}

/** Lights are nodes too: these ride in a turning group, each with a small ball to show where it is. */
export const Lights: Story = {
  args: { background: '#0d0b1e', ascii: { mode: 'fine', color: true } },
  render: (props) => (
    <Canvas {...props}>
      <light type="ambient" ambient="#1c1a38" />
      <mesh rotation={[0.3, 0.2, 0]} geometry={<icosphere radius={95} detail={2} />} material={<material />} />
      <Turning speed={0.6}>
        {['#ff3d71', '#ffb020', '#22b8ff'].map((color, i) => (
          <group key={color} rotation={[0, 0, (i * 2 * Math.PI) / 3]}>
            <light position={[0, 120, 110]} diffuse={color}>
              <mesh geometry={<icosphere radius={6} />} material={<material color={color} shading="unlit" />} />
            </light>
          </group>
        ))}
      </Turning>
    </Canvas>
  ),
}

/** A `hemisphere` gives what faces up the colour of the sky, and what faces down that of the ground. */
export const SkyAndGround: Story = {
  args: { background: '#14161f', ascii: { mode: 'fine', color: true } },
  render: (props) => (
    <Canvas {...props}>
      <light type="hemisphere" sky="#9fdcff" ground="#c2410c" />
      <mesh
        rotation={[-0.7, 0.4, 0]}
        geometry={<torus radius={105} tube={48} segments={[40, 20]} />}
        material={<material smooth />}
      />
    </Canvas>
  ),
}

/** A light with `scope="group"` reaches only its own group, and a light inside the camera rides with it. */
export const ScopedLights: Story = {
  args: { background: '#14161f', ascii: { mode: 'fine', color: true } },
  render: (props) => (
    <Canvas {...props} material={<material shading="phong" />}>
      <camera fov={25}>
        <light diffuse="#445" />
      </camera>
      {['#ff6a3d', '#2ee6a8', '#7c8bff'].map((color, i) => (
        <group key={color} position={[(i - 1) * 190, 0, 0]}>
          <light scope="group" position={[-120, 160, 200]} diffuse={color} />
          <mesh rotation={[-0.7, 0.3, 0]} scale={0.8} geometry={<torus />} />
        </group>
      ))}
    </Canvas>
  ),
}

/** The ring is in a higher `layer`, so it is drawn over the box even where it passes behind it. */
export const Layers: Story = {
  args: { background: '#fdf6ec', ascii: { mode: 'fine', color: true, fontSize: 8 } },
  render: (props) => (
    <Canvas {...props}>
      <Studio />
      {[0, 1].map((layer) => (
        <group key={layer} position={[layer ? 150 : -150, 0, 0]}>
          <mesh rotation={[0.4, 0.7, 0]} geometry={<box size={110} />} material={<material color="#3d7ea6" />} />
          <mesh
            layer={layer}
            rotation={[-1.15, 0.25, 0]}
            geometry={<torus radius={112} tube={10} />}
            material={<material color="#ff7b54" />}
          />
        </group>
      ))}
    </Canvas>
  ),
}

/** `pixelScale` draws chunky pixels. */
export const ChunkyPixels: Story = {
  args: { background: '#1d2b53', pixelScale: 6 },
  render: (props) => (
    <Canvas {...props}>
      <Studio />
      <Gem />
    </Canvas>
  ),
}
