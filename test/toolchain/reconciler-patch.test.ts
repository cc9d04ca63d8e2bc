import { Linter } from 'eslint'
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

test.each(['supportsHydration', 'flushSyncWork', 'updateDehydratedSuspenseComponent'])(
  'shrinking is refused when %s is missing',
  (name) => {
    const source = readUpstream('cjs/react-reconciler.production.js').replaceAll(name, 'renamed')
    expect(() => patchReconciler(source, 'production')).toThrow(name)
  },
)

test('shrinking leaves no name without its declaration', () => {
  const undeclared = (code) =>
    new Linter().verify(code, { rules: { 'no-undef': ['error', { typeof: true }] } }).map(({ message }) => message)
  const source = readUpstream('cjs/react-reconciler.production.js')
  const globals = new Set(undeclared(source))
  expect(globals).toContain("'AbortController' is not defined.")
  expect(undeclared(patchReconciler(source, 'production')).filter((message) => !globals.has(message))).toEqual([])
})
