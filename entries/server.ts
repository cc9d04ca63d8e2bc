export * from '../reconciler/server/render-to.ts'
