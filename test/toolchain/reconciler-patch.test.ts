import { describe, expect, test } from 'vitest'
import { readUpstream } from '../../build/reconciler/generate.mjs'
import { patchReconciler } from '../../build/reconciler/patch.mjs'

describe.each(['development', 'production'])('the %s reconciler', (mode) => {
  const source = readUpstream(`cjs/react-reconciler.${mode}.js`)

  test("keeps React's licence notice and asks the host for children in one place", () => {
    const patched = patchReconciler(source, mode)
    expect(patched).toMatch(/^\/\*\*\n \* @license React/)
    expect(patched.match(/getChildren\(/g)).toHaveLength(1)
  })

  test('is refused when the target is missing or repeated', () => {
    const missing = source.replaceAll('nextProps.children', 'nextProps.kids')
    expect(() => patchReconciler(missing, mode)).toThrow('found it 0 times')
    expect(() => patchReconciler(source + source, mode)).toThrow('found it 2 times')
  })
})

test('the production reconciler keeps every function that React ships', () => {
  const functions = (code) => code.match(/\bfunction [\w$]+\(/g)
  const source = readUpstream('cjs/react-reconciler.production.js')
  expect(functions(patchReconciler(source, 'production'))).toEqual(functions(source))
})
