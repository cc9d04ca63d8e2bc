import { Canvas, Model } from 'lambent'
import { Suspense } from 'react'

const size = { width: 300, height: 150 }
const FILES = {
  obj: '/triangle.obj',
  stl: '/triangle.stl',
  gltf: '/triangle.gltf',
  svg: '/triangle.svg',
  draco: '/triangle-draco.gltf',
  meshopt: '/triangle-meshopt.gltf',
}

// Each parser and decoder is a chunk of its own. The server cannot read these URLs, so with `ssr` it draws the fallback.
export default function Page() {
  return Object.entries(FILES).map(([id, src]) => (
    <Canvas key={id} id={id} backend="svg" ssr={size} style={size}>
      <Suspense>
        <Model src={src} fit={100} material={<material color="#c81e64" shading="unlit" />} />
      </Suspense>
    </Canvas>
  ))
}
