import type { Viewport } from '../viewport.ts'
import type { Listenable } from './listen.ts'

/** Takes the place of a viewport's div where there is no page. Unlike an `EventTarget`, it lets a listener's error through. */
class StandIn implements Listenable {
  private readonly listeners: Record<string, Set<EventListener> | undefined> = {}

  addEventListener(type: string, listener: EventListener): void {
    ;(this.listeners[type] ??= new Set()).add(listener)
  }

  removeEventListener(type: string, listener: EventListener): void {
    this.listeners[type]?.delete(listener)
  }

  send(event: { type: string }): void {
    for (const listener of [...(this.listeners[event.type] ?? [])]) listener(event as Event)
  }
}

const standIns = /* @__PURE__ */ new WeakMap<Viewport, StandIn>()

/** What controls listen to, and tests send to, in a viewport with no element. */
export function standInFor(viewport: Viewport): StandIn {
  const standIn = standIns.get(viewport) ?? new StandIn()
  standIns.set(viewport, standIn)
  return standIn
}
