import type { Meta, StoryObj } from '@storybook/react-vite'
import {
  Canvas,
  Model,
  noise,
  seededRandom,
  Studio,
  Sunlight,
  useFrame,
  useModel,
  useMouseRotate,
  useScene,
} from 'lambent'
import type { AnimationClip, CanvasProps, GroupNode, MeshNode, ModelSource } from 'lambent'
import { Suspense, useRef, useState } from 'react'
import astronaut from './models/astronaut.glb?url&no-inline'
import rocket from './models/rocket.obj?url&no-inline'
import paints from './models/rocket.mtl?url&no-inline'

export default { title: 'Models', subcomponents: { Model } } satisfies Meta

type Story = StoryObj<Pick<CanvasProps, 'backend'>>

const BACKENDS = ['webgl', 'canvas', 'svg', 'ascii'] as const
const NIGHT = '#161b2e'

const random = seededRandom(7)
const STARS = Array.from({ length: 140 }, () => [(random() - 0.5) * 2400, random() * 1300 - 750, -700])
const MOON_RADIUS = 300

function Moon({ turns }: { turns: boolean }) {
  const moon = useRef<MeshNode>(null)
  // At this rate the ground keeps up with the feet.
  useFrame((_, delta) => {
    if (turns && moon.current) moon.current.rotation[0] -= delta * 0.33
  })
  const ground = <icosphere radius={MOON_RADIUS} detail={3} modifiers={[noise({ amplitude: 7, wavelength: 45 })]} />
  return <mesh ref={moon} position={[0, -MOON_RADIUS, 0]} geometry={ground} material={<material color="#8f83dc" />} />
}

/** One textured, skinned file with four clips. Each fades into the next, and the jump plays once. */
export const Walking: Story = {
  render: ({ backend }) => {
    const [clip, setClip] = useState('Walk')
    return (
      <div style={{ position: 'relative' }}>
        <Canvas
          backend={backend}
          background={NIGHT}
          ascii={{ mode: 'fine', color: true, fontSize: 6 }}
          style={{ height: 400 }}
        >
          <Sunlight direction={[-0.7, -0.9, -1]} intensity={1.1} />
          <mesh
            geometry={<geometry vertices={STARS} />}
            material={<material shading="unlit" color="#cfd6ff" pointSize={2} />}
          />
          <group position={[0, -115, 0]} rotation={[0, 0.55, 0]}>
            <Moon turns={clip === 'Walk'} />
            <Suspense>
              <Model
                src={astronaut}
                fit={245}
                center={false}
                animation={clip}
                loop={clip !== 'Jump'}
                onAnimationEnd={() => setClip('Walk')}
              />
            </Suspense>
          </group>
        </Canvas>
        <div style={{ position: 'absolute', top: 12, left: 12, display: 'flex', gap: 6 }}>
          {['Walk', 'Idle', 'Wave', 'Jump'].map((name) => (
            <button
              key={name}
              aria-pressed={name === clip}
              onClick={() => setClip(name)}
              style={{
                padding: '6px 14px',
                border: 0,
                borderRadius: 14,
                background: name === clip ? '#ff7a3d' : '#2b3252',
                color: name === clip ? NIGHT : '#dfe4f5',
                font: '600 13px system-ui, sans-serif',
                cursor: 'pointer',
              }}
            >
              {name}
            </button>
          ))}
        </div>
      </div>
    )
  },
}

function Turntable({ src, animation }: { src: ModelSource; animation?: string }) {
  const ref = useMouseRotate<GroupNode>({ inertia: true })
  const { width, height } = useScene((state) => state.size)
  useFrame(({ time }) => {
    if (ref.current) ref.current.rotation[1] = 0.5 + time * 0.4
  })
  const fit = Math.max(1, Math.min(width, height) * 0.75)
  return (
    <Model
      ref={ref}
      src={src}
      resolve={() => paints}
      animation={animation}
      fit={fit}
      rotation={[0.3, 0, src === rocket ? -0.4 : 0]}
    />
  )
}

