// @vitest-environment jsdom
import { expect, test } from 'vitest'
import createReconciler from '#reconciler'

test('React and the reconciler are both the build that the test project names', ({ task }) => {
  const development = task.file.projectName !== 'production'
  // Only development builds freeze elements, and only they give advice.
  expect(Object.isFrozen(<div />)).toBe(development)
  const reconciler = createReconciler({ getChildren: () => null })
  expect(String(reconciler.defaultOnUncaughtError).includes('Consider adding an error boundary')).toBe(development)
})
