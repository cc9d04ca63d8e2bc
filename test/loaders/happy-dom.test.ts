// @vitest-environment happy-dom
import { loadModel } from 'lambent/loaders'
import { expect, test } from 'vitest'
import { TRIANGLE, TRIANGLE_OBJ, trianglesOf } from './fixtures.ts'

test.each([
  ['Blob', new Blob([TRIANGLE_OBJ])],
  ['File', new File([TRIANGLE_OBJ], 'a.obj')],
  ['Response', new Response(TRIANGLE_OBJ)],
])("reads happy-dom's %s", async (_, source) => {
  expect(trianglesOf(await loadModel(source))).toEqual([TRIANGLE])
})

test('names its File in an error', async () => {
  await expect(loadModel(new File([], 'a.obj'))).rejects.toThrow('cannot load "a.obj": it is empty')
})
