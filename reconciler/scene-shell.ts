import React, { createElement, Fragment, Suspense, useInsertionEffect, type ReactNode } from 'react'
import type { Material } from '../src/scene/material.ts'
import type { Slot } from './elements/element-props.ts'
import { MATERIAL_SLOT } from './host/slots.ts'
import { RootContext } from './root-context.ts'
import type { SceneRoot } from './scene-root.ts'

export interface ShellOptions {
  /** The material of meshes that have none. Default: a plain one. */
  material?: Slot<Material>
  /** Keeps the scene's state but ends its effects, as a hidden `<Activity>` does. Default: false. */
  hidden?: boolean
}

/** What every scene is wrapped in: its root as context, its default material, and a boundary that notes a suspension. */
export function createShell(root: SceneRoot, children: ReactNode, { material, hidden }: ShellOptions): ReactNode {
  const fallback = createElement(Waiting, { root })
  const scene = createElement(Suspense, { fallback }, createElement(MATERIAL_SLOT, { material }), children)
  // React has <Activity> from 19.2 on.
  const shown = React.Activity
    ? createElement(React.Activity, { mode: hidden ? 'hidden' : 'visible', children: scene })
    : createElement(Fragment, null, scene)
  return createElement(RootContext, { value: root }, shown)
}

function Waiting({ root }: { root: SceneRoot }): null {
  // Unlike other effects, this one runs once, and whether or not the scene is hidden.
  useInsertionEffect(() => {
    root.suspended = true
    return () => {
      root.suspended = false
      root.invalidate()
    }
  }, [root])
  return null
}
