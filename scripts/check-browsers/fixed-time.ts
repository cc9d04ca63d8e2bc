// Stands in for React's JSX runtime, so that every <Canvas>, even one inside <Hero>, is at the time that the stage sets.
import type { CanvasProps } from 'lambent'
import { createElement, useSyncExternalStore, type ElementType, type Key } from 'react'
import * as runtime from 'react/jsx-runtime'
import { Signal } from '../../src/scene/signal.ts'

const changed = new Signal()
const subscribe = (listener: () => void) => changed.subscribe(listener)
let time = 0

export function setTime(seconds: number): void {
  time = seconds
  changed.emit()
}

function AtFixedTime({ Canvas, ...props }: CanvasProps & { Canvas: ElementType }) {
  const now = useSyncExternalStore(subscribe, () => time)
  // Canvas 2D would draw the same picture, and hide the failure.
  const onFallback = (failed: string) => console.error(`${failed} fell back to Canvas 2D`)
  return createElement(Canvas, { onFallback, ...props, time: props.time ?? now })
}

const isCanvas = (type: ElementType) => typeof type === 'function' && /^Canvas(\$\d+)?$/.test(type.name)
const wrap = (create: typeof runtime.jsx) => (type: ElementType, props: object, key?: Key) =>
  isCanvas(type) ? create(AtFixedTime, { ...props, Canvas: type }, key) : create(type, props, key)

export const { Fragment } = runtime
export const jsx = wrap(runtime.jsx)
export const jsxs = wrap(runtime.jsxs)
