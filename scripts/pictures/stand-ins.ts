// What a sample imports in place of Lambent: the same, except that a scene is noted down instead of shown.
import type { CanvasProps } from 'lambent'
import type { TerminalOptions } from 'lambent/terminal'
import type { ReactNode } from 'react'

export * from 'lambent'

export const canvases: CanvasProps[] = []

export function Canvas(props: CanvasProps): null {
  canvases.push(props)
  return null
}

/** `render` of `lambent/terminal`, in a dark terminal of 80 columns. */
export function render(children: ReactNode, { mode, height }: TerminalOptions = {}) {
  const ascii = { mode, color: true, columns: 80 }
  canvases.push({ children, backend: 'ascii', ascii, background: '#0d1117', style: { height } })
  return { waitUntilExit: async () => {} }
}
