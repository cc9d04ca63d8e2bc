import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, GroundShadow, Label, Studio, useFrame, useTween } from 'lambent'
import type { CanvasProps, GroupNode, MeshNode, SceneEvent, Vec3 } from 'lambent'
import { useRef, useState } from 'react'

export default { title: 'Interaction/Events' } satisfies Meta
type Story = StoryObj<Pick<CanvasProps, 'backend'>>

const GEMS = { Ruby: '#ff4d6d', Amber: '#ffb703', Jade: '#2ec4a0', Sapphire: '#4895ef', Amethyst: '#b07cff' }

function Gem({ name, color, angle, chosen, onChoose }: GemProps) {
  const mesh = useRef<MeshNode>(null)
  const [hovered, setHovered] = useState(false)
  useTween({
    to: chosen ? 1.45 : hovered ? 1.2 : 1,
    duration: 0.3,
    easing: 'back',
    onUpdate: (scale) => mesh.current?.set({ scale }),
  })
  return (
    <mesh
      ref={mesh}
      position={[Math.sin(angle) * 150, 0, Math.cos(angle) * 150]}
      cursor="pointer"
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onClick={(event) => {
        event.stopPropagation()
        onChoose(name)
      }}
    >
      <icosphere radius={48} detail={0} />
      <material color={color} shading="phong" stroke={hovered ? 'white' : undefined} strokeWidth={2} />
    </mesh>
  )
}

interface GemProps {
  name: string
  color: string
  angle: number
  chosen: boolean
  onChoose(name: string): void
}

function Carousel({ chosen, onChoose }: { chosen: string; onChoose(name: string): void }) {
  const ring = useRef<GroupNode>(null)
  useFrame(({ time }) => ring.current?.set({ rotation: [0, time * 0.3, 0] }))
  return (
    <group ref={ring}>
      <GroundShadow floor={-62} opacity={0.7}>
        {Object.entries(GEMS).map(([name, color], i) => (
          <Gem key={name} name={name} color={color} angle={i * 1.257} chosen={name === chosen} onChoose={onChoose} />
        ))}
      </GroundShadow>
    </group>
  )
}

/** Hover follows the gems as they pass under a still pointer. A click beside them clears the choice. */
export const HoverAndClick: Story = {
  render: ({ backend }) => {
    const [chosen, setChosen] = useState('')
    return (
      <Canvas
        backend={backend}
        background="#272a45"
        ascii={{ mode: 'fine', color: true }}
        onPointerMissed={() => setChosen('')}
      >
        <Studio />
        <camera position={[0, 330, 760]} target={[0, 0, 0]} fov={28} />
        <Carousel chosen={chosen} onChoose={setChosen} />
        <Label position={[0, 150, 0]} size={22} color="white">
          {chosen || 'Choose a gem'}
        </Label>
      </Canvas>
    )
  },
}

function Draggable({ color, position }: { color: string; position: Vec3 }) {
  const grip = useRef<Vec3>(null)
  function grab(event: SceneEvent) {
    event.stopPropagation()
    event.setPointerCapture()
    grip.current = event.point
  }
  function follow({ node, point }: SceneEvent) {
    if (!grip.current) return
    for (let axis = 0; axis < 3; axis++) node.position[axis] += point[axis] - grip.current[axis]
    grip.current = point
  }
  const drop = () => (grip.current = null)
  return (
    <mesh
      position={position}
      rotation={[0.5, 0.6, 0]}
      cursor="grab"
      onPointerDown={grab}
      onPointerMove={follow}
      onPointerUp={drop}
      onPointerCancel={drop}
      geometry={<box size={90} />}
      material={<material color={color} />}
    />
  )
}

/** A captured pointer stays with its box however fast it moves. */
export const Drag: Story = {
  render: ({ backend }) => (
    <Canvas
      backend={backend}
      background="#12131c"
      ascii={{ mode: 'fine', color: true }}
      style={{ touchAction: 'none' }}
    >
      <Studio />
      <Draggable color="#ff4d6d" position={[-160, 0, 0]} />
      <Draggable color="#ffb703" position={[0, 0, 0]} />
      <Draggable color="#2ec4a0" position={[160, 0, 0]} />
    </Canvas>
  ),
}
