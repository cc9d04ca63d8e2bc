import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Canvas,
  FlatSurface,
  Hero,
  gradient,
  useFrame,
  useMouseRotate,
  useScene,
  type CanvasProps,
  type MeshNode,
} from 'lambent'

export default { title: 'Welcome', tags: ['!autodocs'] } satisfies Meta

/** Rings of eight corners from the point up to the table, each turned half a step from the last. */
function cutGem() {
  const rings = [[0, -1], [0.56, -0.42], [1, 0.2], [0.9, 0.46], [0.58, 0.68]] // prettier-ignore
  const steps = [0, 1, 2, 3, 4, 5, 6, 7]
  const at = (ring: number, step: number) => ring * 8 + (step % 8)
  const vertices = rings.flatMap(([radius, y], ring) =>
    steps
      .map((step) => ((step + ring / 2) * Math.PI) / 4)
      .map((angle) => [radius * Math.sin(angle), y, radius * Math.cos(angle)]),
  )
  const sides = rings.slice(1).flatMap((_, ring) =>
    steps.flatMap((step) => [
      [at(ring, step), at(ring, step + 1), at(ring + 1, step)],
      [at(ring, step + 1), at(ring + 1, step + 1), at(ring + 1, step)],
    ]),
  )
  return { vertices, faces: [...sides, steps.map((step) => at(4, step))] }
}

function Gem() {
  const ref = useMouseRotate<MeshNode>({ inertia: true })
  const { width, height } = useScene(({ size }) => size)
  useFrame((_, delta) => {
    if (ref.current) ref.current.rotation[1] += delta * 0.35
  })
  const wide = width > height
  return (
    <mesh
      ref={ref}
      cursor="grab"
      position={wide ? [width * 0.25, 0, 0] : [0, -height * 0.28, 0]}
      rotation={[0.32, 0, 0]}
      scale={wide ? Math.min(width * 0.16, height * 0.3) : Math.min(width * 0.3, height * 0.16)}
    >
      <geometry {...cutGem()} />
      <material
        shading="phong"
        specular="#555"
        ramp={gradient('#0b0a24', '#141a66', '#1747b8', '#1e9be0', '#7deaf0', '#f2fffd')}
      />
    </mesh>
  )
}

/** Words cannot be read over other characters, so those fade out around them. */
const CLEARING = { background: '#0b0a24', boxShadow: '0 0 2em 2em #0b0a24' }

/** Move the pointer to lead the light, drag the gem to spin it, and choose another backend in the toolbar. */
export const Welcome: StoryObj<Pick<CanvasProps, 'backend'>> = {
  render: ({ backend }) => (
    <Hero
      style={{
        minHeight: '100%',
        placeContent: 'center start',
        padding: '0 7%',
        color: 'white',
        containerType: 'inline-size',
      }}
      backdrop={
        <Canvas backend={backend} background="#0b0a24" ascii={{ mode: 'fine', color: true }}>
          <camera fov={18} />
          <FlatSurface />
          {/* Any light for the whole scene replaces the default ones. The gem then has a pair to itself. */}
          <light type="ambient" intensity={0.02} />
          <group>
            <light scope="group" type="directional" direction={[-1, -0.7, -0.9]} intensity={0.78} />
            <light scope="group" type="directional" direction={[1, 0.7, -0.6]} intensity={0.55} />
            <Gem />
          </group>
        </Canvas>
      }
    >
      <div
        style={{ maxWidth: 'max(46cqw, 16rem)', textShadow: '0 0 1em #0b0a2480', ...(backend === 'ascii' && CLEARING) }}
      >
        <h1 style={{ margin: 0, fontSize: 'clamp(2.5rem, 9cqw, 7rem)', letterSpacing: '-0.04em', lineHeight: 1 }}>
          Lambent
        </h1>
        <p style={{ margin: '0.8em 0', fontSize: 'clamp(1rem, 2.4cqw, 1.7rem)', lineHeight: 1.3, textWrap: 'balance' }}>
          Light 3D for React. One JSX scene, drawn by WebGL, Canvas 2D, SVG or text.
        </p>
        <p style={{ margin: 0, opacity: 0.8, lineHeight: 1.5 }}>
          Lead the light with your pointer, spin the gem, and switch the backend in the toolbar.
        </p>
      </div>
    </Hero>
  ),
}
