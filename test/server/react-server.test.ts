import * as server from 'lambent/server'
import { expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }

test('under the react-server condition, every function is there and names the fix', async () => {
  const built = manifest.exports['./server']['react-server']
  const refusing = await import(/* @vite-ignore */ built.replace('./dist', '../..').replace(/js$/, 'ts'))
  expect(Object.keys(refusing).sort()).toEqual(Object.keys(server).sort())
  for (const name of Object.keys(server)) expect(refusing[name]).toThrow(new RegExp(`${name}\\(\\) needs.*<Canvas ssr`))
})
