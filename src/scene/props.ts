import type { Check } from '../errors/checks.ts'

/** For each prop, its default and its check. */
export type PropTable = Readonly<Record<string, readonly [fallback: unknown, check: Check<unknown>]>>

/** An engine object with checked props. Each is a public field; `set` is the checked way to write them. */
export abstract class Configurable<Options extends object> {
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

  /** Plain writes skip the checks. Whoever meets a senseless value calls this, which throws what `set` would have. */
  checkFields(): void {
    for (const [prop, [fallback, check]] of Object.entries(this.propTable)) {
      const value = (this as Record<string, unknown>)[prop]
      if (value != null || fallback !== null) check(this.element, prop, value)
    }
  }
}
