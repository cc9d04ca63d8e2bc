import { useCallback, useLayoutEffect, useState } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import { useScene } from '../../hooks/use-scene.ts'
import type { Color } from '../../src/color/color.ts'
import type { Scene } from '../../src/scene/scene.ts'
import { DEFAULT_COLOR } from '../default-color.ts'

/** The colour of text: its own, or else that of the scene's material, which is not attached until after a render. */
export function useInk(own: Color | undefined): Color {
  const scene = useScene((state) => state.scene)
  const [ink, setInk] = useState(() => inkOf(scene))
  const inherits = own == null
  const follow = useCallback(() => {
    if (inherits && inkOf(scene) !== ink) setInk(inkOf(scene))
  }, [inherits, scene, ink])
  useLayoutEffect(follow)
  useFrame(inherits && follow, { continuous: false })
  return own ?? ink
}

const inkOf = (scene: Scene): Color => scene.material?.color ?? DEFAULT_COLOR
