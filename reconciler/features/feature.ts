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

/** The export `key` of a module. `name` is what an error calls it. */
/* @__NO_SIDE_EFFECTS__ */
export function fetched<Module, Key extends keyof Module>(
  name: string,
  importModule: () => Promise<Module>,
  key: Key,
): Feature<Module[Key]> {
  let loading: Promise<Module[Key]> | undefined
  let failures = 0

  async function fetch(): Promise<Module[Key]> {
    try {
      const module = await importModule().catch((error) => importAnew<Module>(error, failures))
      if (!module[key]) throw new Error(`The module has no ${String(key)}.`)
      return (feature.value = module[key])
    } catch (cause) {
      failures++
      loading = undefined
      throw new LambentError(
        `the code for ${name} could not be fetched. Check the connection, then try again or reload the page.`,
        { cause },
      )
    }
  }

  const feature: Feature<Module[Key]> = { value: undefined, load: () => (loading ??= fetch()) }
  return feature
}

/** Some versions of Chromium never ask twice for a module that has failed, so a retry gives it another address. */
function importAnew<Module>(error: unknown, failures: number): Promise<Module> {
  const address = /dynamically imported module: (\S+)$/.exec(String(error))?.[1]
  if (!address || !failures) throw error
  const url = new URL(address)
  url.searchParams.set('retry', String(failures))
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url.href)
}
