import { use, useEffect } from 'react'
import { RootContext } from '../reconciler/root-context.ts'
import { warnOnce } from '../src/errors/warn.ts'
import { loadModel } from '../src/loaders/load-model.ts'
import type { LoadedModel, LoadModelOptions, ModelSource } from '../src/loaders/model.ts'
import { describeSource } from '../src/loaders/source/read-source.ts'
import { LoadCache } from './load-cache.ts'

/** Everything but `signal`: a cached load is shared, so no one caller may cancel it. */
export type UseModelOptions = Omit<LoadModelOptions, 'signal'>

interface UseModel {
  /**
   * Loads a model, suspending until it is there. Everyone who names the same source gets the same object.
   * A failure goes to the nearest error boundary, and resetting that boundary tries again.
   */
  (source: ModelSource, options?: UseModelOptions): LoadedModel
  /** Starts the load early, or again if it has failed. Once this resolves, `useModel(source)` does not suspend. */
  preload(source: ModelSource, options?: UseModelOptions): Promise<LoadedModel>
  /** Forgets one source, or all of them. */
  clear(source?: ModelSource): void
}

const models = /* @__PURE__ */ new LoadCache((source, options?: UseModelOptions) =>
  loadModel(source, { resolve: options?.resolve, encoding: options?.encoding }),
)

function useLoadedModel(source: ModelSource, options?: UseModelOptions): LoadedModel {
  const model = use(models.read(source, options, use(RootContext)))
  const name = describeSource(source)
  useEffect(() => {
    for (const warning of model.warnings) warnOnce(`in ${name}: ${warning}`)
  }, [model, name])
  return model
}

// Assigning the properties one by one would be a side effect, and keep the loaders in every app's bundle.
export const useModel: UseModel = /* @__PURE__ */ Object.assign(useLoadedModel, {
  preload: (source: ModelSource, options?: UseModelOptions) => models.preload(source, options),
  clear: (source?: ModelSource) => models.clear(source),
})
