import { commands } from 'vitest/browser'
import { nextFrames } from './frames.ts'

let emulating = false

/** Sets media features, such as `{ 'prefers-reduced-motion': 'reduce' }`, until the test ends. */
export async function emulateMedia(features: Record<string, string>): Promise<void> {
  emulating = true
  await commands.devtools('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  })
  await nextFrames()
}

/** Sets `devicePixelRatio` until the test ends. */
export async function setDeviceScaleFactor(deviceScaleFactor: number): Promise<void> {
  emulating = true
  const { innerWidth: width, innerHeight: height } = window.parent
  // An emulated ratio alone does not make Chromium evaluate media queries again, as a real one does. A resize does.
  for (const extra of [1, 0]) {
    const metrics = { width: width + extra, height, deviceScaleFactor, mobile: false }
    await commands.devtools('Emulation.setDeviceMetricsOverride', metrics)
    await nextFrames()
  }
}

export async function resetEmulation(): Promise<void> {
  if (!emulating) return
  await emulateMedia({})
  await setDeviceScaleFactor(1)
  emulating = false
}
