import { LambentError } from '../../src/errors/lambent-error.ts'

/** Code that a scene may never use. It is either in the bundle, or fetched when it is first needed. */
export interface Feature<Value> {
  /** `undefined` until it has been fetched. */
  value: Value | undefined
  /** Rejects with an error that names the feature. The next call then tries again. */
  load(): Promise<Value>
}

/* @__NO_SIDE_EFFECTS__ */
export function bundled<Value>(value: Value): Feature<Value> {
  return { value, load: async () => value }
}

/** `name` is what an error calls it. */
/* @__NO_SIDE_EFFECTS__ */
export function fetched<Value>(name: string, fetch: () => Promise<Value>): Feature<Value> {
  let loading: Promise<Value> | undefined
  const feature: Feature<Value> = {
    value: undefined,
    load: () => (loading ??= fetch().then((value) => (feature.value = value), refuse)),
  }
  function refuse(cause: unknown): never {
    loading = undefined
    throw new LambentError(
      `the code for ${name} could not be fetched. Check the connection, then try again or reload the page.`,
      { cause },
    )
  }
  return feature
}
