import React, { Component, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { onTestFinished, vi } from 'vitest'

/** The React suite runs both ways: inside `act`, as Testing Library has it, and outside, as an app does. */
const usesAct = import.meta.env.INSIDE_ACT === 'yes'

/** `act`, with the flag that it asks for set only meanwhile, as Testing Library does. */
export function inAct(work) {
  const before = globalThis.IS_REACT_ACT_ENVIRONMENT
  const flag = (on: boolean) => void (globalThis.IS_REACT_ACT_ENVIRONMENT = on || before)
  flag(true)
  let isAsync = false
  try {
    const acting = React.act(() => {
      const result = work()
      isAsync = result instanceof Promise
      return result
    })
    if (isAsync) return Promise.resolve(acting).finally(() => flag(false))
  } finally {
    if (!isAsync) flag(false)
  }
}

/** Does something that makes React work. */
export const interact = async (work: () => unknown) => (usesAct ? inAct(async () => void work()) : void work())

/** Renders into a new div for the length of the test. */
export function renderPage(element: ReactNode, style: Partial<CSSStyleDeclaration> = {}) {
  const container = document.body.appendChild(document.createElement('div'))
  Object.assign(container.style, style)
  const root = createRoot(container, { onCaughtError() {} })
  const update = (next: ReactNode) => (usesAct ? inAct : flushSync)(() => root.render(next))
  const unmount = () => {
    root.unmount()
    container.remove()
  }
  onTestFinished(unmount)
  update(element)
  return { container, root, update, unmount }
}

/** Shows the message of the error that it catches, or `fallback`. */
export class Boundary extends Component<{ children: ReactNode; fallback?: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {}
  static getDerivedStateFromError = (error: Error) => ({ error })

  override render() {
    const { error } = this.state
    return error ? (this.props.fallback ?? error.message) : this.props.children
  }
}

/** Collects the console's errors and warnings for the length of the test, instead of printing them. */
export function captureConsole() {
  const messages: string[] = []
  for (const method of ['error', 'warn'] as const) {
    const spy = vi.spyOn(console, method).mockImplementation((...parts) => void messages.push(parts.join(' ')))
    onTestFinished(() => spy.mockRestore())
  }
  return messages
}

export function deferred<Value = void>() {
  let resolve!: (value: Value) => void
  let reject!: (error: unknown) => void
  const promise = new Promise<Value>((...settlers) => ([resolve, reject] = settlers))
  return { promise, resolve, reject }
}
