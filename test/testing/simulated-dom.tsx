import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { Canvas, useFrame, useScene, type CanvasHandle } from 'lambent'
import { createRef, useState } from 'react'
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
}
