import { createContext, useLayoutEffect, useRef, useState, useSyncExternalStore, type ReactNode } from 'react'
import { PRE_STYLE } from '../../src/backends/ascii/ascii-backend.ts'
import { fitGrid } from '../../src/backends/ascii/grid.ts'
import { toText } from '../../src/backends/ascii/to-text.ts'
import { isDark } from '../../src/backends/ascii/typesetter.ts'
import { toSVG } from '../../src/backends/svg/to-svg.ts'
import { toRgba } from '../../src/color/color.ts'
import type { Scene } from '../../src/scene/scene.ts'
import type { Size } from '../frame-state.ts'
import { Still, type StillOptions } from '../server/still.ts'
import type { BoxSettings } from './box-props.ts'
import type { Box } from './box.ts'
import { chooseBackend } from './choose-backend.ts'

interface ServerStillProps extends BoxSettings, Pick<StillOptions, 'time' | 'material'> {
  ssr: Size
  children?: ReactNode
}

/** Out of the flow, where the live output is, and with the box's padding, so that its content lies where that will. */
const COVER = { position: 'absolute', inset: 0, padding: 'inherit' } as const

const Probe = /* @__PURE__ */ createContext(false)

/** The first frame of a `<Canvas>`, for a server to render. */
export function ServerStill(props: ServerStillProps): ReactNode {
  return (
    <Probe value>
      <FirstFrame {...props} />
    </Probe>
  )
}

function FirstFrame(props: ServerStillProps): ReactNode {
  const { ssr, children, backend, background, camera, ordering, pixelScale, time, material } = props
  const options = { ...ssr, background, camera, ordering, pixelScale, time }
  // A context has two current values. Streaming renderers use the primary one and `renderToString` the other; by using
  // the same as the renderer that is now at work, the scene sees every provider above it.
  const primary = (Probe as { _currentValue?: boolean })._currentValue
  const still = new Still(children, { ...options, material }, primary)
  try {
    if (!still.pose()) return <div aria-hidden />
    const { scene } = still.root
    if (chooseBackend(backend).name === 'ascii') return drawText(scene, options, props)
    const fit = { width: '100%', height: '100%', preserveAspectRatio: 'xMidYMid slice', display: 'block' }
    return <div aria-hidden style={COVER} dangerouslySetInnerHTML={{ __html: toSVG(scene, options, fit) }} />
  } finally {
    still.root.unmount()
  }
}

function drawText(scene: Scene, options: StillOptions, { ssr, ascii = {}, background = '#0000' }: ServerStillProps) {
  const { fontSize, rows } = fitGrid(ssr.width, ssr.height, ascii)
  const paper = toRgba(background)
  const [red, green, blue, alpha] = paper
  return (
    <div aria-hidden style={COVER}>
      <div
        style={{
          height: '100%',
          contain: 'strict',
          background: `rgba(${red * 255},${green * 255},${blue * 255},${alpha})`,
        }}
      >
        <pre
          style={{
            ...PRE_STYLE,
            position: 'absolute',
            left: '50%',
            top: '50%',
            translate: '-50% -50%',
            background: 'none',
            color: alpha < 0.5 ? 'inherit' : isDark(paper) ? 'white' : 'black',
            fontFamily: ascii.fontFamily,
            fontSize,
            lineHeight: `${ssr.height / rows}px`,
          }}
        >
          {toText(scene, { ...ascii, ...options })}
        </pre>
      </div>
    </div>
  )
}

/** React leaves the content of such an element alone while it hydrates, and while this object stays the same. */
const AS_THE_SERVER_LEFT_IT = { __html: '' }
const subscribeToNothing = () => () => {}

/** Adopts the server's picture, without drawing it again, until the box has drawn its own. */
export function useHydratedStill(box: Box, ssr: Size | undefined): ReactNode {
  const hydrating = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  )
  const [shown, setShown] = useState(hydrating && Boolean(ssr))
  const still = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    if (!shown) return
    box.onDrawn = () => {
      box.onDrawn = null
      // React would remove it a paint later, and that paint would show both pictures.
      if (still.current) still.current.hidden = true
      setShown(false)
    }
  }, [box, shown])
  return shown && <div ref={still} suppressHydrationWarning dangerouslySetInnerHTML={AS_THE_SERVER_LEFT_IT} />
}