/** Drop a model together with its side files, such as an .obj and its .mtl, or a .gltf and its images. Nothing is uploaded. */
export const DropAFile: Story = {
  render: () => {
    const [shown, setShown] = useState<ModelSource>(rocket)
    const [clips, setClips] = useState<AnimationClip[]>([])
    const [clip, setClip] = useState('')
    const [status, setStatus] = useState('Drop an OBJ, STL, glTF, GLB or SVG file here, with its side files.')
    const latest = useRef<File>(null)

    async function open(files: File[]) {
      const isModel = ({ name }: File) => /\.(obj|stl|gltf|glb|svg)$/i.test(name)
      const file = (latest.current = files.find(isModel) ?? files[0])
      if (!file) return
      const resolve = (path: string) =>
        files.find(({ name }) => name.toLowerCase() === path.toLowerCase().split('/').pop())
      setStatus(`Reading ${file.name}…`)
      try {
        const { parts, animations, warnings } = await useModel.preload(file, { resolve })
        if (file !== latest.current) return
        const faces = parts.reduce((sum, { geometry }) => sum + geometry.faceCount, 0)
        setShown(file)
        setClips(animations)
        setClip(animations[0]?.name ?? '')
        setStatus([`${file.name}: ${faces.toLocaleString('en')} faces.`, ...warnings].join(' '))
      } catch (error) {
        if (file === latest.current) setStatus((error as Error).message)
      }
    }

    return (
      <div
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault()
          open([...event.dataTransfer.files])
        }}
        style={{
          display: 'grid',
          gridTemplate: '1fr 1fr auto / 1fr 1fr',
          gap: 1,
          height: '100%',
          minHeight: 400,
          background: '#39415e',
          color: '#dfe4f5',
          font: '13px/1.4 system-ui, sans-serif',
        }}
      >
        {BACKENDS.map((backend) => (
          <div key={backend} style={{ position: 'relative', background: NIGHT }}>
            <Canvas
              backend={backend}
              background={NIGHT}
              ascii={{ mode: 'fine', color: true, fontSize: 8 }}
              style={{ position: 'absolute', inset: 0 }}
            >
              <Studio />
              <Suspense>
                <Turntable src={shown} animation={clip || undefined} />
              </Suspense>
            </Canvas>
            <span style={{ position: 'absolute', top: 6, left: 10 }}>{backend}</span>
          </div>
        ))}
        <div style={{ gridColumn: '1 / -1', display: 'flex', gap: 12, padding: '8px 10px', background: NIGHT }}>
          <output style={{ flex: 1, maxHeight: '4.2em', overflow: 'auto' }}>{status}</output>
          {clips.length > 0 && (
            <select aria-label="Clip" value={clip} onChange={(event) => setClip(event.target.value)}>
              <option value="">Saved pose</option>
              {clips.map(({ name, duration }) => (
                <option key={name} value={name}>
                  {name} ({duration.toFixed(1)} s)
                </option>
              ))}
            </select>
          )}
          <input
            type="file"
            multiple
            aria-label="Choose a model and its side files"
            onChange={(event) => open([...(event.target.files ?? [])])}
            style={{ width: 190 }}
          />
        </div>
      </div>
    )
  },
}

function Rockets() {
  const flame = useRef<MeshNode>(null)
  const [isLit, setLit] = useState(true)
  useFrame(({ time }) => {
    if (flame.current) flame.current.position[1] = 0.08 * Math.sin(time * 20)
  })
  // A bundler renames assets, so the library is not next to the model under the name that the model gives.
  const file = { src: rocket, resolve: () => paints, fit: 280, rotation: [0.2, 0.5, 0] }
  return (
    <>
      <Model
        {...file}
        position={[-170, 0, 0]}
        parts={{ Flame: { ref: flame, visible: isLit }, Hull: { onClick: () => setLit(!isLit) } }}
      />
      <Model {...file} material={<material color="gold" shading="phong" />} parts={{ Flame: { visible: false } }} />
      <Model {...file} position={[170, 0, 0]} material={<material color="#7fd4ff" wireframe />} />
    </>
  )
}

/** One file, loaded once, in three models. Click the first one's hull. */
export const MaterialsAndParts: Story = {
  render: ({ backend }) => (
    <Canvas
      backend={backend}
      background={NIGHT}
      ascii={{ mode: 'fine', color: true, fontSize: 9 }}
      style={{ height: 400 }}
    >
      <Studio />
      <Suspense>
        <Rockets />
      </Suspense>
    </Canvas>
  ),
}
