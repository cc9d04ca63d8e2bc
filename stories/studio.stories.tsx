// Source Sans is by Adobe, under the SIL Open Font License.
import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, Fit, GroundShadow, Model, OrbitControls, SolidText, Studio, useFrame } from 'lambent'
import type { CanvasProps, GroundShadowProps, MeshNode } from 'lambent'
import { Suspense, useRef, useState, type CSSProperties } from 'react'
import sourceSans from 'source-sans/WOFF2/VF/SourceSans3VF-Upright.ttf.woff2?url&no-inline'
import ember from './logos/ember.svg?raw'

export default {
  title: 'Studio',
  subcomponents: { Studio, GroundShadow },
  args: { page: 'light' },
  argTypes: { page: { control: 'inline-radio', options: ['light', 'dark'] } },
} satisfies Meta

type Args = Pick<CanvasProps, 'backend'> & { page: keyof typeof PAGES }

/** The canvases are transparent, so all of this shows through them. */
const PAGES = {
  light: { color: '#211f2b', page: '#eceaf3', card: '#ffffff', stage: 'radial-gradient(#ffffff, #e9e7f2)' },
  dark: { color: '#f1effa', page: '#101019', card: '#1c1c2a', stage: 'radial-gradient(#3b3b56, #1f1f2f)' },
}
const TEXT_ART = { mode: 'fine', color: true, fontSize: 6 } as const

const GLAZES = { Cobalt: '#635bff', Persimmon: '#ff7a59', Fern: '#2fbf8f', Chalk: '#ffffff' }

/** Part of a circle, as points of a profile or a path. */
const arc = (x: number, y: number, radius: number, from: number, to: number, steps: number) =>
  Array.from({ length: steps + 1 }, (_, i) => ((from + ((to - from) * i) / steps) * Math.PI) / 180).map((angle) => [
    x + radius * Math.cos(angle),
    y + radius * Math.sin(angle),
  ])

const FOOT = [[0, 0], [37, 0], [39, 5]] // prettier-ignore
const BODY = [[39, 5], ...arc(36, 25, 20, -75, 0, 5), [56, 44], [56, 63], [56, 82], [56, 102]] // prettier-ignore
const LIP = [[56, 102], ...arc(52.5, 106, 3.5, 0, 180, 5), [49, 102], [49, 84]] // prettier-ignore
const HANDLE = [[53, 87], ...arc(66, 61, 26, 90, -90, 20), [53, 35]].map(([x, y]) => [x, y, 0]) // prettier-ignore

function Mug({ color }: { color: string }) {
  const gloss = { smooth: true, shading: 'phong', shininess: 50, specular: 'white' } as const
  const glaze = <material {...gloss} color={color} rim={0.25} />
  return (
    <group position={[-9, 0, 0]} rotation={[0, -0.45, 0]}>
      <mesh geometry={<lathe profile={FOOT} segments={48} />} material={<material smooth color="#d9c3a5" />} />
      <mesh geometry={<lathe profile={BODY} segments={48} />} material={glaze} />
      <mesh
        geometry={<lathe profile={LIP} segments={48} />}
        material={<material {...gloss} color="#fffaf2" side="double" />}
      />
      <mesh geometry={<pipe path={HANDLE} radius={7.5} segments={14} />} material={glaze} />
      <mesh position={[0, 95, 0]} rotation={[-Math.PI / 2, 0, 0]}>
        <disc radius={49.5} segments={48} />
        <material color="#4a2a18" />
      </mesh>
    </group>
  )
}

const swatch = (color: string, chosen: boolean, card: string): CSSProperties => ({
  width: 22,
  height: 22,
  padding: 0,
  border: '1px solid #8885',
  borderRadius: '50%',
  background: color,
  color: 'inherit',
  boxShadow: chosen ? `0 0 0 2px ${card}, 0 0 0 4px currentColor` : 'none',
  cursor: 'pointer',
})

