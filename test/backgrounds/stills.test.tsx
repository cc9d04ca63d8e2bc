import { Canvas, DotField, Globe, Silk } from 'lambent'
import { gzipSync } from 'node:zlib'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { CITIES, ROUTES } from '../../stories/globe-places.ts'

const places = { markers: Object.values(CITIES), arcs: ROUTES }

test.each([
  ['Silk', <Silk color="#635bff" grain={0.5} />],
  ['DotField', <DotField color="#635bff" />],
  ['Globe', <Globe color="#635bff" {...places} />],
  ['Globe, facing the most land', <Globe color="#635bff" {...places} focus={[40, 40]} />],
])('the first frame of a %s is at most 25 kB gzipped', (_, scene) => {
  for (const [width, height] of [
    [1920, 1080],
    [1440, 600],
    [390, 844],
  ]) {
    const html = renderToString(<Canvas ssr={{ width, height }}>{scene}</Canvas>)
    const { length } = gzipSync(html)
    expect.soft(length).toBeLessThan(25_000)
    // An empty picture would pass too.
    expect(length).toBeGreaterThan(4000)
  }
})
