// The scene at the top of the README. `npm run readme-picture` has each backend draw a quarter of it.
// Pacifico is by the Pacifico Project Authors, under the SIL Open Font License.
import pacifico from '@fontsource/pacifico/files/pacifico-latin-400-normal.woff2?url&no-inline'
import { Canvas, GroundShadow, Model, SolidText, Studio, type CanvasProps } from 'lambent'
import astronaut from '../stories/models/astronaut.glb?url&no-inline'

const BACKENDS = ['webgl', 'canvas', 'svg', 'ascii'] as const
const STAGE = 'linear-gradient(#0e0c26, #1d1a4a 55%, #3d3694)'
const GLOSS = { shading: 'phong', smooth: true, shininess: 40, specular: '#ccc' } as const

export default function Picture() {
  return (
    <div style={{ display: 'flex', height: '100%', color: '#e6e3ff', background: STAGE }}>
      {BACKENDS.map((backend, i) => (
        <div key={backend} style={{ position: 'relative', flex: 1, overflow: 'hidden' }}>
          <Scene backend={backend} style={{ position: 'absolute', left: `${-100 * i}%`, width: '400%' }} />
          <code
            style={{
              position: 'absolute',
              inset: 0,
              padding: '10px 14px',
              borderLeft: i ? '1px solid #fff3' : 'none',
              font: '15px monospace',
            }}
          >
            {backend}
          </code>
        </div>
      ))}
    </div>
  )
}

function Scene(props: CanvasProps) {
  return (
    <Canvas {...props} time={0.6} ascii={{ mode: 'fine', color: true, fontSize: 6 }}>
      <Studio />
      <camera position={[0, 470, 1750]} target={[0, 112, 0]} horizontalFov={37} />
      <GroundShadow floor={0} opacity={0.8}>
        <Model
          src={astronaut}
          fit={236}
          center={false}
          animation="Wave"
          position={[-478, 0, 0]}
          rotation={[0, 0.5, 0]}
        />
        <SolidText
          font={pacifico}
          size={172}
          depth={44}
          bevel={7}
          position={[-48, 75, 40]}
          material={<material {...GLOSS} color="#ff8a5c" />}
        >
          Lambent
        </SolidText>
        <mesh position={[-108, 178, -40]} rotation={[0.3, 0.4, 0]}>
          <icosphere radius={36} detail={1} />
          <material color="#8b93ff" shading="phong" />
        </mesh>
        <mesh position={[495, 44, 20]} rotation={[0, 0.45, 0]}>
          <box size={88} />
          <material color="#ffd166" />
        </mesh>
        <mesh position={[356, 104, -70]} rotation={[0, -0.55, 0]}>
          <torus radius={75} tube={29} segments={[48, 24]} />
          <material {...GLOSS} color="#5eead4" />
        </mesh>
      </GroundShadow>
    </Canvas>
  )
}
