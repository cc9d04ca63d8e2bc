import '../../src/color/rare-syntaxes.ts'
import '../../src/geometry/cut-ears.ts'
