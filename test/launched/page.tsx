// What runs in the tab that chromium.ts opens.
import { Canvas, useFrame, type CanvasHandle, type CanvasProps } from 'lambent'
import { createRoot } from 'react-dom/client'
import { nextFrames } from '../support/frames.ts'
import { BACKGROUND, SCENES, SIZE } from './scenes.tsx'

export const fallbacks: string[] = []
export const deltas: number[] = []
export const complaints: string[] = []
export let handle: CanvasHandle

for (const method of ['error', 'warn'] as const) console[method] = (...parts) => complaints.push(parts.join(' '))

async function show(props: CanvasProps) {
  const container = document.createElement('div')
  document.body.replaceChildren(container)
  handle = await new Promise((resolve) => {
    const ref = (given: CanvasHandle | null) => void (given && resolve(given))
    createRoot(container).render(<Canvas ref={ref} style={SIZE} {...props} />)
  })
  await nextFrames(3)
}

function Square() {
  useFrame((_, delta) => void deltas.push(delta))
  return <mesh geometry={<plane width={100} height={100} />} material={<material color="red" shading="unlit" />} />
}

export const showSquare = () => show({ onFallback: (name) => fallbacks.push(name), children: <Square /> })

/** Shows one of the scenes with WebGL, and exports it. */
export async function exportScene(name: string): Promise<string> {
  await show({ background: BACKGROUND, time: 0, children: SCENES[name] })
  while (name === 'sprites' && handle.stats.meshes < 3) await nextFrames(1)
  return handle.toSVG()
}

/** The RGBA bytes of an image file, as the browser shows it. */
export async function pixelsOf(url: string): Promise<number[]> {
  const image = Object.assign(new Image(), { src: url })
  await image.decode()
  const context = new OffscreenCanvas(SIZE.width, SIZE.height).getContext('2d')!
  context.drawImage(image, 0, 0)
  return [...context.getImageData(0, 0, SIZE.width, SIZE.height).data]
}

/** A square for each sheet of paper: one on screen, one far below for each backend, and one that shows only in print. */
export async function showPages() {
  const backends = ['webgl', 'webgl', 'canvas', 'svg', 'ascii', 'canvas'] as const
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <>
      <style>{`
        body { margin: 0 }
        section { height: 200px; break-after: page }
        @media screen { section { margin-bottom: 2000px } section:last-of-type { display: none } }`}</style>
      {backends.map((backend, i) => (
        <section key={i}>
          <Canvas backend={backend} ascii={{ mode: 'blocks', color: true, fontSize: 6 }} children={<Square />} />
        </section>
      ))}
    </>,
  )
  while (!deltas.length) await nextFrames(1)
}

export { nextFrames }
