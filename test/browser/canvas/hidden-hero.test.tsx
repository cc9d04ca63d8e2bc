import { Hero } from 'lambent'
import { expect, test } from 'vitest'
import { renderPage } from '../../support/page.tsx'

test('a hidden Hero takes no room', () => {
  const hero = (hidden: boolean) => <Hero hidden={hidden} backdrop={null} style={{ height: 300 }} />
  const { container, update } = renderPage(hero(true))
  expect(container.offsetHeight).toBe(0)
  update(hero(false))
  expect(container.offsetHeight).toBe(300)
})
