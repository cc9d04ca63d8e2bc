// Each scene turns red only when its backend, the triangulation and the pointer events have all been fetched.
import { Canvas } from 'lambent/lite'
import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'

const concave = [
  [-70, -60],
  [70, -60],
  [70, 60],
  [0, 30],
  [-70, 60],
] as const

function Button() {
  const [color, setColor] = useState('blue')
  return (
    <mesh
      geometry={<extrusion outline={concave} />}
      material={<material color={color} shading="unlit" />}
      onClick={() => setColor('red')}
    />
  )
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    {(['webgl', 'canvas', 'svg', 'ascii'] as const).map((backend) => (
      <Canvas key={backend} className="scene" backend={backend} ascii={{ color: true }} style={{ height: 170 }}>
        <Button />
      </Canvas>
    ))}
  </StrictMode>,
)
