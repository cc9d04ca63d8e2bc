// Importing this module adds `<shader>` and the shapes to the catalogue. `lambent/lite` does so only on demand.
import { SHAPES } from '../../src/geometry/shapes/catalogue.ts'
import { ShaderMaterial } from '../../src/scene/shader-material.ts'
import { catalogue } from './catalogue.ts'

catalogue().set('shader', { kind: 'material', Class: ShaderMaterial })
for (const [name, shape] of Object.entries(SHAPES)) catalogue().set(name, { kind: 'geometry', shape })
