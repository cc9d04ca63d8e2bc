import { box } from './box.ts'
import { cone } from './cone.ts'
import { cylinder } from './cylinder.ts'
import { icosphere } from './icosphere.ts'
import { plane } from './plane.ts'
import { pyramid } from './pyramid.ts'
import { sphere } from './sphere.ts'
import { tetrahedron } from './tetrahedron.ts'
import { torus } from './torus.ts'
import { custom } from './custom.ts'

/** Every element that makes a geometry, by name. */
export const SHAPES = { geometry: custom, plane, box, sphere, icosphere, tetrahedron, pyramid, cylinder, cone, torus }
