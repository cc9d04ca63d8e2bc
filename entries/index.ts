import '../reconciler/elements/global-jsx.ts'

export * from './pure.ts'
