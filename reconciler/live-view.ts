import { CameraView } from '../src/pipeline/camera-view.ts'
import type { Viewport } from './viewport.ts'

/**
 * A viewport's view that reads the camera anew whenever it is used. The frame's own stays as it was drawn, since
 * picking must agree with the picture on show.
 */
export function createLiveView({ frame, options }: Viewport): CameraView {
  const view = new CameraView(frame.view.defaultCamera)
  return new Proxy(view, {
    get(_, key: keyof CameraView) {
      const { camera, width, height } = frame.view
      if (width * height > 0) view.update(camera, width, height, frame.background, options.theme)
      const member = view[key]
      return typeof member === 'function' && key in CameraView.prototype ? member.bind(view) : member
    },
  })
}
