import { standInFor } from '../events/stand-in.ts'
import type { InputDetails, InputType } from '../events/types.ts'
import type { Viewport } from '../viewport.ts'

/** The fields of a `KeyboardEvent` that a test may set. */
export type KeyDetails = Pick<KeyboardEvent, 'key' | 'repeat' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'>

/** Does what a page would with one pointer event: nodes hear it, then controls. `time` is in seconds. */
export function simulatePointer(
  viewport: Viewport,
  type: InputType,
  [x, y]: readonly [number, number],
  details: Partial<InputDetails>,
  time: number,
): void {
  const { pointerId = 1 } = details
  const gone = type === 'pointerleave' || type === 'pointercancel'
  const lifted = type === 'pointerup' || type === 'pointercancel'
  const pressed = type === 'pointerdown' || (viewport.pointer.pressed && !lifted)
  const event = createEvent(type, time, {
    clientX: x,
    clientY: y,
    pointerId,
    isPrimary: pointerId === 1,
    buttons: Number(pressed),
    deltaMode: 0,
    deltaX: 0,
    deltaY: 0,
    ...details,
  })
  viewport.movePointer(x, y, !gone && viewport.contains(x, y), pressed)
  const captured = viewport.dispatcher.dispatch(type, x, y, event)
  if (captured && type === 'pointerdown') event.preventDefault()
  standInFor(viewport).send(event)
}

/** As if the canvas had the focus. */
export function simulateKey(viewport: Viewport, type: string, code: string, details?: Partial<KeyDetails>): void {
  standInFor(viewport).send(createEvent(type, viewport.root.time, { code, key: code, ...details }))
}

function createEvent<Fields extends object>(type: string, time: number, fields: Fields) {
  const event = {
    ...fields,
    type,
    timeStamp: time * 1000,
    defaultPrevented: false,
    preventDefault(): void {
      event.defaultPrevented = true
    },
  }
  return event
}
