import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Canvas,
  Label,
  Material,
  gradient,
  Studio,
  toon,
  useFrame,
  useScene,
  type CanvasProps,
  type MaterialProps,
  type MeshNode,
  type MeshProps,
} from 'lambent'
import { useRef } from 'react'

export default { title: 'Materials', component: Material } satisfies Meta

type Story = StoryObj<Pick<CanvasProps, 'backend'> & MaterialProps>

function Spinning(props: MeshProps) {
  const ref = useRef<MeshNode>(null)
  useFrame(({ time }) => {
    if (ref.current) ref.current.rotation = [0.5, 0.4 + time * 0.3, 0]
  })
  return <mesh ref={ref} {...props} />
}

/** Try any prop in the controls. */
export const Playground: Story = {
  args: { color: '#ff7a59', shading: 'phong', smooth: false, opacity: 1, wireframe: false, shininess: 15, rim: 0 },
  render: ({ backend, ...material }) => (
    <Canvas backend={backend} background="#15172b" ascii={{ mode: 'fine', color: true }}>
      <Studio />
      <Spinning scale={1.4} geometry={<torus />} material={<material {...material} />} />
    </Canvas>
  ),
}

function Swatches({ looks, detail }: { looks: Record<string, MaterialProps>; detail: number }) {
  const { width, height } = useScene(({ size }) => size)
  const cell = Math.min(width / 3, height / 2)
  return Object.entries(looks).map(([name, look], i) => (
    <group key={name} position={[((i % 3) - 1) * cell, (i < 3 ? 0.55 : -0.42) * cell, 0]}>
      <Spinning
        scale={cell * 0.34}
        geometry={<icosphere radius={1} detail={detail} />}
        material={<material {...look} />}
      />
      <Label position={[0, -cell * 0.44, 0]} size={14} color="#c9cbe8">
        {name}
      </Label>
    </group>
  ))
}

export const Shading: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#15172b" ascii={{ mode: 'fine', color: true }}>
      <camera fov={15} />
      <Swatches
        detail={2}
        looks={{
          lambert: { color: '#ff7a59' },
          phong: { color: '#4f8cff', shading: 'phong' },
          'smooth metal': { color: '#d9a521', shading: 'phong', smooth: true, metallic: true, specular: 'white' },
          hsl: { color: '#2ed9a3', shading: 'hsl' },
          ramp: { ramp: gradient('#1b0f3b', '#5b1d7a', '#e0457b', '#ffd98a') },
          toon: { smooth: true, ramp: toon('#17324d', '#1f6f8b', '#58b7c4', '#d8f6f0') },
        }}
      />
    </Canvas>
  ),
}

/** `rim` colours a surface as it turns edge-on, which lifts a dark object off a dark page. */
export const Rim: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#15172b" ascii={{ mode: 'fine', color: true }}>
      <Studio fov={15} />
      <Swatches
        detail={2}
        looks={{
          none: { color: '#23263f', smooth: true },
          'rim={0.6}': { color: '#23263f', smooth: true, rim: 0.6 },
          'rim="cyan"': { color: '#23263f', smooth: true, rim: 'cyan' },
          velvet: { color: '#7a1238', smooth: true, rim: '#ff9ab5' },
          glaze: { color: '#1447a8', smooth: true, shading: 'phong', shininess: 80, rim: '#bfe3ff' },
          facets: { color: '#3b1d8a', rim: '#ffb454' },
        }}
      />
    </Canvas>
  ),
}

export const LinesAndPoints: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#0a0d14" ascii={{ mode: 'braille', color: true, fontSize: 8 }}>
      <camera fov={15} />
      <Swatches
        detail={1}
        looks={{
          wireframe: { color: '#5dffb0', wireframe: true },
          stroke: { color: '#c98a1e', stroke: '#fff6dc', strokeWidth: 1.5 },
          'hidden lines': { color: '#0a0d14', shading: 'unlit', stroke: '#7cc4ff', strokeWidth: 1.5 },
          points: { color: '#ff6b9d', points: true, pointSize: 6 },
          'outlined points': { color: '#c3a6ff', points: 'outlined', pointSize: 9, wireframe: true },
          additive: { color: '#ff5a1f', blending: 'additive', points: true, pointSize: 26, opacity: 0.4 },
        }}
      />
    </Canvas>
  ),
}

const octahedron = {
  vertices: [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]], // prettier-ignore
  faces: [[0, 2, 4], [2, 1, 4], [1, 3, 4], [3, 0, 4], [2, 0, 5], [1, 2, 5], [3, 1, 5], [0, 3, 5]], // prettier-ignore
}
const hues = (count: number) => Array.from({ length: count }, (_, i) => `oklch(0.78 0.17 ${(i * 360) / count})`)

export const FaceAndVertexColours: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#15172b" ascii={{ mode: 'fine', color: true }}>
      <Studio />
      <Spinning position={[-150, 0, 0]} scale={130} geometry={<geometry {...octahedron} faceColors={hues(8)} />} />
      <Spinning position={[150, 0, 0]} scale={130} geometry={<geometry {...octahedron} vertexColors={hues(6)} />} />
    </Canvas>
  ),
}
