import { useFrame, type GroupNode } from 'lambent'
import { useRef } from 'react'
import { HUB, PIECES, type Piece } from './plan.ts'

function toMesh({ color, glows, ...props }: Piece, key: number) {
  return <mesh key={key} {...props} material={<material color={color} shading={glows ? 'unlit' : 'lambert'} />} />
}

function Sails() {
  const hub = useRef<GroupNode>(null)
  useFrame(({ time }) => void hub.current?.set({ rotation: [0, 0, time * HUB.speed] }))
  return (
    <group position={HUB.position} rotation={[0, HUB.heading, 0]}>
      <group ref={hub}>{HUB.sails.map(toMesh)}</group>
    </group>
  )
}

const STILL = PIECES.map(toMesh)

export function Town() {
  return (
    <>
      {STILL}
      <Sails />
    </>
  )
}
