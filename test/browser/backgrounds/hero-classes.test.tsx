import { Hero } from 'lambent'
import { expect, onTestFinished, test } from 'vitest'
import { renderPage } from '../../support/page.tsx'

const CLASSES = `
  @layer base, utilities;
  @layer utilities {
    .content-end { align-content: end } .justify-start { justify-content: start }
    .flex { display: flex } .items-end { align-items: end } .round { border-radius: 8px }
  }
  .plain { place-content: start end }`

test.each([
  [undefined, [150, 125]],
  ['round', [150, 125]],
  ['content-end', [150, 250]],
  ['content-end justify-start', [0, 250]],
  ['flex items-end justify-start', [0, 250]],
  ['plain', [300, 0]],
])('the class %s puts the content at %j, over a backdrop that fills the Hero', (className, place) => {
  const sheet = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: CLASSES }))
  onTestFinished(() => sheet.remove())
  const { container } = renderPage(
    <Hero
      className={className}
      backdrop={<i style={{ display: 'block', height: '100%' }} />}
      style={{ width: 400, height: 300 }}
    >
      <b style={{ width: 100, height: 50 }} />
    </Hero>,
  )
  const [hero, backdrop, content] = ['section', 'i', 'b'].map((tag) =>
    container.querySelector(tag)!.getBoundingClientRect(),
  )
  expect([content.x - hero.x, content.y - hero.y]).toEqual(place)
  expect(backdrop.toJSON()).toEqual(hero.toJSON())
})
