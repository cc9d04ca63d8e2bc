import '../src/color/rare-syntaxes.ts'
import '../src/geometry/cut-ears.ts'

export { mount, type MountedScene, type MountOptions, type PointerTarget } from '../reconciler/testing/mount.ts'
export type { InputDetails, InputType } from '../reconciler/events/types.ts'
export type { KeyDetails } from '../reconciler/testing/simulate.ts'
