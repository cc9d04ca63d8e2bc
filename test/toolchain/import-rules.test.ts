import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

test.each([
  ['src/scene/a.ts', "import '../geometry/b.ts'", []],
  ['src/backends/svg/a.ts', "import '../../raster/b.ts'", []],
  ['src/loaders/a.ts', "import '../scene/b.ts'", []],
  ['hooks/a.ts', "import '../src/loaders/b.ts'", []],
  ['entries/core.ts', "export * from '../src/scene/b.ts'", []],
  ['src/geometry/a.ts', "export * from '../scene/b.ts'", ['lambent/layers']],
  ['src/loaders/a.ts', "await import('../pipeline/b.ts')", ['lambent/layers']],
  ['src/color/a.ts', "export type A = import('../scene/b.ts').B", ['lambent/layers']],
  ['src/scene/a.ts', "import 'react'", ['lambent/layers']],
  ['src/other/a.ts', 'export {}', ['lambent/layers']],
  ['reconciler/a.ts', "import '../hooks/b.ts'", ['lambent/layers']],
  ['hooks/a.ts', "import 'lambent'", ['lambent/layers']],
  ['components/a.ts', "import { secret } from '../src/scene/b.ts'; secret()", ['lambent/public-imports']],
  ['entries/core.ts', 'export const a = 1', ['no-restricted-syntax']],
])('%s: %s', async (filePath, code, rules) => {
  const [{ messages }] = await eslint.lintText(code, { filePath })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules)
})
