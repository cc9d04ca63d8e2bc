import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Anchor,
  Canvas,
  Explode,
  Label,
  OrbitControls,
  Sprite,
  Studio,
  Text,
  useScene,
  useTween,
  type CanvasProps,
} from 'lambent'
import { useState, type ReactNode } from 'react'

export default {
  title: 'Components/Ready-made',
  subcomponents: { Text, Label, Sprite, Anchor, Explode },
} satisfies Meta
type Story = StoryObj<Pick<CanvasProps, 'backend'>>

export const StrokeText: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#12131c" ascii={{ mode: 'braille', color: true, fontSize: 6 }}>
      <OrbitControls scroll />
      <Text position={[0, 120, 0]} size={110} color="#ffb703" strokeWidth={5}>
        Lambent
      </Text>
      <Text position={[0, 50, 0]} verticalAlign="top" size={32} lineHeight={1.6} color="#9fe8ff">
        {'ABCDEFGHIJKLMNOPQRSTUVWXYZ\nabcdefghijklmnopqrstuvwxyz\n0123456789 !"#$%&\'()*+,-./\n:;<=>?@[\\]^_`{|}~'}
      </Text>
    </Canvas>
  ),
}

const CITIES = [
  { name: 'Reykjavík', latitude: 64, longitude: -22 },
  { name: 'Αθήνα', latitude: 40, longitude: 14 },
  { name: 'São Paulo', latitude: -24, longitude: -47 },
  { name: 'Lagos', latitude: 6, longitude: 3 },
  { name: 'Nairobi', latitude: -1, longitude: 42 },
  { name: '北京', latitude: 44, longitude: 105 },
]

/** The names face the camera and keep their size as you zoom, and the globe hides them. The title lies in a plane of its own. */
export const Labels: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#12131c" ascii={{ mode: 'fine', color: true }}>
      <Studio />
      <camera position={[0, 110, 440]} />
      <OrbitControls inertia scroll />
      <mesh geometry={<icosphere radius={120} detail={2} />} material={<material color="#3567b5" />} />
      {CITIES.map(({ name, latitude, longitude }) => (
        <group key={name} rotationOrder="YXZ" rotation={[(-latitude * Math.PI) / 180, (longitude * Math.PI) / 180, 0]}>
          <mesh
            geometry={<pipe from={[0, 0, 115]} to={[0, 0, 140]} radius={2} />}
            material={<material color="gold" />}
          />
          <Label position={[0, 0, 145]} constantSize size={15} offset={[0, 4]} verticalAlign="bottom" color="white">
            {name}
          </Label>
        </group>
      ))}
      <Label
        billboard={false}
        position={[0, -125, 70]}
        rotation={[-0.7, 0, 0]}
        size={34}
        fontWeight="bold"
        color="gold"
      >
        {'<the> world & its names'}
      </Label>
    </Canvas>
  ),
}

/** Eight frames of a spinning coin, in two rows. */
function coinSheet() {
  const frames = Array.from({ length: 8 }, (_, i) => {
    const width = Math.max(0.12, Math.abs(Math.cos((i * Math.PI) / 8)))
    return `<g transform="translate(${(i % 4) * 128 + 64} ${(i >> 2) * 128 + 64}) scale(${width} 1)">
      <circle r="54" fill="#ffc933" stroke="#d98a00" stroke-width="10"/>
      <path d="M0-34 9-11 33-11 14 4 21 28 0 14-21 28-14 4-33-11-9-11Z" fill="#fff6cf"/></g>`
  })
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="512" height="256">${frames.join('')}</svg>`
  return `data:image/svg+xml,${encodeURIComponent(svg)}`
}

export const Sprites: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#12131c" ascii={{ mode: 'fine', color: true, fontSize: 8 }}>
      <Studio />
      <camera position={[0, 170, 400]} />
      <OrbitControls autoRotate={0.4} scroll />
      <mesh geometry={<cone radius={70} height={190} segments={7} />} material={<material color="#7a6cff" />} />
      {Array.from({ length: 8 }, (_, i) => (
        <group key={i} rotation={[0, (i * Math.PI) / 4, 0]}>
          <Sprite src={coinSheet()} columns={4} rows={2} frame={i} fps={10} width={70} position={[0, 0, 170]} />
        </group>
      ))}
    </Canvas>
  ),
}

/** Resize the window or move the camera: the corners stay put. */
export const Anchors: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#12131c" ascii={{ mode: 'fine', color: true }}>
      <Studio />
      <camera position={[200, 150, 350]} />
      <OrbitControls autoRotate={0.4} scroll />
      <mesh geometry={<torus radius={100} tube={38} segments={[14, 8]} />} material={<material color="#2ec4a0" />} />
      {(['left', 'right'] as const).map((x) =>
        (['top', 'bottom'] as const).map((y) => (
          <Anchor key={x + y} x={x} y={y} inset={16}>
            <Label align={x} verticalAlign={y} size={18} color="white">
              {y} {x}
            </Label>
          </Anchor>
        )),
      )}
    </Canvas>
  ),
}

function Recurring({ x, wait, children }: { x: number; wait: number; children: ReactNode }) {
  const [round, setRound] = useState(0)
  const [isDue, setDue] = useState(false)
  // Under reduced motion a tween ends at once, so the rounds would flicker.
  const reducedMotion = useScene((state) => state.reducedMotion)
  const active = isDue && !reducedMotion
  const fuse = useTween({ from: 0, to: 1, duration: wait, onComplete: () => setDue(true) })
  function rebuild() {
    setDue(false)
    setRound(round + 1)
    fuse.restart()
  }
  return (
    <Explode position={[x, 0, 0]} active={active} seed={round} duration={2} distance={140} onComplete={rebuild}>
      {children}
    </Explode>
  )
}

export const Explosions: Story = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#12131c" ascii={{ mode: 'fine', color: true, fontSize: 8 }}>
      <Studio />
      <Recurring x={-190} wait={0.5}>
        <mesh geometry={<icosphere radius={70} detail={1} />} material={<material color="#ff4d6d" />} />
      </Recurring>
      <Recurring x={0} wait={1}>
        <mesh rotation={[-0.8, 0, 0]}>
          <torus radius={55} tube={22} segments={[10, 5]} />
          <material color="#9fe8ff" wireframe strokeWidth={2} />
        </mesh>
      </Recurring>
      <Recurring x={190} wait={1.5}>
        <Text size={64} color="#ffb703" strokeWidth={3}>
          Boom
        </Text>
      </Recurring>
    </Canvas>
  ),
}
