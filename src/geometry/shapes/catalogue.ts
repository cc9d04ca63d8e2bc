import { arrow } from './arrow.ts'
import { box } from './box.ts'
import { cone } from './cone.ts'
import { custom } from './custom.ts'
import { cylinder } from './cylinder.ts'
import { disc } from './disc.ts'
import { extrusion } from './extrusion.ts'
import { icosphere } from './icosphere.ts'
import { lathe } from './lathe.ts'
import { pipe } from './pipe.ts'
import { plane } from './plane.ts'
import { pyramid } from './pyramid.ts'
import { sphere } from './sphere.ts'
import { tetrahedron } from './tetrahedron.ts'
import { torus } from './torus.ts'

/** Every element that makes a geometry, by name. */
export const SHAPES = {
  geometry: custom,
  arrow,
  box,
  cone,
  cylinder,
  disc,
  extrusion,
  icosphere,
  lathe,
  pipe,
  plane,
  pyramid,
  sphere,
  tetrahedron,
  torus,
}
