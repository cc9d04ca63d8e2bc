import type { Frame } from '../../pipeline/frame.ts'
import type { BackendHost, Output } from '../backend.ts'
import { fitCanvas } from '../fit-canvas.ts'
import { shield } from '../shield.ts'
import { Attempt } from './attempt.ts'
import { openDevice, type Device } from './gpu/device.ts'
import type { Kits } from './kits/kits.ts'
import { Painter } from './painter.ts'

let shared: Device | null = null
const hosts = /* @__PURE__ */ new Set<BackendHost>()

/** A 2D canvas that is copied to from one hidden context, which any number of them share. */
export function createSharedOutput(host: BackendHost, kits: Kits): Output | null {
  const element = shield(host.document.createElement('canvas'))
  const context = sharedDevice(host) && element.getContext('2d')
  if (!context) return null
  let painter: Painter | undefined
  const attempt = new Attempt(host)
  const paint = (frame: Frame) => {
    if (!painter) return
    fitCanvas(element, frame)
    const { gl } = painter.device
    const { canvas } = gl
    // It only grows, since resizing for each view in turn would reallocate it many times a frame.
    if (canvas.width < element.width) canvas.width = element.width
    if (canvas.height < element.height) canvas.height = element.height
    const width = Math.min(element.width, gl.drawingBufferWidth)
    const height = Math.min(element.height, gl.drawingBufferHeight)
    painter.paint(frame, width, height)
    context.globalCompositeOperation = 'copy'
    context.drawImage(canvas, 0, gl.drawingBufferHeight - height, width, height, 0, 0, element.width, element.height)
  }
  hosts.add(host)
  return {
    element,
    draw(frame, settings) {
      const device = sharedDevice(host)
      if (!device) {
        host.fail('its context was lost')
        return false
      }
      if (painter?.device !== device) {
        painter?.dispose()
        painter = new Painter(device, kits)
      }
      return attempt.run(painter, frame, settings, paint)
    },
    dispose() {
      attempt.cancel()
      painter?.dispose()
      hosts.delete(host)
      if (hosts.size) return
      shared?.close()
      shared = null
    },
  }
}

/** Nobody sees this canvas, so a lost one is simply replaced. */
function sharedDevice({ document }: BackendHost): Device | null {
  if (shared && !shared.gl.isContextLost()) return shared
  const canvas = document.createElement('canvas')
  canvas.addEventListener('webglcontextlost', () => [...hosts].forEach((host) => host.invalidate()))
  return (shared = openDevice(canvas))
}
