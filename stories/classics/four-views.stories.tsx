import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, gradient, noise, useFrame, useMouseRotate, useWheelZoom, View } from 'lambent'
import type { CanvasHandle, CanvasProps, GroupNode, MeshNode } from 'lambent'
import { useRef, useState } from 'react'

export default { title: 'Classics/Four views' } satisfies Meta

const sea = gradient('#0b1d4d', '#16408c', '#1f7fc0', '#4fd8cf', '#e8fff2')

function Island() {
  const world = useWheelZoom({ ref: useMouseRotate<GroupNode>({ inertia: true }), min: 0.5, max: 3 })
  const solid = useRef<MeshNode>(null)
  useFrame(({ time }) => {
    solid.current?.set({ rotation: [time * 0.3, time * 0.5, 0], position: [0, 40 + Math.sin(time) * 8, 0] })
  })
  return (
    <group ref={world}>
      <mesh ref={solid} position={[0, 40, 0]}>
        <icosphere radius={48} detail={1} />
        <material color="#ff5d47" shading="phong" specular="white" shininess={24} />
      </mesh>
      <mesh position={[0, -42, 0]} rotation={[-Math.PI / 2, 0, 0]}>
        <plane
          width={230}
          height={170}
          segments={[14, 10]}
          diagonals
          modifiers={[noise({ amplitude: 20, wavelength: 110, seed: 3 })]}
        />
        <material ramp={sea} side="double" />
      </mesh>
    </group>
  )
}

/** A Phong solid over noise terrain, after seen.js: one scene in four views. Drag the first to turn them all. */
export const FourViews: StoryObj<Pick<CanvasProps, 'backend'>> = {
  render: ({ backend }) => {
    const [canvas, setCanvas] = useState<CanvasHandle | null>(null)
    const look = { backend, background: '#12131c', ascii: { mode: 'fine', color: true, fontSize: 7 } } as const
    return (
      <div style={{ display: 'grid', grid: '1fr 1fr / 1fr 1fr', gap: 2, height: '100%', background: '#39415c' }}>
        <Canvas ref={setCanvas} {...look} camera="perspective" style={{ cursor: 'grab' }}>
          <camera name="perspective" position={[150, 110, 230]} target={[0, -14, 0]} fov={48} />
          <camera name="top" position={[0, 400, 0]} target={[0, 0, 0]} fov={28} />
          <camera name="front" position={[0, 30, 600]} target={[0, 10, 0]} fov={18} />
          <camera name="side" position={[-600, 30, 0]} target={[0, 10, 0]} fov={18} />
          <light type="directional" direction={[1, -1, -0.8]} ambient="#3a3a48" diffuse="#ffe9d0" intensity={0.9} />
          <light type="directional" direction={[-1, 0.2, -0.4]} diffuse="#40507a" />
          <Island />
        </Canvas>
        <View of={canvas} {...look} camera="top" />
        <View of={canvas} {...look} camera="front" />
        <View of={canvas} {...look} camera="side" />
      </div>
    )
  },
}
