import type { Frame } from '../../pipeline/frame.ts'
import type { BackendHost, Output } from '../backend.ts'
import { fitCanvas } from '../fit-canvas.ts'
import { shield } from '../shield.ts'
import { Attempt } from './attempt.ts'
import { openDevice, Device } from './gpu/device.ts'
import type { Kits } from './kits/kits.ts'
import { Painter } from './painter.ts'
import { Readback } from './readback.ts'

/** Browsers allow a page 16 contexts, or 8 on phones, and evict the oldest. This leaves some to other libraries. */
const MOST_CONTEXTS = 6
/** Milliseconds for which a canvas may be blank while the browser brings its context back. */
const PATIENCE = 400

let contexts = 0

/** A canvas with a context of its own, or `null` if there is none to spare. */
export function createDirectOutput(host: BackendHost, kits: Kits): Output | null {
  const element = shield(host.document.createElement('canvas'))
  const device = contexts < MOST_CONTEXTS && openDevice(element)
  if (!device) return null
  const { gl } = device
  let painter: Painter | null = new Painter(device, kits)
  let timer: ReturnType<typeof setTimeout> | undefined
  let last: Frame | undefined
  const attempt = new Attempt(host)
  const paint = (frame: Frame) => {
    fitCanvas(element, frame)
    painter?.paint(frame, gl.drawingBufferWidth, gl.drawingBufferHeight)
    readback.painted()
  }
  const readback = new Readback(element, () => {
    if (painter && last?.width && last.height && !gl.isContextLost()) attempt.repeat(painter, last, paint)
  })
  const onLost = (event: Event) => {
    // Without this the browser would not try to restore it.
    event.preventDefault()
    painter?.dispose()
    timer = setTimeout(() => host.fail('its context was lost'), PATIENCE)
  }
  const onRestored = () => {
    clearTimeout(timer)
    painter = new Painter(new Device(gl), kits)
    host.invalidate()
  }
  element.addEventListener('webglcontextlost', onLost)
  element.addEventListener('webglcontextrestored', onRestored)
  contexts++
  return {
    element,
    draw(frame, settings) {
      last = frame
      return painter !== null && !gl.isContextLost() && attempt.run(painter, frame, settings, paint)
    },
    dispose() {
      if (!painter) return
      contexts--
      attempt.cancel()
      readback.dispose()
      clearTimeout(timer)
      element.removeEventListener('webglcontextlost', onLost)
      element.removeEventListener('webglcontextrestored', onRestored)
      painter.dispose()
      painter = null
      device.close()
    },
  }
}
