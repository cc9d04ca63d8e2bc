import { Canvas, FlatSurface } from 'lambent/lite'

const size = { width: 600, height: 450 }

export default function Scene() {
  return (
    <Canvas className="drawn" ssr={size} style={size} time={1}>
      <FlatSurface />
    </Canvas>
  )
}
