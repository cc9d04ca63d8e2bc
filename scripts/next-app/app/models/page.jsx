import { Canvas, Model } from 'lambent'
import { Suspense } from 'react'

const size = { width: 300, height: 150 }

// Each format's parser is a chunk of its own. The server cannot read these URLs, so with `ssr` it draws the fallback.
export default function Page() {
  return ['obj', 'stl', 'gltf', 'svg'].map((format) => (
    <Canvas key={format} id={format} backend="svg" ssr={size} style={size}>
      <Suspense>
        <Model src={`/triangle.${format}`} fit={100} material={<material color="#c81e64" shading="unlit" />} />
      </Suspense>
    </Canvas>
  ))
}
