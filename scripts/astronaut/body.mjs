// The astronaut's joints and skin. It stands on y = 0 and faces +z, and every piece is an upright stack of rings.

export const THIGH = 0.36
export const SHIN = 0.34

/** By name: the parent, and the place in the model. Parents come first. */
export const joints = {
  hips: [null, [0, 1, 0]],
  chest: ['hips', [0, 1.25, 0]],
  head: ['chest', [0, 1.8, 0]],
  aerial: ['chest', [-0.3, 1.8, -0.62]],
  ...limbJoints('left', 1),
  ...limbJoints('right', -1),
}

function limbJoints(side, sign) {
  return {
    [`${side}Arm`]: ['chest', [0.5 * sign, 1.6, 0]],
    [`${side}Forearm`]: [`${side}Arm`, [0.5 * sign, 1.27, 0]],
    [`${side}Thigh`]: ['hips', [0.24 * sign, 0.25 + SHIN + THIGH, 0]],
    [`${side}Shin`]: [`${side}Thigh`, [0.24 * sign, 0.25 + SHIN, 0]],
    [`${side}Foot`]: [`${side}Shin`, [0.24 * sign, 0.25, 0]],
  }
}

// A paint gives the place in paint.svg, of 256 by 256, for a point of the skin.
const [white, orange, navy, steel] = [32, 96, 160, 224].map((x) => () => [x, 224])
const visor = ([x, y]) => [80 + x * 104, 80 - (y - 2.38) * 104]
const panel = ([x, y]) => [208 + x * 88, 40 - (y - 1.42) * 88]

/** Goes over from one joint's pull to another's between two heights. */
const between = (lower, from, upper, to) => (y) => {
  const share = Math.min(1, Math.max(0, (y - from) / (to - from)))
  return { [lower]: 1 - share, [upper]: share }
}
const only = (joint) => () => ({ [joint]: 1 })

const ball = (y, radius, steps, paint, front) =>
  Array.from({ length: steps + 1 }, (_, step) => {
    const angle = (step / steps) * Math.PI
    return [y - radius * Math.cos(angle), radius * Math.sin(angle), paint, front]
  })

/**
 * A ring is its height, its radius, the paint from there up, and another for the front. `wide` and `deep` stretch the
 * rings, and a `roundness` below 1 squares them.
 */
// prettier-ignore
export const pieces = [
  { sides: 28, wide: 1.1, pull: only('head'), rings: ball(2.38, 0.68, 16, white, visor) },
  { sides: 16, pull: only('chest'), rings: [[1.68, 0.36, navy], [1.72, 0.47, navy], [1.82, 0.47, navy], [1.86, 0.36]] },
  { sides: 16, deep: 0.84, roundness: 0.85, pull: between('hips', 1.05, 'chest', 1.4), rings: [
    [0.76, 0, white], [0.82, 0.33, white], [0.98, 0.49, navy], [1.1, 0.52, white, panel], [1.35, 0.53, white, panel],
    [1.6, 0.47, white, panel], [1.76, 0.3],
  ] },
  { sides: 12, z: -0.56, deep: 0.55, roundness: 0.45, pull: only('chest'), rings: [
    [1, 0, navy], [1.01, 0.34, navy], [1.12, 0.42, steel], [1.55, 0.42, orange], [1.76, 0.42, orange], [1.84, 0.34, orange], [1.85, 0],
  ] },
  { sides: 6, x: -0.3, z: -0.72, pull: between('chest', 1.8, 'aerial', 2.6), rings: [[1.8, 0.03, steel], [2.4, 0.025, steel], [3.05, 0.02]] },
  { sides: 8, x: -0.3, z: -0.72, pull: only('aerial'), rings: ball(3.1, 0.09, 4, orange) },
  ...limbPieces('left', 1),
  ...limbPieces('right', -1),
]

// prettier-ignore
function limbPieces(side, sign) {
  return [
    { sides: 10, x: 0.5 * sign, pull: between(`${side}Forearm`, 1.17, `${side}Arm`, 1.37), rings: [
      [0.72, 0, orange], [0.77, 0.13, orange], [0.88, 0.18, orange], [0.99, 0.14, navy], [1.06, 0.165, white], [1.2, 0.16, white],
      [1.34, 0.165, white], [1.58, 0.18, white], [1.71, 0.12, white], [1.75, 0],
    ] },
    { sides: 10, x: 0.24 * sign, pull: between(`${side}Shin`, 0.49, `${side}Thigh`, 0.69), rings: [
      [0.2, 0.17, navy], [0.4, 0.2, white], [0.52, 0.2, white], [0.66, 0.21, white], [0.92, 0.235, white], [1.08, 0.12],
    ] },
    { sides: 12, x: 0.24 * sign, z: 0.08, deep: 1.4, roundness: 0.75, pull: only(`${side}Foot`), rings: [
      [0, 0, navy], [0, 0.21, navy], [0.07, 0.22, orange], [0.19, 0.21, orange], [0.29, 0.14, orange], [0.32, 0],
    ] },
  ]
}
