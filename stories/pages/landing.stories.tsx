import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, DotField, Fit, Hero, Html, paletteOf, Silk, Studio, useFrame, useScroll } from 'lambent'
import type { CanvasProps, GroupNode } from 'lambent'
import { pathOutline } from 'lambent/loaders'
import { useRef, type RefObject } from 'react'
import './landing.css'
import { LayerList, LAYERS } from './layers.tsx'
import { Site } from './site.tsx'

export default { title: 'Pages/Landing', tags: ['!autodocs'], args: { color: '#635bff' } } satisfies Meta

const TEXT = { mode: 'fine', color: true, fontSize: 9 } as const
const TILE = pathOutline('M20 0h60q20 0 20 20v60q0 20-20 20H20Q0 100 0 80V20Q0 0 20 0z', { size: 100 })

/** The layers turn and draw apart for as long as `section` fills the view. */
function Stack({ section, color }: { section: RefObject<HTMLElement | null>; color: string }) {
  const stack = useRef<GroupNode>(null)
  const scroll = useScroll({ target: section, range: 'contain', smoothing: 0.12 })
  const shades = paletteOf(color, 'light').slice(1)
  useFrame(
    () =>
      stack.current?.children.forEach((layer, i) => {
        layer.y = (1.5 - i) * (24 + 14 * scroll.progress)
        layer.children[0].rotation.y = 0.5 + 1.85 * scroll.progress
      }),
    { continuous: false },
  )
  return (
    <group ref={stack}>
      {Object.keys(LAYERS).map((name, i) => (
        <group key={name}>
          <mesh rotation={[-Math.PI / 2, 0, 0]} rotationOrder="YXZ">
            <extrusion outline={TILE} depth={9} bevel={2} />
            <material color={shades[i]} shading="phong" specular="#222" smooth />
          </mesh>
          <Html position={[0, 0, 56]} className="tag" aria-hidden children={name} />
        </group>
      ))}
    </group>
  )
}

/** One colour makes both backgrounds, which follow the theme switch. Scroll to open the stack. */
export const Landing: StoryObj<Pick<CanvasProps, 'backend'> & { color: string }> = {
  render: function Landing({ backend, color }) {
    const section = useRef<HTMLElement>(null)
    const drawn = { backend, ascii: { color: true } }
    // Canvas 2D and SVG would shade so large a cloth too slowly to move it.
    const speed = backend === 'canvas' || backend === 'svg' ? 0 : 1
    const silk = <Canvas {...drawn} children={<Silk color={color} scheme="auto" grain={0.25} speed={speed} />} />
    const dots = <Canvas {...drawn} children={<DotField color={color} scheme="auto" />} />
    return (
      <Site name="Strata" color={color}>
        <Hero className="landing-banner" backdrop={silk}>
          <h1>Your whole stack, in one push.</h1>
          <p>Edge, compute, queues and storage that deploy together and roll back together.</p>
          <a className="action" href="#layers" target="_self" children="See how it works" />
        </Hero>
        <section className="landing-layers" id="layers" ref={section}>
          <div>
            <h2>Four layers. Nothing to wire up.</h2>
            <Canvas backend={backend} ascii={TEXT} aria-label="Four layers in a stack">
              <camera position={[0, 400, 800]} target={[0, 0, 0]} fov={20} />
              <Studio />
              <Fit shape="cylinder" children={<Stack section={section} color={color} />} />
            </Canvas>
            <LayerList />
          </div>
        </section>
        <Hero className="landing-banner" backdrop={dots}>
          <h2>Live before your coffee is.</h2>
          <code className="tag">git push strata main</code>
        </Hero>
      </Site>
    )
  },
}
