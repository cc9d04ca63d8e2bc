import { cornerColors } from '../extensions/corner-colors.ts'
import { readsUv, userGlsl } from '../extensions/user-glsl.ts'

/** For a `<shader>`'s `glsl` or `fragment`. */
export const userShaders = { userGlsl, readsUv, cornerColors }
