import { Label, useFrame, type GroupNode, type MeshNode } from 'lambent'
import { render, type TerminalOptions } from 'lambent/terminal'
import { useRef } from 'react'

const MOONS = ['#5eead4', '#a78bfa', '#fde047']

function Orrery() {
  const ring = useRef<MeshNode>(null)
  const moons = useRef<GroupNode>(null)
  useFrame(({ time }) => {
    ring.current?.set({ rotation: [time * 0.7 - 0.9, time * 0.4 + 0.3, 0] })
    moons.current?.set({ rotation: [0.35, time * 0.6 + 0.4, 0] })
  })
  return (
    <>
      <camera position={[0, 0, 900]} fov={26} />
      <mesh ref={ring}>
        <torus radius={100} tube={42} segments={[48, 24]} />
        <material color="#ff7a59" shading="phong" smooth />
      </mesh>
      <group ref={moons}>
        {MOONS.map((color, i) => (
          <group key={color} rotation={[0, (i * 2 * Math.PI) / MOONS.length, 0]}>
            <mesh position={[235, 0, 0]}>
              <icosphere radius={48} detail={0} />
              <material color={color} />
            </mesh>
          </group>
        ))}
      </group>
      <Label position={[0, -190, 0]} color="#94a3b8">
        Lambent · Ctrl-C to leave
      </Label>
    </>
  )
}

render(<Orrery />, { mode: (process.argv[2] ?? 'fine') as TerminalOptions['mode'] })
