import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Canvas,
  circle,
  gradient,
  noise,
  polyline,
  Studio,
  toon,
  twist,
  useFrame,
  useScene,
  type CanvasProps,
  type GroupNode,
} from 'lambent'
import { pathOutline, svgOutline } from 'lambent/loaders'
import { Children, useRef, type ReactNode } from 'react'

export default { title: 'Shapes' } satisfies Meta

type Story = StoryObj<Pick<CanvasProps, 'backend'>>

const COLORS = ['#ff7a6b', '#ffb454', '#8fdc7a', '#4fd1c5', '#62a8ff', '#b48cff']

/** Lays its children out in rows that fit the view, and rocks each on the spot. */
function Shelf({ columns, children }: { columns: number; children: ReactNode }) {
  const ref = useRef<GroupNode>(null)
  const { width, height } = useScene(({ size }) => size)
  const items = Children.toArray(children)
  const rows = Math.ceil(items.length / columns)
  useFrame(({ time }) => {
    for (const item of ref.current?.children ?? []) item.rotation[1] = 0.7 * Math.sin(time * 0.5 - 0.8)
  })
  return (
    <>
      <camera projection="orthographic" />
      <group ref={ref} scale={Math.min(width / columns, height / rows) / 230}>
        {items.map((item, i) => (
          <group
            key={i}
            rotation={[0.4, 0, 0]}
            position={[((i % columns) - (columns - 1) / 2) * 220, ((rows - 1) / 2 - Math.floor(i / columns)) * 220, 0]}
          >
            {item}
          </group>
        ))}
      </group>
    </>
  )
}

const paint = (shape: ReactNode, i: number) => (
  <mesh key={i}>
    {shape}
    <material color={COLORS[i % COLORS.length]} side="double" />
  </mesh>
)

/** Every shape shows with no props. */
export const AllShapes: Story = {
  render: ({ backend }) => (
    <Canvas
      backend={backend}
      background="#12131c"
      ascii={{ mode: 'fine', color: true, fontSize: 8 }}
      style={{ minHeight: 400 }}
    >
      <Studio />
      <Shelf columns={5}>
        {[
          <box />,
          <sphere />,
          <icosphere />,
          <icosphere detail={0} />,
          <tetrahedron />,
          <pyramid />,
          <cylinder />,
          <cone />,
          <torus />,
          <disc />,
          <plane width={150} height={150} segments={3} />,
          <pipe />,
          <arrow from={[-70, 0, 0]} to={[70, 0, 0]} />,
          <lathe />,
          <extrusion />,
        ].map(paint)}
      </Shelf>
    </Canvas>
  ),
}

const curve = (steps: number, pointAt: (angle: number) => number[]) =>
  Array.from({ length: steps + 1 }, (_, i) => pointAt((i / steps) * 2 * Math.PI))

/** Partial sweeps, rings, holes, paths and lines. */
export const Variations: Story = {
  render: ({ backend }) => (
    <Canvas
      backend={backend}
      background="#12131c"
      ascii={{ mode: 'fine', color: true, fontSize: 8 }}
      style={{ minHeight: 400 }}
    >
      <Studio />
      <Shelf columns={4}>
        {[
          <lathe sweep={Math.PI * 1.4} />,
          <torus sweep={Math.PI * 1.5} />,
          <disc innerRadius={45} start={-0.8} sweep={4.7} />,
          <cylinder topRadius={35} radius={75} segments={6} open />,
          <pipe
            radius={13}
            segments={8}
            path={curve(60, (t) =>
              [Math.sin(t) + 2 * Math.sin(2 * t), Math.cos(t) - 2 * Math.cos(2 * t), -Math.sin(3 * t)].map(
                (n) => n * 28,
              ),
            )}
          />,
          <extrusion
            depth={30}
            outline={[
              curve(40, (t) => [Math.cos(t), Math.sin(t)].map((n) => n * (Math.sin(t * 10 + 0.8) > 0 ? 88 : 68))),
              curve(6, (t) => [Math.cos(t) * 32, Math.sin(t) * 32]),
            ]}
          />,
        ].map(paint)}
        <mesh>
          <geometry
            {...polyline(curve(140, (t) => [Math.cos(t * 6) * 60, (t - Math.PI) * 24, Math.sin(t * 6) * 60]))}
          />
          <material color={COLORS[0]} strokeWidth={2} />
        </mesh>
        <mesh>
          <geometry {...circle({ segments: 12 })} />
          <material color={COLORS[1]} strokeWidth={2} points pointSize={12} />
        </mesh>
      </Shelf>
    </Canvas>
  ),
}

