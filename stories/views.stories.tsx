import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, Sunlight, useFrame, View, type CanvasHandle, type CanvasProps, type GroupNode } from 'lambent'
import { useRef, useState } from 'react'

export default { title: 'Composition/Views' } satisfies Meta

function Carousel() {
  const ref = useRef<GroupNode>(null)
  const [chosen, setChosen] = useState(0)
  useFrame(({ time }) => {
    if (ref.current) ref.current.rotation[1] = time / 3
  })
  const shapes = [
    <icosphere radius={34} detail={1} />,
    <box size={50} />,
    <cone radius={32} height={64} />,
    <tetrahedron radius={44} />,
    <cylinder radius={24} height={58} />,
  ]
  return (
    <group ref={ref}>
      <mesh
        position={[0, -40, 0]}
        geometry={<cylinder radius={145} height={12} />}
        material={<material color="#5a63a0" />}
      />
      {shapes.map((shape, index) => (
        <mesh
          key={index}
          position={[95 * Math.sin(index * 0.4 * Math.PI), 0, 95 * Math.cos(index * 0.4 * Math.PI)]}
          geometry={shape}
          material={<material color={index === chosen ? '#ff8a5c' : '#9fd8ff'} />}
          cursor="pointer"
          onClick={(event) => {
            event.stopPropagation()
            setChosen(index)
          }}
        />
      ))}
    </group>
  )
}

/** One scene and one state in three boxes. Click a shape in any of them. */
export const OneSceneThreeBoxes: StoryObj<Pick<CanvasProps, 'backend'>> = {
  render: ({ backend }) => {
    const [canvas, setCanvas] = useState<CanvasHandle | null>(null)
    return (
      <div style={{ display: 'grid', gridTemplate: '1fr 1fr / 2fr 1fr', gap: 2, height: 400, background: '#39406b' }}>
        <Canvas
          ref={setCanvas}
          backend={backend}
          background="#11132a"
          ascii={{ mode: 'fine', color: true }}
          style={{ gridRow: 'span 2' }}
        >
          <camera position={[0, 190, 380]} target={[0, -20, 0]} />
          <camera
            name="plan"
            active={false}
            projection="orthographic"
            zoom={0.6}
            position={[0, 500, 0]}
            target={[0, 0, 0]}
          />
          <camera name="close" active={false} position={[0, 70, 260]} target={[0, -10, 0]} />
          <Sunlight />
          <Carousel />
        </Canvas>
        <View of={canvas} camera="plan" backend="svg" background="#11132a" />
        <View
          of={canvas}
          camera="close"
          backend="ascii"
          background="#11132a"
          ascii={{ mode: 'fine', color: true, fontSize: 7 }}
        />
      </div>
    )
  },
}
