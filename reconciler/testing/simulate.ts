import type { Dispatcher } from '../events/dispatcher.ts'
import { standInFor } from '../events/stand-in.ts'
import type { InputDetails, InputType } from '../events/types.ts'
import type { SceneRoot } from '../scene-root.ts'
import type { Viewport } from '../viewport.ts'

/** The fields of a `KeyboardEvent` that a test may set. */
export type KeyDetails = Pick<KeyboardEvent, 'key' | 'repeat' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'>

/** Does what a page would with one pointer event: nodes hear it, then controls. `time` is in seconds. */
export function simulatePointer(
  viewport: Viewport,
  dispatcher: Dispatcher,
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
  const captured = dispatcher.dispatch(type, x, y, event)
  if (captured && type === 'pointerdown') event.preventDefault()
  standInFor(viewport).send(event)
}

/** As if the canvas had the focus. `name` is a code or a character, and the other is as on a US keyboard. */
export function simulateKey(root: SceneRoot, type: string, name: string, details?: Partial<KeyDetails>): void {
  const prefix = /^[a-z]$/i.test(name) ? 'Key' : /^\d$/.test(name) ? 'Digit' : ''
  const code = name === ' ' ? 'Space' : prefix ? prefix + name.toUpperCase() : name
  const key = name === 'Space' ? ' ' : (/^(?:Key|Digit)(.)$/.exec(name)?.[1].toLowerCase() ?? name)
  standInFor(root.viewport).send(createEvent(type, root.time, { code, key, ...details }))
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
