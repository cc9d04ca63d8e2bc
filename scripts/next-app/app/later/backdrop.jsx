'use client'
import { lazy, Suspense } from 'react'

const Scene = lazy(() => import('./scene.jsx'))

export function Backdrop() {
  return (
    <Suspense>
      <Scene />
    </Suspense>
  )
}
