import { finite } from '../errors/checks.ts'

/** Numbers from 0 up to 1, the same for the same `seed` on every machine. Any finite seed will do. */
export function seededRandom(seed: number): () => number {
  let state = 0
  for (const digit of String(finite('seededRandom', 'seed', seed))) state = scramble(state + digit.charCodeAt(0))
  // A counter that steps by the golden ratio visits all 2³² states, and the hash hides its order.
  return () => scramble((state = (state + 0x9e3779b9) | 0)) / 2 ** 32
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return (bits ^ (bits >>> 16)) >>> 0
}
