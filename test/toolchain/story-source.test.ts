import { format } from 'prettier'
import { expect, test } from 'vitest'
import { storySources } from '../../.storybook/story-source.ts'
import { withArgs } from '../../.storybook/with-args.ts'

const tidy = (code = '') => format(code.replace(/\n\s*\n/g, '\n'), { parser: 'typescript' })

test('a story becomes a module with only the imports and helpers that it reaches', async () => {
  const sources = storySources(`
    import type { Meta } from '@storybook/react-vite'
    import { Canvas, useFrame, Text } from 'lambent'
    export default { args: { radius: 1, color: 'red' } } satisfies Meta
    const speed = 2
    const size = 3
    function Gem() { useFrame(() => speed); return <box size={1} /> }
    export const First = {
      args: { radius: 5 },
      render: ({ backend, radius, ...rest }) => <Canvas backend={backend}><Gem radius={radius} {...rest} /></Canvas>,
    }
    export const Second = { ...First, args: { radius: size } }
  `)
  expect(await tidy(sources.get('First'))).toBe(
    await tidy(`
      import { Canvas, useFrame } from 'lambent'
      const speed = 2
      function Gem() { useFrame(() => speed); return <box size={1} /> }
      export default function Example() {
        const backend = 'webgl'
        const radius = 5
        const rest = { color: 'red' } as const
        return <Canvas backend={backend}><Gem radius={radius} {...rest} /></Canvas>
      }
    `),
  )
  expect(sources.get('Second')).toMatch(/const size = 3[^]*const radius = size/)
})

test.each([
  ['const size = 1', 'size', 2, 'const size = 2'],
  [
    "const rest = { text: 'a, b', size: 1 } as const",
    'text',
    "it's $&",
    `const rest = { text: "it's $&", size: 1 } as const`,
  ],
  ['const rest = { size: 1 } as const', 'palette', 'ember', "const rest = { size: 1, palette: 'ember' } as const"],
  ['const rest = {} as const', 'size', 2, 'const rest = { size: 2 } as const'],
  ['const rest = {\n    a: 1,\n  } as const', 'size', 2, 'const rest = {\n    a: 1,\n    size: 2,\n  } as const'],
])('in %j, a control sets %s and leaves the rest of the example alone', (before, name, value, after) => {
  const example = (declarations: string) =>
    `const other = { size: 1 }\n\nexport default function Example() {\n  ${declarations}\n\n  return { size: 1 }\n}`
  expect(withArgs(example(before), [[name, value]])).toBe(example(after))
})
