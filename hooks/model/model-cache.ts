import type { SceneRoot } from '../../reconciler/scene-root.ts'
import { loadModel } from '../../src/loaders/load-model.ts'
import type { LoadedModel, LoadModelOptions, ModelSource } from '../../src/loaders/model.ts'
import { isAddress, locate } from '../../src/loaders/source/read-source.ts'

/** Everything but `signal`: a cached load is shared, so no one caller may cancel it. */
export type UseModelOptions = Omit<LoadModelOptions, 'signal'>

/** A promise that says how it went, which lets React's `use` read a finished one without suspending. */
type Load = Promise<LoadedModel> & { status?: 'pending' | 'fulfilled' | 'rejected' }

interface Entry {
  load: Load
  /** How many loads of this source have failed in a row. */
  failures: number
  /** The trees that have waited for it. Only they are told of a failure; any other, such as a server's next request, tries again. */
  waiting: WeakSet<object>
  /** When a failed load stops being the answer, in the milliseconds of `performance.now()`. */
  expires: number
}

// React renders a failing component twice, and would suspend on a new load for ever if the failure were gone by the
// second time. So a failure outlasts each render by a moment, which doubles in case a slow tree still misses it.
const MILLISECONDS_AFTER_RENDER = 50
const MILLISECONDS_UNTIL_RENDER = 1000
const MOST_DOUBLINGS = 6

const byAddress = /* @__PURE__ */ new Map<string, Entry>()
let byIdentity = /* @__PURE__ */ new WeakMap<object, Entry>()

/** The load that a component waits for, or reads. `root` is null outside a scene. */
export function readModel(
  source: ModelSource,
  options: UseModelOptions | undefined,
  root: SceneRoot | null,
): Promise<LoadedModel> {
  const known = slotOf(source).get()
  const reader = root ?? byAddress
  const holds = known?.load.status !== 'rejected' || (known.waiting.has(reader) && performance.now() < known.expires)
  const entry = known && holds ? known : start(source, options, known)
  entry.waiting.add(reader)
  if (entry.load.status === 'rejected') {
    keepFailure(entry, MILLISECONDS_AFTER_RENDER)
    // A scene says when the boundary has the error, so there the next attempt need not wait for the clock.
    const stop = root?.committed.subscribe(() => {
      stop?.()
      entry.waiting.delete(reader)
    })
  }
  return entry.load
}

export function preloadModel(source: ModelSource, options?: UseModelOptions): Promise<LoadedModel> {
  const known = slotOf(source).get()
  return (known && known.load.status !== 'rejected' ? known : start(source, options, known)).load
}

export function clearModels(source?: ModelSource): void {
  if (source !== undefined) return slotOf(source).delete()
  byAddress.clear()
  byIdentity = new WeakMap()
}

function start(source: ModelSource, options: UseModelOptions | undefined, failed?: Entry): Entry {
  const load: Load = loadModel(source, { resolve: options?.resolve, encoding: options?.encoding })
  const entry: Entry = { load, failures: failed?.failures ?? 0, waiting: new WeakSet(), expires: Infinity }
  load.status = 'pending'
  load.then(
    (value) => Object.assign(load, { status: 'fulfilled', value }),
    (reason) => {
      Object.assign(load, { status: 'rejected', reason })
      entry.failures++
      keepFailure(entry, MILLISECONDS_UNTIL_RENDER)
    },
  )
  slotOf(source).set(entry)
  return entry
}

function keepFailure(entry: Entry, milliseconds: number): void {
  entry.expires = performance.now() + milliseconds * 2 ** Math.min(entry.failures - 1, MOST_DOUBLINGS)
}

/** Blobs and bytes are known by identity and held weakly; anything else by its text. */
function slotOf(source: ModelSource) {
  const slot = <Key>(
    map: Pick<Map<Key, Entry>, 'get' | 'delete'> & { set(key: Key, entry: Entry): void },
    key: Key,
  ) => ({
    get: () => map.get(key),
    set: (entry: Entry) => map.set(key, entry),
    delete: () => void map.delete(key),
  })
  if (isAddress(source)) return slot(byAddress, absolute(source))
  return typeof source === 'object' && source ? slot<object>(byIdentity, source) : slot(byAddress, String(source))
}

/** "logo.glb" is another file once the page has navigated. A malformed address is `loadModel`'s to report. */
function absolute(address: string | URL): string {
  try {
    return locate(address).href
  } catch {
    return String(address)
  }
}
