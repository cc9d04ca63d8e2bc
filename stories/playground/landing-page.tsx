import { Canvas, Hero, type CanvasHandle } from 'lambent'
import { useRef, useState } from 'react'
import { Controls } from './controls.tsx'
import './landing-page.css'
import { colorsOf, DEFAULTS, isLight, propsFor, SCENES, toJsx, type Settings } from './settings.ts'
import { Star } from './star.tsx'

const FEATURES = [
  [
    'Four ways to draw',
    'The same scene goes to WebGL, Canvas 2D, SVG or plain text. Change one prop and your state stays.',
  ],
  [
    'Rests when unseen',
    'No frames offscreen or in a hidden tab, and a composed still for anyone who prefers less motion.',
  ],
  ['In your colours', 'Give it one CSS colour, even a custom property. It makes the palette, and follows your theme.'],
]

export function LandingPage({ backend }: Pick<Settings, 'backend'>) {
  const [settings, setSettings] = useState({ ...DEFAULTS, backend })
  const [copied, setCopied] = useState('')
  const canvas = useRef<CanvasHandle>(null)
  const code = useRef<HTMLElement>(null)
  const props = propsFor(settings)
  const jsx = toJsx(settings)
  const Scene = SCENES[settings.scene]

  async function download(type: 'png' | 'svg') {
    if (!canvas.current) return
    const width = canvas.current.element.clientWidth * 2
    const file =
      type === 'png'
        ? await canvas.current.toBlob({ width })
        : new Blob([canvas.current.toSVG()], { type: 'image/svg+xml' })
    const href = URL.createObjectURL(file)
    Object.assign(document.createElement('a'), { href, download: `${settings.scene}.${type}` }).click()
    setTimeout(() => URL.revokeObjectURL(href), 10_000)
  }

  async function copy() {
    try {
      await navigator.clipboard.writeText(jsx)
      setCopied(jsx)
    } catch {
      // A frame may be denied the clipboard, so the code is selected for the keyboard to copy.
      showCode()
      if (code.current) getSelection()?.selectAllChildren(code.current)
    }
  }

  const showCode = () => code.current?.scrollIntoView({ block: 'center' })
  const copyLabel = copied === jsx ? 'Copied' : 'Copy JSX'

  return (
    <div className="landing" data-light={isLight(colorsOf(settings)[0]) || undefined}>
      <Hero
        style={{ placeContent: 'stretch' }}
        backdrop={
          <Canvas ref={canvas} {...props.canvas}>
            <Scene {...props.scene} />
            {settings.object && <Star />}
          </Canvas>
        }
      >
        <header>
          <strong>◆ Lambent</strong>
          <span>Light 3D for React</span>
        </header>
        <div className="pitch">
          <h1>A front page that catches the light.</h1>
          <p>
            Animated backgrounds in one line of JSX. Tune this one until it is yours, then take the code or the picture.
          </p>
          <button className="primary" onClick={copy}>
            {copyLabel}
          </button>
          <button onClick={showCode}>See the code</button>
        </div>
        <aside aria-label="Controls">
          <Controls settings={settings} onChange={(change) => setSettings((before) => ({ ...before, ...change }))} />
          <div className="downloads">
            <button onClick={() => download('png')}>Download PNG</button>
            <button onClick={() => download('svg')}>Download SVG</button>
          </div>
        </aside>
      </Hero>
      <main>
        {FEATURES.map(([title, text]) => (
          <article key={title}>
            <h2>{title}</h2>
            <p>{text}</p>
          </article>
        ))}
        <figure>
          <figcaption>
            The background above, as code <button onClick={copy}>{copyLabel}</button>
          </figcaption>
          <code ref={code}>{jsx}</code>
        </figure>
      </main>
    </div>
  )
}
