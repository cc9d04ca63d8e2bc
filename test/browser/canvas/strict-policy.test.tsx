import { expect, test, vi } from 'vitest'
import { nextFrames } from '../../support/frames.ts'
import { BACKENDS, show, Square } from './scene.tsx'

// A policy cannot be lifted, hence a file of its own.
test('every backend and export works under a strict CSP with Trusted Types', async () => {
  const violations: string[] = []
  document.addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective))
  const content = "default-src 'self'; style-src 'none'; require-trusted-types-for 'script'; trusted-types 'none'"
  document.head.append(Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }))

  const children = [
    <Square key={1} color="var(--x, red)" />,
    <mesh key={2} geometry={<box />} material={<material blending="additive" />} />,
  ]
  for (const backend of BACKENDS) {
    const { handle, unmount } = await show({
      backend,
      className: 'any',
      children,
      ascii: { color: true },
      ssr: { width: 300, height: 200 },
    })
    expect([handle.backend, handle.stats.meshes, handle.element.clientHeight]).toEqual([backend, 2, 200])
    expect([handle.toSVG().length, handle.toText().length, (await handle.toBlob()).size]).not.toContain(0)
    unmount()
  }
  await nextFrames()
  expect(violations).toEqual([])

  expect(() => (document.createElement('p').innerHTML = 'The policy was in force')).toThrow()
  await vi.waitFor(() => expect(violations).toEqual(['require-trusted-types-for']))
})
