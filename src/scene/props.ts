import type { Check } from '../errors/checks.ts'
import { withWatcher, type Watcher } from '../memory/watchers.ts'

/** For each prop, its default and its check. */
export type PropTable = Readonly<Record<string, readonly [fallback: unknown, check: Check<unknown>]>>

/** An engine object with checked props. Each can be assigned to; `set` is the checked way to write them. Both ask for a frame. */
export abstract class Configurable<Options extends object> {
  private watchers: Watcher[] | null = null

  /** The element's name in JSX, such as `mesh`. */
  abstract get element(): string

  /** The props that `set` takes. */
  abstract get propTable(): PropTable

  /** Checks and writes several props. `undefined` restores a default; a prop left out stays as it is. */
  set(options: Options): this {
    for (const prop in options) this.setProp(prop, options[prop])
    return this
  }

  /** Writes one prop as `set` would. Returns false, and does nothing, if there is no such prop. */
  setProp(prop: string, value: unknown): boolean {
    if (!Object.hasOwn(this.propTable, prop)) return false
    const [fallback, check] = this.propTable[prop]
    // The default goes through the check too, which copies it if it is a list.
    const wanted = value ?? fallback
    ;(this as Record<string, unknown>)[prop] = wanted === null ? null : check(this.element, prop, wanted)
    return true
  }

  /** Called for each frame that shows it from outside the scene's tree: later writes emit `changes`. */
  watch(changes: Watcher): void {
    this.watchers = withWatcher(this.watchers, changes)
  }

  /** Tells the scenes that show it that it has changed. */
  announce(): void {
    if (this.watchers) for (const watcher of this.watchers) watcher.emit()
  }

  /** Plain writes skip the checks. Whoever meets a senseless value calls this, which throws what `set` would have. */
  checkFields(): void {
    for (const [prop, [fallback, check]] of Object.entries(this.propTable)) {
      const value = (this as Record<string, unknown>)[prop]
      if (value != null || fallback !== null) check(this.element, prop, value)
    }
  }
}

interface Announcer {
  fields: object
  announce(): void
}

/** Gives a class accessors that keep these props in its `fields`, and announce each assignment that changes one. */
export function announceWrites(prototype: Announcer, props: readonly string[]): void {
  for (const prop of props) {
    Object.defineProperty(prototype, prop, {
      get(this: { fields: Record<string, unknown> }) {
        return this.fields[prop]
      },
      set(this: Announcer & { fields: Record<string, unknown> }, value: unknown) {
        if (this.fields[prop] === value) return
        this.fields[prop] = value
        this.announce()
      },
    })
  }
}
