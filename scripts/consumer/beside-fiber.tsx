import { Canvas as FiberCanvas } from '@react-three/fiber'
import { Box, Canvas, Material, Mesh } from 'lambent/pure'
import { createRoot } from 'react-dom/client'

createRoot(document.getElementById('root') as HTMLElement).render(
  <>
    <FiberCanvas className="scene" flat style={{ height: 200 }}>
      <mesh castShadow>
        <boxGeometry args={[3, 3, 3]} />
        <meshBasicMaterial color="red" />
      </mesh>
    </FiberCanvas>
    <Canvas className="scene" style={{ height: 200 }}>
      <Mesh geometry={<Box size={100} />} material={<Material color="red" shading="unlit" />} />
    </Canvas>
  </>,
)

export const mistakes = [
  // @ts-expect-error `lambent/pure` declares no lowercase elements.
  <box key="undeclared" />,
  // @ts-expect-error The lowercase mesh is still react-three-fiber's, whose geometry is no element.
  <mesh key="theirs" geometry={<Box />} />,
  // @ts-expect-error Lambent's mesh has not taken on three's props.
  <Mesh key="ours" frustumCulled />,
]
