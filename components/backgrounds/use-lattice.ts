import { useMemo } from 'react'
import { useScene } from '../../hooks/use-scene.ts'
import { seededRandom } from '../../src/geometry/random.ts'

/** A lattice point, in cells from the centre, with numbers from 0 to 1 that are its own. */
export interface Site {
  column: number
  row: number
  dice: number[]
}

/**
 * Covers the view with about `count` square cells, and `margin` more on each side. `cell` is their size in pixels.
 * A site's dice depend only on its place, so a resize adds and drops sites at the edges and reshuffles nothing.
 */
export function useLattice(count: number, margin: number, seed: number) {
  const { width, height } = useScene(({ size }) => size)
  const cell = Math.max(Math.sqrt((width * height) / count), Math.max(width, height) / count) || 1
  const across = Math.ceil(width / cell / 2 + margin)
  const down = Math.ceil(height / cell / 2 + margin)
  const sites = useMemo(() => {
    const salt = seededRandom(seed)()
    const sites: Site[] = []
    for (let row = down; row >= -down; row--) {
      for (let column = -across; column <= across; column++) {
        sites.push({ column, row, dice: Array.from({ length: 6 }, seededRandom(salt + row * 4096 + column)) })
      }
    }
    return sites
  }, [across, down, seed])
  return { sites, cell, columns: across * 2 + 1 }
}
