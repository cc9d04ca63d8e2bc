import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, Fit, GroundShadow, Html, OrbitControls, Studio, type CanvasProps } from 'lambent'
import { useState } from 'react'
import { Order } from './order.tsx'
import './product.css'
import { Site } from './site.tsx'

export default { title: 'Pages/Product', tags: ['!autodocs'] } satisfies Meta

const TEXT = { mode: 'fine', color: true, fontSize: 8 } as const
const FINISHES = { Clay: '#e2683f', Moss: '#5f8a68', Tide: '#3f6fd1', Chalk: '#ebe6dc' }
const FEATURES = [
  { name: 'Driver', position: [-54, 26, 40], text: 'A 90 mm driver that fills a kitchen.' },
  { name: 'Dial', position: [62, -30, 46], text: 'One brass dial: turn for volume, press to pause.' },
  { name: 'Port', position: [0, 0, -36], text: 'A port at the back, for bass down to 55 Hz.' },
]
// prettier-ignore
const CONE = [[38, 0], [36, 4], [32, 4], [30, 2.5], [14, 0.5], [11, 3], [6, 4.6], [0, 5]]
const BRASS = <material color="#d9b26a" shading="phong" shininess={30} smooth />
const RUBBER = <material color="#26262b" shading="phong" specular="#333" smooth />

function Speaker({ color }: { color: string }) {
  const shell = <material color={color} shading="phong" specular="#222" smooth />
  return (
    <>
      <mesh geometry={<box size={[170, 108, 68]} radius={16} />} material={shell} />
      <group position={[-28, 0, 34]} rotation={[Math.PI / 2, 0, 0]}>
        <mesh material={RUBBER} geometry={<lathe segments={40} profile={CONE} />} />
        <mesh
          rotation={[Math.PI / 2, 0, 0]}
          geometry={<torus radius={39} tube={2.5} segments={[40, 8]} />}
          material={BRASS}
        />
      </group>
      <mesh geometry={<pipe from={[52, -20, 34]} to={[52, -20, 45]} radius={14} segments={28} />} material={BRASS} />
      {[12, 22, 32].map((y) => (
        <mesh key={y} geometry={<pipe from={[38, y, 33.5]} to={[66, y, 33.5]} radius={2} />} material={RUBBER} />
      ))}
      <mesh position={[0, 52, 0]} scale={[1, 0.7, 2]} material={RUBBER}>
        <torus radius={52} tube={4} sweep={Math.PI} segments={[24, 10]} />
      </mesh>
      <mesh geometry={<pipe from={[0, 0, -34]} to={[0, 0, -35]} radius={20} segments={28} />} material={RUBBER} />
    </>
  )
}

/** Drag it round, or use the arrows. Its hotspots are real buttons, which hide as they turn away. */
export const Product: StoryObj<Pick<CanvasProps, 'backend'>> = {
  render: function Product({ backend }) {
    const [color, setColor] = useState(FINISHES.Clay)
    const [shown, show] = useState(FEATURES[0])
    return (
      <Site name="Hearth" color={color}>
        <article className="product">
          <figure>
            <Canvas backend={backend} ascii={TEXT} aria-label="The speaker. Drag it or use the arrows to turn it.">
              <camera position={[320, 220, 800]} target={[0, 0, 0]} fov={24} />
              <Studio />
              <OrbitControls inertia scroll zoom={false} pan={false} limits={{ polar: [1.2, 1.5] }} />
              <Fit shape="cylinder" padding={18}>
                <GroundShadow children={<Speaker color={color} />} />
                {FEATURES.map((feature) => (
                  <Html key={feature.name} position={feature.position} occlude>
                    <button aria-label={feature.name} aria-pressed={feature === shown} onClick={() => show(feature)} />
                  </Html>
                ))}
              </Fit>
            </Canvas>
            <figcaption aria-live="polite">{shown.text}</figcaption>
          </figure>
          <Order finishes={FINISHES} color={color} onColor={setColor} />
        </article>
      </Site>
    )
  },
}
