import { Canvas, useFrame, type CanvasHandle, type CanvasProps, type FrameState } from 'lambent'
import { nextFrames } from '../../support/frames.ts'
import { renderPage } from '../../support/page.tsx'
import { screenshot } from '../../support/screenshot.ts'

export const BACKENDS = ['webgl', 'canvas', 'svg', 'ascii'] as const

export const Square = ({ color = 'red', size = 100, ...props }) => (
  <mesh
    geometry={<plane width={size} height={size} />}
    material={<material color={color} shading="unlit" />}
    {...props}
  />
)

/** Shows a Canvas in a 300 × 200 parent, and records its frames. With `animated`, it has a `useFrame`. */
export async function show(
  { animated = false, ...first }: CanvasProps & { animated?: boolean } = {},
  parent: Partial<CSSStyleDeclaration> = {},
) {
  const shown = {
    handle: null as unknown as CanvasHandle,
    state: null as unknown as FrameState,
    deltas: [] as number[],
  }
  function Recorder() {
    useFrame((state, delta) => ((shown.state = state), shown.deltas.push(delta)), { continuous: animated })
    return null
  }
  const ref = (handle: CanvasHandle) => void (shown.handle = handle ?? shown.handle)
  const canvas = ({ children = <Square />, ...props }: CanvasProps) => (
    <Canvas backend="canvas" ref={ref} {...props}>
      <Recorder />
      {children}
    </Canvas>
  )
  const page = renderPage(canvas(first), { width: '300px', height: '200px', ...parent })
  await nextFrames(3)
  return Object.assign(shown, page, {
    canvas,
    set: (props: CanvasProps) => page.update(canvas({ ...first, ...props })),
    /** How many of the scene's frames happen during ten of the browser's, once it has come to rest. */
    async countFrames() {
      await nextFrames(4)
      const before = shown.deltas.length
      await nextFrames(10)
      return shown.deltas.length - before
    },
  })
}

export async function colorAt(element: Element, x: number, y: number) {
  return [...(await screenshot(element)).pixel(x, y)].slice(0, 3)
}
