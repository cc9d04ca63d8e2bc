import { onTestFinished } from 'vitest'
import { listen } from '../../../reconciler/events/listen.ts'

/** Collects the window's errors, such as "ResizeObserver loop", for the length of the test. */
export function collectPageErrors(): string[] {
  const errors: string[] = []
  onTestFinished(listen<ErrorEvent>(window, 'error', ({ message }) => errors.push(message)))
  return errors
}
