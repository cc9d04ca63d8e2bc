import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, Studio, useFrame, type CanvasProps, type GroupNode } from 'lambent'
import { useRef, type ReactNode } from 'react'

export default { title: 'Backends' } satisfies Meta

function Tangle() {
  const ref = useRef<GroupNode>(null)
  useFrame(({ time }) => {
    if (ref.current) ref.current.rotation = [0.45, 0.5 + time * 0.3, 0]
  })
  return (
    <group ref={ref}>
      <mesh geometry={<box size={96} />} material={<material color="#ff7a59" />} />
      <mesh rotation={[0.8, 0.6, 0.3]} geometry={<box size={96} />} material={<material color="#ffd166" />} />
      <mesh geometry={<box size={[240, 14, 36]} />} material={<material color="#4cc9f0" />} />
    </group>
  )
}

function Panel({ caption, children }: { caption: string; children: ReactNode }) {
  return (
    <figure style={{ margin: 0, position: 'relative', minHeight: 0, color: '#c9cbe8' }}>
      {children}
      <figcaption style={{ position: 'absolute', left: 12, top: 8, font: '13px monospace' }}>{caption}</figcaption>
    </figure>
  )
}

const grid = { display: 'grid', grid: 'auto-flow 1fr / 1fr 1fr', gap: 2, height: '100%' }

/** Changing `backend` changes the medium and nothing else. */
export const SideBySide: StoryObj = {
  render: () => (
    <div style={grid}>
      {(['webgl', 'canvas', 'svg', 'ascii'] as const).map((backend) => (
        <Panel key={backend} caption={backend}>
          <Canvas backend={backend} background="#15172b" ascii={{ mode: 'fine', color: true, fontSize: 7 }}>
            <Studio />
            <camera position={[0, 0, 420]} fov={30} />
            <Tangle />
          </Canvas>
        </Panel>
      ))}
    </div>
  ),
}

/** Sorting by centroid cannot draw faces that cross. WebGL and text always use a depth buffer, so they show SVG here. */
export const SortedAgainstExact: StoryObj<Pick<CanvasProps, 'backend'>> = {
  render: ({ backend }) => (
    <div style={grid}>
      {(['depth', 'exact'] as const).map((ordering) => (
        <Panel key={ordering} caption={`ordering="${ordering}"`}>
          <Canvas backend={backend === 'canvas' ? 'canvas' : 'svg'} ordering={ordering} background="#15172b">
            <Studio />
            <camera position={[0, 0, 420]} horizontalFov={38} />
            <Tangle />
          </Canvas>
        </Panel>
      ))}
    </div>
  ),
}
