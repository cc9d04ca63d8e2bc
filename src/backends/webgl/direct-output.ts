import type { BackendHost, Output } from '../backend.ts'
import { fitCanvas } from '../fit-canvas.ts'
import { openDevice, Device } from './device.ts'
import { Painter } from './painter.ts'

/** Browsers allow a page 16 contexts, or 8 on phones, and evict the oldest. This leaves some to other libraries. */
const MOST_CONTEXTS = 6
/** Milliseconds for which a canvas may be blank while the browser brings its context back. */
const PATIENCE = 400

let contexts = 0

/** A canvas with a context of its own, or `null` if there is none to spare. */
export function createDirectOutput(host: BackendHost): Output | null {
  const element = host.document.createElement('canvas')
  const device = contexts < MOST_CONTEXTS && openDevice(element)
  if (!device) return null
  const { gl } = device
  let painter: Painter | null = new Painter(device)
  let timer: ReturnType<typeof setTimeout> | undefined
  const onLost = (event: Event) => {
    // Without this the browser would not try to restore it.
    event.preventDefault()
    painter?.dispose()
    timer = setTimeout(() => host.fail(), PATIENCE)
  }
  const onRestored = () => {
    clearTimeout(timer)
    painter = new Painter(new Device(gl))
    host.invalidate()
  }
  element.addEventListener('webglcontextlost', onLost)
  element.addEventListener('webglcontextrestored', onRestored)
  contexts++
  return {
    element,
    draw(frame) {
      fitCanvas(element, frame)
      if (!gl.isContextLost()) painter?.paint(frame, gl.drawingBufferWidth, gl.drawingBufferHeight)
    },
    dispose() {
      if (!painter) return
      contexts--
      clearTimeout(timer)
      element.removeEventListener('webglcontextlost', onLost)
      element.removeEventListener('webglcontextrestored', onRestored)
      painter.dispose()
      painter = null
      device.close()
    },
  }
}
