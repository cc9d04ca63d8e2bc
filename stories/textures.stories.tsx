import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, createTexture, OrbitControls, Studio, Sunlight, useFrame, useScene, useTexture } from 'lambent'
import type { CanvasProps, MeshNode, MeshProps } from 'lambent'
import { Suspense, useRef } from 'react'
import crate from './textures/crate.png?url&no-inline'
import fern from './textures/fern.png?url&no-inline'
import tiles from './textures/tiles.png?url&no-inline'

export default { title: 'Textures' } satisfies Meta

type Story = StoryObj<Pick<CanvasProps, 'backend'>>

const DUSK = '#232544'

function Fern({ position }: Pick<MeshProps, 'position'>) {
  const leaf = <material map={useTexture(fern, { wrap: 'clamp' })} alphaTest={0.5} side="double" shading="unlit" />
  return (
    <group position={position}>
      <mesh position={[0, 27, 0]}>
        <cylinder radius={24} topRadius={34} height={54} segments={10} />
        <material color="#f08a66" />
      </mesh>
      {[0, 1, 2, 3, 4].map((i) => (
        <group key={i} position={[0, 48, 0]} rotation={[0, i * 1.26, 0]}>
          <group rotation={[0.35 + (i % 2) * 0.3, 0, 0]}>
            <mesh position={[0, 70, 0]} geometry={<plane width={70} height={140} />} material={leaf} />
          </group>
        </group>
      ))}
    </group>
  )
}

function Yard() {
  const wood = <material map={useTexture(crate, { filter: 'nearest' })} />
  const floor = <material map={useTexture(tiles, { repeat: 6 })} />
  return (
    <group position={[0, -60, 0]}>
      <mesh rotation={[-Math.PI / 2, 0, 0]} geometry={<disc radius={270} segments={48} />} material={floor} />
      <mesh position={[-70, 55, 0]} rotation={[0, 0.5, 0]} geometry={<box size={110} />} material={wood} />
      <mesh position={[-75, 142, 0]} rotation={[0, 0.1, 0]} geometry={<box size={64} />} material={wood} />
      <mesh position={[10, 24, 130]}>
        <icosphere radius={24} detail={2} />
        <material color="#60503c" emissive="#e09a40" />
      </mesh>
      <Fern position={[110, 0, 10]} />
    </group>
  )
}

/** Tiles that repeat, crates in pixel art, leaves that are cut out, and a lamp that glows. Drag to look around. */
export const Courtyard: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background={DUSK} ascii={{ mode: 'fine', color: true }}>
      <Sunlight direction={[1, -1, -0.3]} intensity={1.1} />
      <camera position={[0, 280, 680]} target={[0, -35, 0]} fov={34} />
      <OrbitControls />
      <Suspense>
        <Yard />
      </Suspense>
    </Canvas>
  ),
}

/** Eight by eight squares, warmer to the right and lighter towards the top. */
const chart = createTexture(
  {
    width: 8,
    height: 8,
    data: new Uint8ClampedArray(
      Array.from({ length: 64 }, (_, i) => {
        const [x, y] = [i % 8, i >> 3]
        return (x + y) % 2 ? [250, 245, 235, 255] : [40 + x * 30, 200 - y * 20, 230 - x * 20, 255]
      }).flat(),
    ),
  },
  { filter: 'nearest' },
)

function Turning(props: MeshProps) {
  const ref = useRef<MeshNode>(null)
  useFrame(({ time }) => {
    if (ref.current) ref.current.rotation = [0.5, 0.4 + time * 0.3, 0]
  })
  return <mesh ref={ref} {...props} />
}

function Charted() {
  const { width, height } = useScene(({ size }) => size)
  const cell = Math.min(width / 3, height / 2)
  const shapes = {
    box: <box />,
    sphere: <sphere segments={16} />,
    cylinder: <cylinder segments={16} />,
    cone: <cone segments={16} />,
    torus: <torus radius={60} segments={16} />,
    icosphere: <icosphere />,
  }
  return Object.entries(shapes).map(([name, shape], i) => (
    <Turning
      key={name}
      position={[((i % 3) - 1) * cell, (i < 3 ? 0.5 : -0.5) * cell, 0]}
      scale={cell / 210}
      geometry={shape}
      material={<material map={chart} smooth />}
    />
  ))
}

/** How an image lies on the built-in shapes. This one is made from pixels, with no file. */
export const OnShapes: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background={DUSK} ascii={{ mode: 'fine', color: true }}>
      <Studio fov={15} />
      <Charted />
    </Canvas>
  ),
}
