import { createContext, use, type ReactNode } from 'react'
// eslint-disable-next-line lambent/public-imports -- An app passes `occlude` to its own `<Html>`.
import { OccludesByDefault } from '../../reconciler/html/occludes-by-default.ts'
import * as check from '../../src/errors/checks.ts'
import { LambentError } from '../../src/errors/lambent-error.ts'
import { checkCoordinates, pointAt, RADIANS, type Coordinates } from './coordinates.ts'

export interface PlaceProps {
  /** `[latitude, longitude]` in degrees. */
  location: Coordinates
  /** CSS pixels above the ground. Default: 0. */
  altitude?: number
  /** Drawn with x east, y north and z up from the ground, and a unit to a CSS pixel. Default: none. */
  children?: ReactNode
}

/** The radius of the globe around, in units. */
export const GlobeRadius = /* @__PURE__ */ createContext<number | null>(null)

/** Stands its children on a `<Globe>`. They turn with it, and hide behind it. */
export function Place(props: PlaceProps): ReactNode {
  const radius = use(GlobeRadius)
  if (radius === null) throw new LambentError('<Place> is outside any globe. Put it inside <Globe>.')
  check.knownProps('Place', props, ['location', 'altitude', 'children'])
  const location = checkCoordinates('Place', 'location', props.location)
  const reach = radius + check.finite('Place', 'altitude', props.altitude ?? 0)
  return (
    <group
      position={pointAt(location).map((value) => value * reach)}
      rotation={[-location[0] * RADIANS, location[1] * RADIANS, 0]}
      rotationOrder="YXZ"
    >
      <OccludesByDefault value>{props.children}</OccludesByDefault>
    </group>
  )
}
