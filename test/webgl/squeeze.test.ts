import { expect, test } from 'vitest'
import { chooseNames, squeeze } from '../../build/glsl/squeeze.mjs'

const marked = (glsl: string) => `/* glsl */ \`${glsl}\``
const run = (source: string, all = [source]) => new Function('size', `return ${squeeze(source, chooseNames(all))}`)(3)

test('drops comments and space, but keeps directives on their lines and signs apart', () => {
  const source = marked(`
    // Why.
    #if A
      #define B (x)
      x = y - -z; // How.
    #endif
    vec\${size} w = vec\${size}(1e-6, .5);
  `)
  expect(run(source)).toBe('#if A\n#define B (x)\nx=y- -z;\n#endif\nvec3 w=vec3(1e-6,.5);')
  expect(squeeze(source, new Map()).split('\n')).toHaveLength(source.split('\n').length)
})

test('renames what GLSL declares alike in every file, but not uniforms, fields or what users define', () => {
  const declaring = marked('struct S { float time; }; float _helper(float amount) { return amount * _near; }')
  const using = marked('vec4 fragment(S a) { float time = _helper(a.time); }')
  expect(run(declaring, [declaring, using])).toBe('struct S{float time;};float _a(float b){return b*_near;}')
  expect(run(using, [declaring, using])).toBe('vec4 fragment(S a){float time=_a(a.time);}')
})
