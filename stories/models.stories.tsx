import type { Meta, StoryObj } from '@storybook/react-vite'
import { Canvas, Model, useFrame, useModel, useMouseRotate, useScene } from 'lambent'
import type { CanvasProps, GroupNode, MeshNode, ModelSource } from 'lambent'
import { Suspense, useRef, useState } from 'react'
import rocket from './models/rocket.obj?url&no-inline'
import paints from './models/rocket.mtl?url&no-inline'

export default { title: 'Models', subcomponents: { Model } } satisfies Meta

type Story = StoryObj<Pick<CanvasProps, 'backend'>>

const BACKENDS = ['webgl', 'canvas', 'svg', 'ascii'] as const
const NIGHT = '#161b2e'

function Turntable({ src }: { src: ModelSource }) {
  const ref = useMouseRotate<GroupNode>({ inertia: true })
  const { width, height } = useScene((state) => state.size)
  useFrame(({ time }) => {
    if (ref.current) ref.current.rotation[1] = 0.5 + time * 0.4
  })
  const fit = Math.max(1, Math.min(width, height) * 0.75)
  return <Model ref={ref} src={src} resolve={() => paints} fit={fit} rotation={[0.3, 0, -0.4]} />
}

/** Drop a model together with its side files, such as an .obj and its .mtl. Nothing is uploaded. */
export const DropAFile: Story = {
  render: () => {
    const [shown, setShown] = useState<ModelSource>(rocket)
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
        const { parts, warnings } = await useModel.preload(file, { resolve })
        if (file !== latest.current) return
        const faces = parts.reduce((sum, { geometry }) => sum + geometry.faceCount, 0)
        setShown(file)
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
              <Suspense>
                <Turntable src={shown} />
              </Suspense>
            </Canvas>
            <span style={{ position: 'absolute', top: 6, left: 10 }}>{backend}</span>
          </div>
        ))}
        <div style={{ gridColumn: '1 / -1', display: 'flex', gap: 12, padding: '8px 10px', background: NIGHT }}>
          <output style={{ flex: 1, maxHeight: '4.2em', overflow: 'auto' }}>{status}</output>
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
      <Suspense>
        <Rockets />
      </Suspense>
    </Canvas>
  ),
}
