import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, seededRandom, useFrame, useScene, type CanvasProps, type LightNode, type MeshNode } from 'lambent'
import { useMemo, useRef } from 'react'

export default { title: 'Classics/Lit plane' } satisfies Meta

interface SheetProps {
  across: number
  down: number
}

function Sheet({ across, down }: SheetProps) {
  const ref = useRef<MeshNode>(null)
  const size = useScene((state) => state.size)
  const [width, height] = [size.width * 1.2, size.height * 1.2]
  // One wave for each coordinate of each vertex.
  const waves = useMemo(() => {
    const random = seededRandom(7)
    return Array.from({ length: (across + 1) * (down + 1) * 3 }, () => ({
      phase: random() * 2 * Math.PI,
      rate: 0.4 + random() * 1.6,
    }))
  }, [across, down])

  useFrame(({ time }) => {
    const reach = [(0.8 * width) / Math.max(across, 10), (0.1 * height) / down, 5]
    ref.current?.geometry.update((positions, rest) => {
      waves.forEach(({ phase, rate }, i) => (positions[i] = rest[i] + reach[i % 3] * Math.sin(phase + rate * time)))
    })
  })

  return (
    <mesh ref={ref}>
      <plane width={width} height={height} segments={[across, down]} />
      <material ambient="#555555" diffuse="#ffffff" side="double" />
    </mesh>
  )
}

function Lamp({
  index,
  ambient,
  diffuse,
  height,
}: {
  index: number
  ambient: string
  diffuse: string
  height: number
}) {
  const ref = useRef<LightNode>(null)
  useFrame(({ time, size, pointer }, delta) => {
    if (!ref.current) return
    const { position } = ref.current
    const pull = 1 - Math.exp(-Math.abs(delta) * (4 / (index + 1)))
    const x = pointer.inside ? pointer.x : 0.35 * size.width * Math.sin(time * 0.5 + index * 2.4)
    const y = pointer.inside ? pointer.y : 0.3 * size.height * Math.cos(time * 0.7 + index * 2.4)
    position[0] += (x - position[0]) * pull
    position[1] += (y - position[1]) * pull
    position[2] = height
  })
  return (
    <light ref={ref} position={[index % 2 ? 200 : -160, index % 2 ? -90 : 70, 0]} ambient={ambient} diffuse={diffuse} />
  )
}

type Args = Pick<CanvasProps, 'backend'> &
  SheetProps & { lights: number; lightHeight: number; ambient: string; diffuse: string }

/** The scene that Flat Surface Shader is known for, from plain elements. `<FlatSurface>` is the ready-made relative. */
export const LitPlane: StoryObj<Args> = {
  args: { across: 16, down: 8, lights: 2, lightHeight: 100, ambient: '#880066', diffuse: '#ff8800' },
  argTypes: {
    across: { control: { type: 'range', min: 2, max: 40 } },
    down: { control: { type: 'range', min: 2, max: 40 } },
    lights: { control: { type: 'range', min: 1, max: 5 } },
    lightHeight: { control: { type: 'range', min: 10, max: 500 } },
  },
  render: ({ backend, across, down, lights, lightHeight, ambient, diffuse }) => (
    <Canvas backend={backend} background="#151618" ascii={{ mode: 'fine', color: true }} style={{ minHeight: 400 }}>
      <camera projection="orthographic" />
      {Array.from({ length: lights }, (_, i) => (
        <Lamp key={i} index={i} ambient={ambient} diffuse={diffuse} height={lightHeight} />
      ))}
      <Sheet across={across} down={down} />
    </Canvas>
  ),
}
