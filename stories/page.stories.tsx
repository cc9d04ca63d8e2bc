import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Canvas,
  Fit,
  Html,
  OrbitControls,
  Studio,
  useFrame,
  useScroll,
  type CanvasProps,
  type GroupNode,
} from 'lambent'
import { useRef, useState, type CSSProperties, type RefObject } from 'react'

export default { title: 'Components/In a page', subcomponents: { Html, Fit } } satisfies Meta
type Story = StoryObj<Pick<CanvasProps, 'backend'>>

const LOOK = { background: '#12131c', ascii: { mode: 'fine', color: true, fontSize: 8 } } as const
const CHIP: CSSProperties = {
  padding: '5px 11px',
  border: 0,
  borderRadius: 99,
  font: '600 13px system-ui, sans-serif',
  color: '#12131c',
  background: 'white',
  boxShadow: '0 2px 10px #0008',
}

const SIDES = [
  { color: 'coral', position: [0, 0, 1] },
  { color: 'gold', position: [1, 0, 0] },
  { color: 'turquoise', position: [0, 0, -1] },
  { color: 'orchid', position: [-1, 0, 0] },
  { color: 'cornflowerblue', position: [0, 1, 0] },
]

/** Each side carries a real button, which the cube hides as it turns away. The cube is 2 units wide, and `<Fit>` does the rest. */
export const Hotspots: Story = {
  render: function Hotspots({ backend }) {
    const [chosen, choose] = useState('coral')
    return (
      <Canvas backend={backend} {...LOOK} aria-label="A cube in five colours">
        <Studio />
        <OrbitControls inertia scroll />
        <Fit>
          <group rotation={[0.5, -0.65, 0]}>
            <mesh geometry={<box size={2} radius={0.12} />} material={<material color={chosen} smooth />} />
            {SIDES.map(({ color, position }) => (
              <Html key={color} position={position} occlude>
                <button style={{ ...CHIP, cursor: 'pointer' }} onClick={() => choose(color)} children={color} />
              </Html>
            ))}
          </group>
        </Fit>
      </Canvas>
    )
  },
}

const RAIN = {
  Jan: 78,
  Feb: 59,
  Mar: 61,
  Apr: 44,
  May: 38,
  Jun: 21,
  Jul: 12,
  Aug: 19,
  Sep: 46,
  Oct: 83,
  Nov: 97,
  Dec: 90,
}

/** Tab to the bars, move with the arrows, and choose with Enter or Space. The focus shows what a hover shows. */
export const Keyboard: Story = {
  render: function Keyboard({ backend }) {
    const [chosen, choose] = useState('Nov')
    const [pointed, point] = useState<string>()
    return (
      <Canvas backend={backend} {...LOOK} aria-label="Rain in each month">
        <Studio />
        <camera position={[150, 200, 700]} target={[0, 0, 0]} fov={30} />
        <Fit shape="box" padding={36}>
          {Object.entries(RAIN).map(([month, rain], i) => (
            <mesh
              key={month}
              aria-label={`${month}, ${rain} mm`}
              onClick={() => choose(month)}
              onFocus={() => point(month)}
              onBlur={() => point(undefined)}
              onPointerEnter={() => point(month)}
              onPointerLeave={() => point(undefined)}
              cursor="pointer"
              position={[i * 20, rain / 2, 0]}
              geometry={<box size={[14, rain, 14]} />}
              material={<material color={month === chosen ? 'gold' : 'cornflowerblue'} />}
            >
              {month === (pointed ?? chosen) && (
                <Html position={[0, rain / 2, 0]} verticalAlign="bottom" offset={[0, 12]} style={CHIP} aria-hidden>
                  {month} · {rain} mm
                </Html>
              )}
            </mesh>
          ))}
        </Fit>
      </Canvas>
    )
  },
}

function Stack({ section }: { section: RefObject<HTMLElement | null> }) {
  const stack = useRef<GroupNode>(null)
  const scroll = useScroll({ target: section, range: 'contain', smoothing: 0.12 })
  const twist = () => stack.current?.children.forEach((slab, i) => slab.set({ rotation: [0, i * scroll.progress, 0] }))
  useFrame(twist, { continuous: false })
  return (
    <group ref={stack} rotation={[0.45, 0.6, 0]}>
      {SIDES.map(({ color }, i) => (
        <mesh
          key={color}
          position={[0, i, 0]}
          geometry={<box size={[4, 0.6, 4]} />}
          material={<material color={color} />}
        />
      ))}
    </group>
  )
}

/** Scroll: the canvas sticks, and the stack twists for as long as its section fills the view. */
export const StickySection: Story = {
  render: function StickySection({ backend }) {
    const section = useRef<HTMLElement>(null)
    return (
      <div tabIndex={0} style={{ height: '100%', overflowY: 'auto', containerType: 'size' }}>
        <section ref={section} style={{ height: '400cqh' }}>
          <Canvas backend={backend} {...LOOK} style={{ position: 'sticky', top: 0, height: '100cqh' }}>
            <Studio />
            <Fit>
              <Stack section={section} />
            </Fit>
          </Canvas>
        </section>
      </div>
    )
  },
}
