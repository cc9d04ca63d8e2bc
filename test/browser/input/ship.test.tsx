import type { ReactElement, ReactNode } from 'react'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { Ship } from '../../../stories/classics/ship.stories.tsx'
import { mouse } from '../../support/input.ts'
import { show } from './support.tsx'

test('the ship story plays itself until a key is pressed, and then obeys', async () => {
  const canvas = Ship.render!({}, {} as never) as ReactElement<{ children: ReactNode }>
  const { handle, state } = await show(canvas.props.children, { frameloop: 'never' })
  const [ship] = state.scene.children
  const turned = (seconds: number) => {
    const before = ship.rotation[2]
    for (let i = 0; i < seconds * 10; i++) handle.advance(0.1)
    return ship.rotation[2] - before
  }
  turned(0.1)
  expect(turned(0.5)).not.toBe(0)
  await mouse.click(300, 200)
  await userEvent.keyboard('{ArrowLeft>}')
  expect(turned(0.5)).toBeCloseTo(2)
  await userEvent.keyboard('{/ArrowLeft}')
  expect(turned(0.5)).toBe(0)
})