/** A modifier of your own: it pushes each vertex along its normal. */
function ribs(positions: Float32Array, normals: Float32Array) {
  for (let i = 0; i < positions.length; i += 3) {
    const rise = 7 * Math.cos(8 * Math.atan2(positions[i + 2], positions[i])) * (1 - normals[i + 1] ** 2)
    for (let axis = i; axis < i + 3; axis++) positions[axis] += normals[axis] * rise
  }
}

/** Modifiers reshape a geometry once, in order. */
export const Modifiers: Story = {
  render: ({ backend }) => (
    <Canvas
      backend={backend}
      background="#12131c"
      ascii={{ mode: 'fine', color: true, fontSize: 8 }}
      style={{ minHeight: 400 }}
    >
      <Shelf columns={3}>
        <mesh>
          <cylinder segments={[4, 14]} height={160} modifiers={[twist({ angle: 2.2 })]} />
          <material color={COLORS[0]} />
        </mesh>
        <mesh>
          <icosphere detail={2} modifiers={[noise({ amplitude: 22, wavelength: 90, seed: 3 })]} />
          <material color={COLORS[1]} />
        </mesh>
        <mesh rotation={[-1.3, 0, 0]}>
          <plane width={160} height={160} segments={14} modifiers={[noise({ amplitude: 30, octaves: 2 })]} />
          <material color={COLORS[2]} side="double" />
        </mesh>
        <mesh>
          <sphere segments={[32, 12]} modifiers={[ribs]} />
          <material color={COLORS[3]} />
        </mesh>
        <mesh>
          <sphere segments={[32, 16]} modifiers={[ribs, twist({ angle: 2 })]} />
          <material ramp={gradient('#0b0a24', '#271458', '#e2466c', '#ffd9a0')} />
        </mesh>
        <mesh>
          <torus segments={32} />
          <material smooth ramp={toon('#1b1650', '#1b1650', '#4636b0', '#8f74ff', '#e4d9ff')} />
        </mesh>
      </Shelf>
    </Canvas>
  ),
}

const FLAME = `M50 0C56 24 88 38 88 72A38 38 0 0 1 12 72C12 58 18 48 27 40Q28 52 36 55C32 34 38 14 50 0Z
  M52 56c-3 12-18 16-18 27a16 15 0 0 0 32 0c0-11-11-15-14-27z`

const BADGE = `<svg viewBox="0 0 24 24" fill="none" stroke="black" stroke-width="2.4" stroke-linecap="round">
  <circle cx="12" cy="12" r="4.5" />
  <path id="rays" d="M12 1.5v2m0 17v2M1.5 12h2m17 0h2" />
  <use href="#rays" transform="rotate(45 12 12)" />
</svg>`

/** `pathOutline` takes path data, as on the left, and `svgOutline` a whole file, strokes included. */
export const SvgLogo: Story = {
  name: 'SVG Logo',
  render: ({ backend }) => (
    <Canvas
      backend={backend}
      background="#12131c"
      ascii={{ mode: 'fine', color: true, fontSize: 8 }}
      style={{ minHeight: 400 }}
    >
      <Shelf columns={2}>
        <mesh>
          <extrusion outline={pathOutline(FLAME, { size: 190 })} depth={34} />
          <material ramp={gradient('#12080b', '#5d1020', '#c22f24', '#ff8a3c', '#ffe2a0')} />
        </mesh>
        <mesh>
          <extrusion outline={svgOutline(BADGE, { size: 180, tolerance: 0.002 })} depth={22} />
          <material color="#ffc94d" shading="phong" />
        </mesh>
      </Shelf>
    </Canvas>
  ),
}

/** `bevel` rounds an extrusion's edges, and `radius` a box's. Both cut into the solid, which keeps its size. */
export const Bevels: Story = {
  render: ({ backend }) => (
    <Canvas
      backend={backend}
      background="#12131c"
      ascii={{ mode: 'fine', color: true, fontSize: 8 }}
      style={{ minHeight: 400 }}
    >
      <Studio />
      <Shelf columns={3}>
        {[
          <extrusion outline={pathOutline(FLAME, { size: 190 })} depth={36} bevel={9} />,
          <extrusion outline={svgOutline(BADGE, { size: 180 })} depth={22} bevel={11} />,
          <extrusion bevel={10} />,
          <box size={120} radius={22} />,
          <box size={[180, 116, 20]} radius={10} />,
          <box size={[170, 70, 70]} radius={35} />,
        ].map((shape, i) => (
          <mesh key={i} geometry={shape} material={<material color={COLORS[i]} shading="phong" smooth />} />
        ))}
      </Shelf>
    </Canvas>
  ),
}
