import { render } from 'lambent/terminal'

// Ends in the way that its argument names, while a scene has the screen.
process.stdout.isTTY = true
render(<mesh geometry={<box />} />)
const [, , ending] = process.argv
setTimeout(() => {
  if (ending === 'exit') process.exit(3)
  if (ending === 'throw') throw new Error('elsewhere')
  process.kill(process.pid, ending)
})
