import { expect, test } from 'vitest'
import { keepsAlpha } from '../../src/backends/webgl/extensions/keeps-alpha.ts'

const body = (code: string) => `vec4 fragment(Fragment f) {\n${code}\n}`

test.each([
  body('return f.color;'),
  body('return vec4(mix(a, b, vec3(0, .5, 1)), 1.0);'),
  body('return f.color * vec4(0.5 + 0.5 * f.data.x, 1, 1, 1);'),
  body('f.color.rgb *= f.normal; // return vec4(0);\nreturn f.color;'),
  body('if (f.x < 9.) return vec4(1, 0, 0, 1.);\nreturn vec4(f.color.bgr, f.color.a);'),
  `#define PI 3.14\nfloat wave(float x) { return sin(x); }\nvec4 fragment( Fragment point ) { return point.color; }`,
])('this keeps alpha: %s', (glsl) => expect(keepsAlpha(glsl)).toBe(true))

test.each([
  body('return vec4(f.normal, .1);'),
  body('return vec4(f.normal, 1. - f.x);'),
  body('return vec4(f.normal, min(f.x, 1.));'),
  body('return vec4(f.normal, 1.) * f.time;'),
  body('return vec4(f.data) * vec4(0, 0, 0, 1);'),
  body('return vec4(1, 1, 1, .5) * vec4(1, 1, 1, 1);'),
  body('return vec4(1, 1, 1, 1) - vec4(0, 0, 0, 1);'),
  body('return vec4(1, 1, 1, 1).xyzx;'),
  body('return vec4(1, 1, 1, 1(2));'),
  body('return f.x > 1. ? vec4(0) : vec4(f.normal, 1);'),
  body('if (f.x < 9.) return vec4(0);\nreturn f.color;'),
  body('f.color.a = .5; return f.color;'),
  body('f.color *= .5; return f.color;'),
  body('f.color.rgba *= .5; return f.color;'),
  body('fade(f); return f.color;'),
  body('fade(f.color.a); return f.color;'),
  body('return vec4(f.normal * (f.color.a = .5), f.color.a);'),
  body('return vec4(f.normal * f.color.a--, f.color.a);'),
  `#define DONE return vec4(0)\n${body('DONE;')}`,
  `vec4 fragment(Fragment g) { Fragment f = other(); return f.color; }`,
])('this may not: %s', (glsl) => expect(keepsAlpha(glsl)).toBe(false))
