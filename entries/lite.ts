import '../reconciler/elements/global-jsx.ts'

export * from './lite/pure.ts'