/** `<Studio>` lights the mug and `<GroundShadow>` stands it on the card. Drag to turn it, and choose a glaze. */
export const ProductCard: StoryObj<Args> = {
  render: function ProductCard({ backend, page }) {
    const [glaze, setGlaze] = useState<keyof typeof GLAZES>('Cobalt')
    const { color, card, stage, page: background } = PAGES[page]
    return (
      <div style={{ display: 'grid', placeItems: 'center', height: '100%', minHeight: 400, background, color }}>
        <article
          style={{ width: 340, borderRadius: 20, overflow: 'hidden', background: card, boxShadow: '0 12px 36px #0002' }}
        >
          <Canvas
            backend={backend}
            ascii={TEXT_ART}
            aria-label={`A mug in ${glaze}`}
            style={{ height: 280, background: stage, cursor: 'grab' }}
          >
            <Studio />
            <camera position={[0, 175, 400]} target={[0, 48, 0]} fov={26} />
            <OrbitControls inertia scroll zoom={false} pan={false} limits={{ polar: [0.7, 1.45] }} />
            <GroundShadow opacity={0.42}>
              <Mug color={GLAZES[glaze]} />
            </GroundShadow>
          </Canvas>
          <div style={{ display: 'flex', alignItems: 'center', gap: 11, padding: '16px 22px 18px' }}>
            <div style={{ flex: 1 }}>
              <h2 style={{ margin: 0, fontSize: 18 }}>Morning mug</h2>
              <p style={{ margin: '3px 0 0', fontSize: 14, opacity: 0.7 }}>{glaze}, 350 ml</p>
            </div>
            {Object.entries(GLAZES).map(([name, paint]) => (
              <button
                key={name}
                aria-label={name}
                aria-pressed={name === glaze}
                onClick={() => setGlaze(name as typeof glaze)}
                style={swatch(paint, name === glaze, card)}
              />
            ))}
          </div>
        </article>
      </div>
    )
  },
}

/** An SVG file and a word, both bevelled, in their true colours. Drag to walk around them. */
export const LogoAndWord: StoryObj<Args> = {
  render: ({ backend, page }) => (
    <Canvas
      backend={backend}
      ascii={TEXT_ART}
      aria-label="Ember"
      style={{ minHeight: 400, background: PAGES[page].stage, color: PAGES[page].color }}
    >
      <Studio />
      <camera position={[300, 190, 900]} target={[0, 0, 0]} fov={24} />
      <OrbitControls inertia scroll limits={{ polar: [0.3, 1.5] }} />
      <Suspense>
        <Fit shape="box" padding={44}>
          <GroundShadow opacity={0.6}>
            <Model src={ember} fit={170} bevel={6} position={[-90, 85, 0]} />
            <SolidText
              font={sourceSans}
              fontWeight={800}
              size={150}
              depth={24}
              position={[0, -38, 0]}
              letterSpacing={0.015}
              bevel={4}
              align="left"
              verticalAlign="bottom"
              material={
                <material color={page === 'dark' ? 'white' : '#635bff'} shading="phong" shininess={40} smooth />
              }
            >
              ember
            </SolidText>
          </GroundShadow>
        </Fit>
      </Suspense>
    </Canvas>
  ),
}

function Toys() {
  const ball = useRef<MeshNode>(null)
  const ring = useRef<MeshNode>(null)
  useFrame(({ time }) => {
    const phase = (time * 0.7 + 0.25) % 1
    ball.current?.set({ position: [0, 44 + 400 * phase * (1 - phase), 0] })
    ring.current?.set({ rotation: [0, time * 0.8 - 0.6, 0] })
  })
  return (
    <>
      <mesh position={[-160, 48, 0]} rotation={[0, 0.7, 0]}>
        <box size={96} radius={12} />
        <material smooth />
      </mesh>
      <mesh ref={ball}>
        <sphere radius={44} segments={[36, 18]} />
        <material color="#635bff" smooth shading="phong" shininess={60} rim={0.4} />
      </mesh>
      <mesh ref={ring} position={[160, 62, 0]}>
        <torus radius={45} tube={17} segments={[36, 16]} />
        <material color="#ff7a59" smooth shading="phong" shininess={60} />
      </mesh>
    </>
  )
}

/** The shadow has each thing's own shape. It is darkest where they touch the floor, and fades as the ball leaves it. */
export const Shadow: StoryObj<Args & Pick<GroundShadowProps, 'opacity' | 'softness' | 'color'>> = {
  args: { opacity: 0.5, softness: 1, color: '#000000' },
  argTypes: {
    opacity: { control: { type: 'range', min: 0, max: 1, step: 0.05 } },
    softness: { control: { type: 'range', min: 0, max: 4, step: 0.1 } },
  },
  render: ({ backend, page, ...shadow }) => (
    <Canvas
      backend={backend}
      ascii={TEXT_ART}
      style={{ minHeight: 400, background: PAGES[page].stage, color: PAGES[page].color }}
    >
      <Studio />
      <camera position={[0, 300, 760]} target={[0, 75, 0]} horizontalFov={38} />
      <GroundShadow floor={0} {...shadow}>
        <Toys />
      </GroundShadow>
    </Canvas>
  ),
}
