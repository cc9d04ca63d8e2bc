import type { ReactNode } from 'react'
import { onTestFinished } from 'vitest'
import { mount, type MountOptions } from 'lambent/testing'

/** A scene of 600 × 400 with no browser, until the test ends. */
export function mounted(element: ReactNode, options?: MountOptions) {
  const scene = mount(element, { width: 600, height: 400, ...options })
  onTestFinished(() => scene.unmount())
  return scene
}
