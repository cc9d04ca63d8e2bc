export { loadModel } from '../src/loaders/load-model.ts'
export type { LoadedModel, LoadModelOptions, ModelPart, ModelSource } from '../src/loaders/model.ts'
