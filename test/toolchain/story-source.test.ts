import { format } from 'prettier'
import { expect, test } from 'vitest'
import { storySources } from '../../.storybook/story-source.ts'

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
