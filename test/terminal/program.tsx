// Shows a scene that counts its frames. Its arguments set the app's handlers, and each typed letter makes something happen.
import assert from 'node:assert'
import { Label, useFrame, useScene } from 'lambent'
import { render } from 'lambent/terminal'
import { useState } from 'react'

const has = (word: string) => process.argv.includes(word)

if (has('windows')) {
  // As there: a kill asks no listener, and a write is finished only later.
  const kill = process.kill.bind(process)
  const write = process.stdout._write.bind(process.stdout)
  Object.defineProperty(process, 'platform', { value: 'win32' })
  process.kill = () => kill(process.pid, 'SIGKILL')
  Object.assign(process.stdout, {
    _writev: null,
    _write: (chunk, encoding, done) => write(chunk, encoding, () => setTimeout(done, 20)),
  })
}
if (has('hears')) process.on('SIGINT', () => console.log('the app heard'))
if (has('handles')) {
  process.on('uncaughtException', (error) => {
    console.error(`handled ${error.message}`)
    if (has('exits')) process.exit(4)
    if (has('rethrows')) throw error
  })
}

function Counter() {
  const [count, setCount] = useState(0)
  useFrame(() => setCount(count + 1))
  return <Label>{`[${useScene().size.width / 8}]\n${count % 10}`}</Label>
}

render(<Counter />, { color: false })
process.stdin.on('data', (keys) => {
  if (keys.includes('e')) process.exit(3)
  if (keys.includes('t')) setTimeout(assert.fail, 0, 'elsewhere')
  if (keys.includes('k')) process.kill(process.pid, 'SIGTERM')
  if (keys.includes('s')) process.kill(process.pid, 'SIGSTOP')
  if (keys.includes('z')) process.kill(process.pid, 'SIGTSTP')
})
// Only the scene keeps the process alive.
process.stdin.unref()
