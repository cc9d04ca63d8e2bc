import { ContinuousEventPriority, DefaultEventPriority, DiscreteEventPriority, NoEventPriority } from '#reconciler'

/** React's lanes, each of which is one bit, for the updates that are not transitions. It renders them together. */
export const BLOCKING_LANES = DiscreteEventPriority | ContinuousEventPriority | DefaultEventPriority
export const SYNC_LANE = DiscreteEventPriority

let current: number | undefined
let urgent = false

export const getCurrentUpdatePriority = (): number => current ?? NoEventPriority

export function setCurrentUpdatePriority(priority: number): void {
  current = priority
}

/** As in React DOM, an update made during a browser event is as urgent as that event. */
export function resolveUpdatePriority(): number {
  if (urgent) return DiscreteEventPriority
  if (current) return current
  const type = globalThis.event?.type ?? ''
  if (/click|down|up$|cancel|contextmenu|input|change/.test(type)) return DiscreteEventPriority
  return /move|over|out|enter|leave|wheel|scroll/.test(type) ? ContinuousEventPriority : DefaultEventPriority
}

/** Makes every update during `work` synchronous, even those from passive effects, which React would put off. */
export function urgently<Result>(work: () => Result): Result {
  const was = urgent
  urgent = true
  try {
    return work()
  } finally {
    urgent = was
  }
}
