import { converter, differenceHueChroma, formatHex, wcagContrast } from 'culori'
import { FlatSurface, paletteOf, seededRandom, type BackgroundProps } from 'lambent'
import { renderToSVG } from 'lambent/server'
import { describe, expect, test } from 'vitest'
import { BACKGROUNDS, open, sample } from './support.ts'

const oklch = converter('oklch')
const INKS = { dark: 'white', light: 'black' } as const
const EXTREMES = ['#ffff00', '#00ff00', '#00ffff', '#0000ff', '#ff00ff', '#ff0000', '#ffffff', '#000000']

/** Evenly around the hues, and anywhere from dull to vivid and from dark to pale. */
function brands(count: number, seed: number) {
  const random = seededRandom(seed)
  return Array.from({ length: count }, (_, i) =>
    formatHex({ mode: 'hsl', h: ((i + random()) / count) * 360, s: 0.4 + 0.6 * random(), l: 0.25 + 0.5 * random() }),
  )
}

describe('paletteOf', () => {
  test.each(['dark', 'light'] as const)('a %s palette runs away from its backdrop, under legible text', (scheme) => {
    for (const color of [...EXTREMES, ...brands(200, 1)]) {
      const contrasts = paletteOf(color, scheme).map((stop) => wcagContrast(stop, INKS[scheme]))
      expect(contrasts).toEqual(contrasts.toSorted((a, b) => b - a))
      expect(contrasts[0], color).toBeGreaterThan(18)
      expect(contrasts[scheme === 'dark' ? 3 : 4], color).toBeGreaterThan(4.5)
    }
  })

  test('keeps the hue of the colour where it has its lightness, and leaves a grey grey', () => {
    for (const color of brands(60, 2)) {
      const brand = oklch(color)!
      const gap = (stop: typeof brand) => Math.abs(stop.l - brand.l)
      const [nearest] = paletteOf(color)
        .map((stop) => oklch(stop)!)
        .sort((a, b) => gap(a) - gap(b))
      expect(Math.abs(differenceHueChroma(nearest, brand)), color).toBeLessThan(0.075)
    }
    for (const stop of paletteOf('gray')) expect(oklch(stop)!.c).toBeLessThan(0.004)
  })
})

describe.each(Object.entries(BACKGROUNDS))('%s', (name, Background) => {
  const still = (props: BackgroundProps) => renderToSVG(<Background density={0.2} {...props} />, { time: 1 })

  // The middle is half of the width and a third of the height. Its worst pixel counts, even under the pointer.
  test.each(['dark', 'light'] as const)('text over the middle of a %s one keeps a contrast of 4.5', (scheme) => {
    const random = seededRandom(name.length)
    const colors = scheme === 'dark' ? [...EXTREMES.slice(0, 3), ...brands(9, name.length)] : ['#00f', ...brands(3, 1)]
    for (const [seed, color] of colors.entries()) {
      const [width, height] = seed % 3 === 2 ? [390, 760] : [1280, 720]
      const mounted = open(<Background {...{ color, scheme, seed }} />, { width, height })
      if (seed % 2) mounted.fire('pointermove', [width * (0.3 + 0.4 * random()), height * (0.3 + 0.4 * random())])
      mounted.advance(1 + random() * 99, { fps: 0.01 })
      const pixels = new Uint32Array(sample(mounted, 96).buffer)
      const middle = new Set(pixels.filter((_, i) => Math.abs((i % 96) - 47.5) < 24 && i >= 32 * 96 && i < 64 * 96))
      const contrasts = [...middle].map((pixel) => {
        const [r, g, b] = [0, 8, 16].map((shift) => ((pixel >> shift) & 255) / 255)
        return wcagContrast({ mode: 'rgb', r, g, b }, INKS[scheme])
      })
      expect.soft(Math.min(...contrasts), `${color} with seed ${seed}`).toBeGreaterThanOrEqual(4.5)
    }
  })

  test('takes one colour as `color`, as a list of one, or as the fallback of a page colour', () => {
    const purple = still({ color: '#635bff' })
    expect(still({ colors: ['#635bff'], scheme: 'dark' })).toBe(purple)
    expect(still({ color: 'var(--brand, #635bff)' })).toBe(purple)
    expect(still({ color: '#635bff', scheme: 'light' })).not.toBe(purple)
  })

  test('names a bad colour or scheme', () => {
    expect(() => still({ color: 'bleu' })).toThrow(`<${name}> cannot take color={"bleu"}`)
    expect(() => still({ scheme: 'dim' as never })).toThrow('"dark", "light", "auto"')
    expect(() => still({ colors: [] })).toThrow('one or more colours')
  })
})

test('`colors` outranks `color`, which outranks `palette`, and `scheme` alone remakes the palette', () => {
  const still = (props: BackgroundProps) => renderToSVG(<FlatSurface {...props} />)
  expect(still({ colors: ['navy', 'gold'], color: 'red', scheme: 'light' })).toBe(still({ colors: ['navy', 'gold'] }))
  expect(still({ color: 'red', palette: 'meadow' })).toBe(still({ color: 'red' }))
  expect(still({ palette: 'ocean', scheme: 'light' })).toBe(still({ colors: paletteOf('#139fd0', 'light') }))
})
