// The town of the Sunlight story. The camera circles it, so every frame is a new picture.
import { CAMERA } from '../../stories/town/plan.ts'

export * from '../../stories/town/plan.ts'

export function cameraAt(time) {
  const [x, y, z] = CAMERA.position
  const angle = Math.sin(time) * 0.15
  return [x * Math.cos(angle) + z * Math.sin(angle), y, z * Math.cos(angle) - x * Math.sin(angle)]
}
