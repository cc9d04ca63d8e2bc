import '../src/color/rare-syntaxes.ts'
import '../src/geometry/cut-ears.ts'

export * from '../reconciler/server/render-to.ts'
