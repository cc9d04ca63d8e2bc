import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Canvas,
  Label,
  useFrame,
  useMouseRotate,
  useScene,
  type AsciiOptions,
  type CanvasProps,
  type GroupNode,
} from 'lambent'
import { useRef } from 'react'

export default { title: 'Text art', globals: { backend: 'ascii' } } satisfies Meta

type Story = StoryObj<Pick<CanvasProps, 'backend'> & AsciiOptions>

function StillLife() {
  const dragged = useMouseRotate<GroupNode>({ inertia: true })
  const ring = useRef<GroupNode>(null)
  const solids = useRef<GroupNode>(null)
  useFrame(({ time }) => {
    ring.current?.set({ rotation: [time * 0.4 - 0.9, time * 0.25 + 0.4, 0] })
    for (const solid of solids.current?.children ?? []) solid.set({ rotation: [0.5 + time * 0.2, 0.6 + time * 0.3, 0] })
  })
  return (
    <group ref={dragged}>
      <group ref={ring}>
        <mesh>
          <torus radius={105} tube={46} segments={[48, 24]} />
          <material color="#ff8a65" shading="phong" smooth />
        </mesh>
      </group>
      <group ref={solids}>
        <mesh position={[-245, 0, 0]}>
          <box size={100} />
          <material color="#5eead4" />
        </mesh>
        <mesh position={[245, 0, 0]}>
          <tetrahedron radius={85} />
          <material color="#c4b5fd" wireframe />
        </mesh>
      </group>
    </group>
  )
}

function Stage() {
  const { width, height } = useScene(({ size }) => size)
  // In a narrow box the camera steps back, to keep all three in view.
  const distance = 1200 * Math.max(1, (1.5 * height) / (width || 1))
  return (
    <>
      <camera position={[0, 0, distance]} fov={21} />
      <light type="directional" direction={[0.55, -0.55, -0.65]} diffuse="#ddd" ambient="#44444f" />
      <StillLife />
    </>
  )
}

export const Playground: Story = {
  args: { mode: 'fine', color: true, fontSize: 11, charset: '', dither: false },
  argTypes: {
    mode: { control: 'inline-radio', options: ['fine', 'shade', 'edges', 'blocks', 'braille'] },
    fontSize: { control: { type: 'range', min: 5, max: 24 } },
  },
  render: ({ backend, mode, color, fontSize, charset, dither }) => (
    <Canvas
      backend={backend}
      ascii={{ mode, color, fontSize, dither, charset: charset || undefined }}
      background="#0b0d14"
      style={{ minHeight: 400 }}
    >
      <Stage />
    </Canvas>
  ),
}

const MODES = ['fine', 'shade', 'edges', 'blocks', 'braille'] as const

export const EveryMode: Story = {
  render: ({ backend }) => (
    <div style={{ display: 'grid', gridTemplate: '50vh 50vh / repeat(3, 1fr)', background: '#0b0d14' }}>
      {MODES.map((mode) => (
        <Canvas key={mode} backend={backend} ascii={{ mode, color: true, columns: 100 }} background="#0b0d14">
          <Stage />
          <Label position={[0, -200, 0]} color="white">
            {mode}
          </Label>
        </Canvas>
      ))}
    </div>
  ),
}

export const InkOnPaper: Story = {
  render: ({ backend }) => (
    <div
      style={{ display: 'grid', gridTemplate: '50vh 50vh / repeat(3, 1fr)', background: '#faf6ee', color: '#292524' }}
    >
      {MODES.map((mode) => (
        <Canvas key={mode} backend={backend} ascii={{ mode, columns: 100 }}>
          <Stage />
        </Canvas>
      ))}
    </div>
  ),
}

export const OwnCharacters: Story = {
  render: ({ backend }) => (
    <Canvas
      backend={backend}
      ascii={{ charset: '·∙○●', color: true, dither: true }}
      background="#0b0d14"
      style={{ minHeight: 400 }}
    >
      <Stage />
      <mesh position={[-230, 140, 0]}>
        <sphere radius={42} />
        <material color="#fb7185" glyph="♥" shading="unlit" />
      </mesh>
      <Label position={[0, -195, 0]} color="white">
        {'<文字> & 𝕃'}
      </Label>
    </Canvas>
  ),
}
