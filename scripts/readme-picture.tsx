// The scene at the top of the README. `npm run readme-picture` draws it on the four backends.
import { Canvas, FlatSurface, gradient, type CanvasProps } from 'lambent'
import { Fragment } from 'react'

export default function Picture() {
  return (
    <div
      style={{ display: 'grid', grid: '1fr auto / auto-flow 1fr', columnGap: 4, height: '100%', background: '#0b0a24' }}
    >
      {(['webgl', 'canvas', 'svg', 'ascii'] as const).map((backend) => (
        <Fragment key={backend}>
          <Scene backend={backend} />
          <code style={{ padding: 6, textAlign: 'center', font: '15px monospace', color: '#e6e3ff' }}>{backend}</code>
        </Fragment>
      ))}
    </div>
  )
}

function Scene({ backend }: Pick<CanvasProps, 'backend'>) {
  return (
    <Canvas backend={backend} time={3} background="#0b0a24" ascii={{ mode: 'fine', color: true, fontSize: 6 }}>
      <camera fov={22} />
      <FlatSurface />
      <mesh rotation={[0.3, 0.4, 0]} geometry={<icosphere radius={72} detail={1} />}>
        <material shading="phong" ramp={gradient('#141a66', '#1747b8', '#1e9be0', '#7deaf0', '#f2fffd')} />
      </mesh>
      <mesh rotation={[-1.15, 0.3, 0]} geometry={<torus radius={112} tube={9} segments={[48, 6]} />}>
        <material shading="phong" ramp={gradient('#a85a1c', '#ffc145', '#fff3c4')} />
      </mesh>
    </Canvas>
  )
}
