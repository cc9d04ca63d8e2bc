import { isPageColor, Material } from 'lambent/core'
import { expect, test } from 'vitest'

test.each([
  'rgb(10% 50% 90%)',
  'rgb( 1e2 , 20.4,\n+300 , .5 )',
  'RGBA(10 none 30/50%)',
  'hsla(-0.25turn, 80%, 40%, 1)',
  'hsl(2rad 150% 40)',
  'hwb(100grad 70% 60%)',
  'hwb(200deg 10 30)',
  'lab(60% -20% 30%)',
  'lch(50 30% 0.7turn)',
  'oklab(70% 20% -20%)',
  'oklch(65% 30% 140 / 0.8)',
  'oklch(0.5 -0.1 none)',
  'color( srgb 20% 0.4 1.5)',
  'color(srgb-linear 0.2 0.4 0.6)',
  'color(display-p3 0.6 0.4 0.3)',
])('%j is read as the browser reads it', (color) => {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!
  context.fillStyle = color
  context.fillRect(0, 0, 1, 1)
  const { diffuse } = new Material({ color }).surface()
  const { data } = context.getImageData(0, 0, 1, 1)
  for (let i = 0; i < 4; i++) expect(Math.abs(diffuse[i] * 255 - data[i])).toBeLessThan(2)
})

test.each(['Canvas', 'CanvasText', 'ButtonFace', 'LinkText', 'Highlight'])('the page is asked for %s', (color) => {
  expect([CSS.supports('color', color), isPageColor(color)]).toEqual([true, true])
})
