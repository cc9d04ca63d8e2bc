import type { Kit } from '../../backend.ts'
import type { extras } from './extras.ts'
import type { userShaders } from './user-shaders.ts'

/** The code that one solid mesh can be drawn without. `lambent/lite` fetches each kit when a frame first takes it. */
export interface Kits {
  readonly extras: Kit<typeof extras>
  readonly userShaders: Kit<typeof userShaders>
}

/** Ends the planning of a frame, which is tried again once the kit has come. */
export class MissingKit extends Error {
  readonly kit: Kit<unknown>

  constructor(kit: Kit<unknown>) {
    super()
    this.kit = kit
  }
}

/** A frame must first take each kit that it uses while it is planned, so that one which has to wait has drawn nothing. */
export function take<Value>(kit: Kit<Value>): Value {
  if (!kit.value) throw new MissingKit(kit)
  return kit.value
}
