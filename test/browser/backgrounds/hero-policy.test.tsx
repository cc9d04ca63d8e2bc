import { Hero } from 'lambent'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { captureConsole } from '../../support/page.tsx'

// A policy cannot be lifted, hence a file of its own.
test('under a strict CSP, a Hero from a server is laid out once it has hydrated', async () => {
  captureConsole()
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(
    'section { width: 400px; height: 300px } b { height: 50px } i { display: block; height: 100% } @layer a { .end { align-content: end } }',
  )
  document.adoptedStyleSheets = [sheet]
  document.head.append(
    Object.assign(document.createElement('meta'), {
      httpEquiv: 'Content-Security-Policy',
      content: "style-src 'none'",
    }),
  )

  for (const [className, top] of [
    [undefined, 125],
    ['end', 250],
  ] as const) {
    const app = <Hero className={className} backdrop={<i />} children={<b />} />
    const container = document.body.appendChild(document.createElement('div'))
    container.setHTMLUnsafe(renderToString(app))
    const boxOf = (tag: string) => container.querySelector(tag)!.getBoundingClientRect()
    const layout = () => [boxOf('b').y - boxOf('section').y, boxOf('i').height]
    // The policy is in force.
    expect(layout()).not.toEqual([top, 300])
    const root = hydrateRoot(container, app)
    await expect.poll(layout).toEqual([top, 300])
    root.unmount()
  }
})
