// Fifty textured, skinned characters. Each walks at its own pace, by the wall clock, so no two are in one pose.
export { default as CHARACTER } from '../../stories/models/astronaut.glb?url'

export const CLIP = 'Walk'
export const SCALE = 40
export const TURN = 0.6
export const walkers = Array.from({ length: 50 }, (_, i) => ({
  position: [((i % 10) - 4.5) * 120, (Math.floor(i / 10) - 2.5) * 136, 0],
  speed: 0.75 + i / 100,
}))
