import { Backdrop } from './backdrop.jsx'
import { Counter } from './counter.jsx'

// The recipe in docs/server-rendering.md: the page paints and hydrates with none of Lambent's script.
export default function Page() {
  return (
    <>
      <Backdrop />
      <Counter />
    </>
  )
}
