import { Canvas, useFrame, useScene } from 'lambent'
import {
  renderToPNG,
  renderToPNGAsync,
  renderToSVG,
  renderToSVGAsync,
  renderToText,
  renderToTextAsync,
} from 'lambent/server'
import { mount } from 'lambent/testing'
import { createContext, lazy, Suspense, use, useEffect, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { prerender } from 'react-dom/static'
import { describe, expect, test } from 'vitest'
import { captureConsole, deferred } from '../support/page.tsx'

const Square = ({ color = '#123456' }) => (
  <mesh geometry={<plane width={80} height={80} />} material={<material color={color} shading="unlit" />} />
)
const Loaded = ({ color }: { color: Promise<string> }) => <Square color={use(color)} />

test('effects are flushed, frame callbacks run once at the time, and all is unmounted', () => {
  const log: unknown[] = []
  function Scene() {
    const [color, setColor] = useState('red')
    const { size } = useScene()
    useEffect(() => {
      setColor('#abcdef')
      return () => void log.push('end')
    }, [])
    useFrame(({ time }, delta) => log.push([time, delta, size]))
    return <Square color={color} />
  }
  expect(renderToSVG(<Scene />, { width: 200, height: 100, time: 2.5 })).toContain('#abcdef')
  expect(log).toEqual([[2.5, 2.5, { width: 200, height: 100 }], 'end'])
})

test('text has cells of 8 by 16 units', () => {
  const lines = renderToText(<Square color="white" />, { columns: 20, rows: 9 }).split('\n')
  expect(lines.map((line) => line.trim().length)).toEqual([0, 0, 10, 10, 10, 10, 10, 0, 0])
})

test('a PNG has the size asked for', () => {
  const header = new DataView(renderToPNG(<Square />, { width: 30, height: 20, pixelRatio: 2 }).buffer)
  expect([header.getUint32(0), header.getUint32(16), header.getUint32(20)]).toEqual([0x89504e47, 60, 40])
})

test('a still can be asked for from within another scene', () => {
  let svg
  const Asker = () => ((svg = renderToSVG(<Square />)), null)
  mount(<Asker />)
  expect(svg).toBe(renderToSVG(<Square />))
})

describe('suspending', () => {
  const never = <Loaded color={deferred<string>().promise} />

  test('names the async form, or draws the fallback', () => {
    expect(() => renderToText(never)).toThrow('Use await renderToTextAsync()')
    expect(renderToSVG(<Suspense fallback={<Square />}>{never}</Suspense>)).toBe(renderToSVG(<Square />))
  })

  test('is awaited through nested boundaries', async () => {
    const color = new Promise<string>((resolve) => setTimeout(resolve, 20, '#123456'))
    const Late = lazy(async () => ({
      default: () => <Suspense fallback={<Square color="red" />} children={<Loaded color={color} />} />,
    }))
    expect(
      await Promise.all([renderToSVGAsync(<Late />), renderToTextAsync(<Late />), renderToPNGAsync(<Late />)]),
    ).toEqual([renderToSVG(<Square />), renderToText(<Square />), renderToPNG(<Square />)])
  })

  test('rejects with a failed load or an aborted signal', async () => {
    await expect(renderToSVGAsync(<Loaded color={Promise.reject(new Error('not found'))} />)).rejects.toThrow(
      'not found',
    )
    await expect(renderToSVGAsync(never, { signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
      name: 'TimeoutError',
    })
  })
})

describe('<Canvas> on a server', () => {
  const Hue = createContext('red')
  const Themed = () => <Square color={use(Hue)} />
  const page = (props) => (
    <Hue value="#123456">
      <Canvas {...props}>
        <Themed />
      </Canvas>
    </Hue>
  )
  const ssr = { width: 200, height: 100 }

  test('is an empty box without ssr', () => {
    expect(renderToString(page({ id: 'a' }))).toMatch(/^<div id="a" style="[^"]*"><\/div>$/)
  })

  test('holds the first frame, with the contexts around it, from either renderer', async () => {
    const messages = captureConsole()
    expect(renderToString(page({ ssr }))).toMatch(/<svg .*viewBox="0 0 200 100".*#123456/)
    expect(await new Response((await prerender(page({ ssr }))).prelude).text()).toMatch(/<svg .*#123456/)
    expect(messages).toEqual([])
  })

  test('holds text for the ascii backend, escaped', () => {
    expect(renderToString(page({ ssr, backend: 'ascii', ascii: { charset: '<' } }))).toMatch(
      /<pre [^>]*>[^<]*(&lt;){5}[^<]*<\/pre>/,
    )
  })
})
