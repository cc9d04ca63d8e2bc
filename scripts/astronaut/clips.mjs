// A pose gives joints their angles about x, y and z, in degrees. A positive x swings a limb backwards.
import { SHIN, THIGH } from './body.mjs'

const { sin, cos, max, min, PI } = Math

export const standing = {
  leftArm: [0, 0, 22],
  rightArm: [0, 0, -22],
  leftForearm: [-15, 0, 0],
  rightForearm: [-15, 0, 0],
}

/** `pose` takes the share of the clip that has gone by, and `lift` gives the height of the lower foot. */
export const clips = {
  Walk: { duration: 1, pose: walk },
  Idle: { duration: 4, pose: idle },
  Wave: { duration: 2, pose: wave },
  Jump: { duration: 1.4, pose: jump, lift: (share) => 0.75 * hump(share, 0.25, 0.8) },
}

/** How far the hips sink for the lower foot to stay on the ground. */
export function sinkOf(pose) {
  const reach = (side) => {
    const [thigh, shin] = ['Thigh', 'Shin'].map((joint) => ((pose[side + joint]?.[0] ?? 0) * PI) / 180)
    return THIGH * cos(thigh) + SHIN * cos(thigh + shin)
  }
  return THIGH + SHIN - max(reach('left'), reach('right'))
}

/** Rises from 0 to 1 and falls again between two shares. */
const hump = (share, from, to) => sin(PI * min(1, max(0, (share - from) / (to - from))))

const leg = (side, thigh, shin, toe = 0) => ({
  [`${side}Thigh`]: [thigh, 0, 0],
  [`${side}Shin`]: [shin, 0, 0],
  [`${side}Foot`]: [toe - thigh - shin, 0, 0],
})

function walk(share) {
  const turn = share * 2 * PI
  const limbs = (side, sign, at) => {
    const lifted = max(0, -cos(at + 0.5)) ** 1.5
    return {
      ...leg(side, 30 * sin(at) - 8 - 14 * lifted, 8 + 58 * lifted, 12 * sin(at) + 14 * lifted),
      [`${side}Arm`]: [-36 * sin(at), 0, 24 * sign],
      [`${side}Forearm`]: [-30 - 18 * sin(at - 0.6), 0, 0],
    }
  }
  return {
    hips: [0, 6 * sin(turn), 0],
    chest: [4, -13 * sin(turn), -3 * cos(turn)],
    head: [-4 + 2 * sin(2 * turn), 6 * sin(turn), 4 * cos(turn - 0.7)],
    aerial: [-6 + 6 * sin(2 * turn - 1), 0, 7 * cos(turn - 1.4)],
    ...limbs('left', 1, turn),
    ...limbs('right', -1, turn + PI),
  }
}

function idle(share) {
  const turn = share * 2 * PI
  const breath = (1 - cos(2 * turn)) / 2
  return {
    ...standing,
    ...leg('left', -9 * breath, 18 * breath),
    ...leg('right', -9 * breath, 18 * breath),
    chest: [2 * breath, 6 * sin(turn), 0],
    head: [-5 * breath, 24 * sin(turn), 0],
    aerial: [0, 0, 4 * sin(2 * turn)],
  }
}

function wave(share) {
  const swing = sin(share * 6 * PI)
  return {
    ...standing,
    chest: [0, 0, -6 + swing],
    head: [-3, 0, -9 + 2 * swing],
    aerial: [0, 0, 6 * cos(share * 6 * PI)],
    rightArm: [-15, 0, -105 + 6 * swing],
    rightForearm: [0, 0, -35 + 26 * swing],
  }
}

function jump(share) {
  const crouch = hump(share, 0, 0.3) + 0.8 * hump(share, 0.76, 1)
  const air = hump(share, 0.22, 0.84)
  return {
    ...standing,
    ...leg('left', -42 * crouch - 35 * air, 84 * crouch + 45 * air, 25 * air),
    ...leg('right', -42 * crouch + 12 * air, 84 * crouch + 30 * air, 45 * air),
    chest: [16 * crouch - 6 * air, 0, 0],
    head: [-8 * crouch - 8 * air, 0, 0],
    aerial: [12 * crouch - 14 * air, 0, 0],
    leftArm: [35 * crouch, 0, 22 + 90 * air],
    rightArm: [35 * crouch, 0, -22 - 90 * air],
  }
}
