import type { SceneRoot } from '../reconciler/scene-root.ts'
import type { ModelSource } from '../src/loaders/model.ts'
import { isAddress, locate } from '../src/loaders/source/read-source.ts'

/** A promise that says how it went, which lets React's `use` read a finished one without suspending. */
type Load<Value> = Promise<Value> & { status?: 'pending' | 'fulfilled' | 'rejected' }

interface Entry<Value> {
  load: Load<Value>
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

/** Loads that components suspend on, one for each source. */
export class LoadCache<Value, Options = undefined> {
  private readonly byAddress = new Map<string, Entry<Value>>()
  private byIdentity = new WeakMap<object, Entry<Value>>()

  constructor(private readonly load: (source: ModelSource, options?: Options) => Promise<Value>) {}

  /** The load that a component waits for, or reads. `root` is null outside a scene. */
  read(source: ModelSource, options: Options | undefined, root: SceneRoot | null): Promise<Value> {
    const known = this.slotOf(source).get()
    const reader = root ?? this
    const holds = known?.load.status !== 'rejected' || (known.waiting.has(reader) && performance.now() < known.expires)
    const entry = known && holds ? known : this.start(source, options, known)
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

  preload(source: ModelSource, options?: Options): Promise<Value> {
    const known = this.slotOf(source).get()
    return (known && known.load.status !== 'rejected' ? known : this.start(source, options, known)).load
  }

  clear(source?: ModelSource): void {
    if (source !== undefined) return this.slotOf(source).delete()
    this.byAddress.clear()
    this.byIdentity = new WeakMap()
  }

  private start(source: ModelSource, options: Options | undefined, failed?: Entry<Value>): Entry<Value> {
    const load: Load<Value> = this.load(source, options)
    const entry: Entry<Value> = { load, failures: failed?.failures ?? 0, waiting: new WeakSet(), expires: Infinity }
    load.status = 'pending'
    load.then(
      (value) => Object.assign(load, { status: 'fulfilled', value }),
      (reason) => {
        Object.assign(load, { status: 'rejected', reason })
        entry.failures++
        keepFailure(entry, MILLISECONDS_UNTIL_RENDER)
      },
    )
    this.slotOf(source).set(entry)
    return entry
  }

  /** Blobs and bytes are known by identity and held weakly; anything else by its text. */
  private slotOf(source: ModelSource) {
    const { byAddress, byIdentity } = this
    const slot = <Key>(
      map: Pick<Map<Key, Entry<Value>>, 'get' | 'delete'> & { set(key: Key, entry: Entry<Value>): void },
      key: Key,
    ) => ({
      get: () => map.get(key),
      set: (entry: Entry<Value>) => map.set(key, entry),
      delete: () => void map.delete(key),
    })
    if (isAddress(source)) return slot(byAddress, absolute(source))
    return typeof source === 'object' && source ? slot<object>(byIdentity, source) : slot(byAddress, String(source))
  }
}

function keepFailure(entry: Entry<unknown>, milliseconds: number): void {
  entry.expires = performance.now() + milliseconds * 2 ** Math.min(entry.failures - 1, MOST_DOUBLINGS)
}

/** "logo.glb" is another file once the page has navigated. A malformed address is the loader's to report. */
function absolute(address: string | URL): string {
  try {
    return locate(address).href
  } catch {
    return String(address)
  }
}
