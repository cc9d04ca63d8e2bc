export * from '../common.ts'
export { Canvas, View, type CanvasHandle, type CanvasProps, type ViewProps } from '../../reconciler/canvas/lite.tsx'
