import { expect, onTestFinished, test } from 'vitest'
import { countWork } from '../../../bench/page/count-work.js'
import { mesh, sceneOf, unlit } from '../../support/stage.ts'
import { BLACK, expectColor, open, RED } from './look.ts'

test('points around the eye take as many corners as the largest in view needs', () => {
  const vertices = [0, 0, 0, 0, 0, 5000, 900, 0, 170]
  const dots = mesh({ vertices }, unlit('#f00', { pointSize: 6 }))
  const { work, stop } = countWork()
  onTestFinished(stop)
  const { look, renderer } = open(sceneOf(dots))
  // Twelve sides keep a radius of 3 within a fifth of a pixel, and take ten triangles.
  expect(work.vertices).toBe(3 * 10 * 3)

  // At a twentieth of the distance, the radius is 60.
  dots.position[2] = renderer.frame.view.eyeToWorld[14] * 0.95
  const at = look()
  for (let angle = 0; angle < 6.2; angle += 0.1) {
    const beside = (radius) => at(Math.floor(radius * Math.cos(angle)), Math.floor(radius * Math.sin(angle)))
    expectColor(beside(58.3), RED)
    expectColor(beside(61.7), BLACK)
  }
})
