import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { Anchor, Canvas, FlatSurface, useFrame, useScene, type CanvasHandle } from 'lambent'
import { renderToSVG } from 'lambent/server'
import { createRef, useEffect, useState } from 'react'
import { afterEach, expect, test } from 'vitest'
import { captureConsole } from '../support/page.tsx'

/** What a user's own test does, in whichever DOM the calling file asks for. */
export function testUnderTestingLibrary() {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
  afterEach(cleanup)

  test.each(['webgl', 'canvas', 'svg', 'ascii'] as const)(
    '%s mounts in silence, and act flushes the scene',
    async (backend) => {
      const messages = captureConsole()
      const ref = createRef<CanvasHandle>()
      let setName
      function Gem({ size }) {
        const [name, set] = useState('first')
        setName = set
        useScene()
        useFrame(() => {})
        return <mesh name={name} geometry={<box size={size} />} material={<material color="var(--x, red)" />} />
      }
      function App() {
        const [size, setSize] = useState(10)
        return (
          <>
            <button onClick={() => setSize(20)}>Grow</button>
            <Canvas ref={ref} backend={backend} aria-label="Gem" children={<Gem size={size} />} />
          </>
        )
      }
      render(<App />)
      const { scene, advance, toSVG, toText } = ref.current!
      expect(screen.getByRole('img', { name: 'Gem' })).toBe(ref.current!.element)
      fireEvent.click(screen.getByText('Grow'))
      expect(scene.find('first')!.worldBounds.max).toEqual([10, 10, 10])
      act(() => setName('second'))
      expect(scene.children[0].name).toBe('second')
      act(() => advance(1))
      expect(toSVG()).toContain('<path')
      expect(toText()).toMatch(/\S/)
      await new Promise((resolve) => requestAnimationFrame(resolve))
      cleanup()
      expect(messages).toEqual([])
    },
  )

  function mountCanvas(children) {
    const ref = createRef<CanvasHandle>()
    render(<Canvas ref={ref} children={children} />)
    return ref.current!
  }

  test('exports are laid out at 300 × 150, and the box keeps its own size', () => {
    let state
    const Spy = () => ((state = useScene()), null)
    const { toText } = mountCanvas(
      <>
        <Spy />
        <Anchor x="left" y="top" inset={20} children={<mesh geometry={<plane width={20} height={20} />} />} />
      </>,
    )
    const { size } = state
    // Cells are 5 × 10, and the square runs from 10 to 30 pixels both ways.
    expect(toText({ columns: 60, rows: 15, charset: '#' }).replace(/ +$/gm, '').trimEnd()).toBe('\n  ####\n  ####')
    expect(state.size).toBe(size)
  })

  test('a background is exported as a server draws it, at the time that the clock has reached', () => {
    const { advance, toSVG } = mountCanvas(<FlatSurface />)
    expect(toSVG()).toBe(renderToSVG(<FlatSurface />))
    act(() => advance(2))
    expect(toSVG()).toBe(renderToSVG(<FlatSurface />, { time: 2 }))
  })

  test('an export from an effect of the scene does not set that effect off again', () => {
    const ref = createRef<CanvasHandle>()
    const svgs: unknown[] = []
    function Exporter() {
      useScene()
      useEffect(() => void svgs.push(ref.current?.toSVG()))
      return null
    }
    render(<Canvas ref={ref} />).rerender(<Canvas ref={ref} children={<Exporter />} />)
    expect(svgs).toHaveLength(1)
  })

  test('toBlob rejects, and names what works here', async () => {
    await expect(mountCanvas(null).toBlob()).rejects.toThrow(/^Lambent: toBlob\(\) needs Canvas 2D.*renderToPNG/)
  })

  test('a click under a scaled ancestor is heard in silence', () => {
    const messages = captureConsole()
    let missed = 0
    render(<div style={{ scale: '1.05' }} children={<Canvas aria-label="scene" onPointerMissed={() => missed++} />} />)
    fireEvent.click(screen.getByRole('img'))
    expect([missed, messages]).toEqual([1, []])
  })
}
