import { Canvas, useFrame, type MeshNode } from 'lambent'
import { createContext, StrictMode, use, useRef } from 'react'
import { createRoot } from 'react-dom/client'

const Theme = createContext('blue')

function Brand() {
  return <material color={use(Theme)} shading="unlit" />
}

function Cube() {
  const ref = useRef<MeshNode>(null)
  useFrame((_state, delta) => {
    if (ref.current) ref.current.rotation[1] += delta
  })
  return <mesh ref={ref} geometry={<box size={100} />} material={<Brand />} />
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Theme value="red">
      {(['webgl', 'canvas', 'svg', 'ascii'] as const).map((backend) => (
        <Canvas key={backend} className="scene" backend={backend} ascii={{ color: true }} style={{ height: 170 }}>
          <Cube />
        </Canvas>
      ))}
    </Theme>
  </StrictMode>,
)

// @ts-expect-error The lowercase elements are typed, not `any`.
export const mistake = <box size="large" />
