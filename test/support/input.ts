// Trusted input, sent through the browser's own pipeline. Coordinates are client coordinates in CSS pixels.
import { commands } from 'vitest/browser'
import { nextFrames } from './frames.ts'

type Point = readonly [x: number, y: number]
type Button = keyof typeof buttonBits
type Keys = Partial<Record<keyof typeof keyBits, boolean>>

const buttonBits = { none: 0, left: 1, right: 2, middle: 4 }
const keyBits = { alt: 1, ctrl: 2, meta: 4, shift: 8 }

export const mouse = createPointer('mouse')
export const pen = createPointer('pen')

let touching = false

/** Each call lists every finger on the screen; a finger's place in the list is its identity. */
export const touch = {
  start: (...fingers: Point[]) => sendTouch('touchStart', fingers),
  move: (...fingers: Point[]) => sendTouch('touchMove', fingers),
  end: () => sendTouch('touchEnd', []),
  cancel: () => sendTouch('touchCancel', []),
}

/** Lets go of whatever a test left pressed. */
export async function releaseInput(): Promise<void> {
  if (touching) await touch.cancel()
  await mouse.up()
  await pen.up()
}

/** The client coordinates of a point measured from an element's top left corner; by default its centre. */
export function pointIn(element: Element, x?: number, y?: number): [number, number] {
  const box = element.getBoundingClientRect()
  return [box.x + (x ?? box.width / 2), box.y + (y ?? box.height / 2)]
}

function createPointer(pointerType: 'mouse' | 'pen') {
  let x = 0
  let y = 0
  let held: Button = 'none'

  const send = (type: string, details: object, keys: Keys = {}) =>
    commands.devtools('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      pointerType,
      button: held,
      buttons: buttonBits[held],
      force: held === 'none' ? 0 : 0.5,
      modifiers: Object.entries(keyBits).reduce((bits, [key, bit]) => (keys[key as keyof Keys] ? bits | bit : bits), 0),
      ...details,
    })

  const pointer = {
    async move(toX: number, toY: number, { steps = 1, ...keys }: Keys & { steps?: number } = {}) {
      for (let left = steps; left > 0; left--) {
        x += (toX - x) / left
        y += (toY - y) / left
        await send('mouseMoved', {}, keys)
      }
    },
    async down({ button = 'left', clickCount = 1, ...keys }: Keys & { button?: Button; clickCount?: number } = {}) {
      held = button
      await send('mousePressed', { clickCount }, keys)
    },
    async up({ clickCount = 1, ...keys }: Keys & { clickCount?: number } = {}) {
      const button = held
      held = 'none'
      if (button !== 'none') await send('mouseReleased', { button, clickCount }, keys)
    },
    async click(atX: number, atY: number) {
      await pointer.move(atX, atY)
      await pointer.down()
      await pointer.up()
    },
    async wheel(deltaX: number, deltaY: number, keys?: Keys) {
      await send('mouseWheel', { deltaX, deltaY }, keys)
      await nextFrames()
    },
  }
  return pointer
}

async function sendTouch(type: string, fingers: Point[]) {
  touching = fingers.length > 0
  await commands.devtools('Input.dispatchTouchEvent', {
    type,
    touchPoints: fingers.map(([x, y], id) => ({ x, y, id })),
  })
  // The browser holds touch moves back until the next frame.
  await nextFrames()
}
