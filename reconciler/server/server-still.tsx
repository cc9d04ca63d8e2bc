// A still cannot wait for this to be fetched.
import '../../src/geometry/cut-ears.ts'
import { createContext, type ReactNode } from 'react'
import { PRE_STYLE } from '../../src/backends/ascii/ascii-backend.ts'
import { fitGrid } from '../../src/backends/ascii/grid.ts'
import { toText } from '../../src/backends/ascii/to-text.ts'
import { isDark } from '../../src/backends/ascii/typesetter.ts'
import { AS_THE_PAGE_SAYS } from '../../src/backends/shield.ts'
import { SVG_NAMESPACE } from '../../src/backends/svg/patch-dom.ts'
import { withInlinePaint } from '../../src/backends/svg/shape-style.ts'
import { toMarkup, toSvgElement } from '../../src/backends/svg/to-svg.ts'
import { toRgba } from '../../src/color/color.ts'
import type { Scene } from '../../src/scene/scene.ts'
import type { Size } from '../frame-state.ts'
import { serverStore } from '../host/choose-store.ts'
import { StillRoot, type StillOptions } from './still-root.ts'
import type { ViewportSettings } from '../page/viewport-settings.ts'
import { checkBackend } from '../features/check-backend.ts'

export interface ServerStillProps extends ViewportSettings, Pick<StillOptions, 'time' | 'material'> {
  ssr: Size
  children?: ReactNode
}

/** Out of the flow, where the live output is, and with the viewport's padding, so that its content lies where that will. */
const COVER = { position: 'absolute', inset: 0, padding: 'inherit' } as const

/** The style keeps the page's rules out. The attributes serve where a strict CSP refuses it. */
const FILL_BOX = {
  width: '100%',
  height: '100%',
  preserveAspectRatio: 'xMidYMid slice',
  display: 'block',
  style: 'all:initial;visibility:inherit;pointer-events:none;display:block;width:100%;height:100%;overflow:hidden',
}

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
  const still = new StillRoot(children, { ...options, material }, { primary, chooseStore: serverStore })
  try {
    if (!still.pose()) return <div aria-hidden />
    const { scene } = still
    const chosen = checkBackend(backend)
    if ((typeof chosen === 'string' ? chosen : chosen.name) === 'ascii') return drawText(scene, options, props)
    const picture = withInlinePaint(toSvgElement(scene, options))
    picture.attributes = { xmlns: SVG_NAMESPACE, ...picture.attributes, ...FILL_BOX }
    return <div aria-hidden style={COVER} dangerouslySetInnerHTML={{ __html: toMarkup(picture) }} />
  } finally {
    still.unmount()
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
            all: 'initial',
            visibility: 'inherit',
            userSelect: 'inherit',
            ...PRE_STYLE,
            position: 'absolute',
            left: '50%',
            top: '50%',
            translate: '-50% -50%',
            color: alpha < 0.5 ? 'inherit' : isDark(paper) ? 'white' : 'black',
            fontFamily: ascii.fontFamily ?? AS_THE_PAGE_SAYS,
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
