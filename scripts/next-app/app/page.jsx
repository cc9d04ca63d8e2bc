import { Box, Canvas, FlatSurface, Mesh } from 'lambent'
import { Brand, Theme } from './theme.jsx'

const size = { width: 600, height: 150 }

// A Server Component, so every element here crosses to the client as data.
export default function Page() {
  return (
    <Theme color="#c81e64">
      {['webgl', 'canvas', 'svg', 'ascii'].map((backend) => (
        <Canvas key={backend} className="drawn" backend={backend} ssr={size} style={size} time={1}>
          <FlatSurface />
          <mesh position={[-60, 0, 60]} geometry={<box size={30} />} material={<Brand />} />
          <Mesh position={[60, 0, 60]} geometry={<Box size={30} />} />
        </Canvas>
      ))}
      <Canvas className="empty" style={size}>
        <FlatSurface />
      </Canvas>
      <p>The page goes on.</p>
    </Theme>
  )
}
