import { useMemo, useRef } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import * as check from '../../src/errors/checks.ts'
import type { AnimationTarget, PlayOptions } from '../../src/rig/animation.ts'
import type { LoadedModel } from '../../src/loaders/model.ts'
import { checkName } from './check-name.ts'

export interface AnimationProps extends PlayOptions {
  /** Called with the clip's name when one that does not loop reaches its end. Default: none. */
  onAnimationEnd?: (name: string) => void
}

/** Poses one copy of a model by the scene's clock, before the app's own frame callbacks run. */
export function useAnimation(model: LoadedModel, targets: AnimationTarget[], props: AnimationProps): void {
  const { rig, animations } = model
  const { animation = null, onAnimationEnd } = props
  const speed = check.finite('Model', 'speed', props.speed ?? 1)
  const loop = check.boolean('Model', 'loop', props.loop ?? true)
  const fade = props.fade == null ? undefined : check.nonNegative('Model', 'fade', props.fade)
  if (animation !== null) checkName('animation', animation, animations, 'clips')
  if (onAnimationEnd != null) check.callback('Model', 'onAnimationEnd', onAnimationEnd)
  const player = useMemo(() => rig?.createPlayer(targets), [rig, targets])
  const plan = useMemo(
    () => player && { player, options: { animation, speed, loop, fade } },
    [player, animation, speed, loop, fade],
  )
  const followed = useRef({ plan: null as typeof plan | null, isFixed: false }).current

  useFrame(
    !!plan &&
      ((state, delta) => {
        const { player, options } = plan
        const { time, clock } = state
        const isFixed = clock === 'fixed'
        if (followed.plan !== plan || followed.isFixed !== isFixed) {
          Object.assign(followed, { plan, isFixed })
          // A fade would never end on a clock that stands. A fixed time has no past, so there all clips start at 0.
          player.play(clock === 'running' ? options : { ...options, fade: 0 }, isFixed ? 0 : time - delta)
        }
        if (state.reducedMotion && !isFixed) player.finish()
        const hadEnded = player.ended
        player.seek(time)
        if (player.busy) state.invalidate()
        if (player.ended && !hadEnded) onAnimationEnd?.(animation as string)
      }),
    { continuous: animation !== null && loop && speed !== 0, order: -1 },
  )
}
