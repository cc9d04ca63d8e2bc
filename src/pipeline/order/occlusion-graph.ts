import { IntList } from '../../memory/int-list.ts'

/** Which primitive must be painted before which. */
export class OcclusionGraph {
  /** For each primitive, the number of others that it waits for. */
  readonly blockers = new IntList()
  /** For each primitive its first link, or -1. A link is a successor, then the next link. */
  readonly firstLink = new IntList()
  readonly links = new IntList()

  private readonly low = new IntList()
  private readonly open = new IntList()
  private readonly path = new IntList()

  reset(primitiveCount: number): void {
    this.blockers.fill(primitiveCount, 0)
    this.firstLink.fill(primitiveCount, -1)
    this.links.length = 0
  }

  link(behind: number, inFront: number): void {
    const { links } = this
    links.push(inFront)
    links.push(this.firstLink.at[behind])
    this.firstLink.at[behind] = links.length - 2
    this.blockers.at[inFront]++
  }

  /**
   * Tarjan's algorithm, without recursion. Calls `visit` with each knot of primitives that wait for each other (most are
   * single), the frontmost first. The knot is the end of `members`, from `from`. This uses up the links.
   */
  forEachKnot(list: IntList, visit: (members: IntList, from: number) => void): void {
    const { open, path } = this
    const links = this.links.at
    const next = this.firstLink.at
    // The lowest place in `open` that a primitive reaches: -1 before it is met, and beyond all once it is done.
    const low = this.low.fill(this.firstLink.length, -1)
    open.length = path.length = 0
    for (let i = 0; i < list.length; i++) {
      let entering = low[list.at[i]] < 0 ? list.at[i] : -1
      while (entering >= 0 || path.length > 0) {
        if (entering >= 0) {
          path.push((low[entering] = open.length))
          open.push(entering)
          entering = -1
        }
        const place = path.at[path.length - 1]
        const node = open.at[place]
        if (next[node] >= 0) {
          const successor = links[next[node]]
          if (low[successor] < 0) entering = successor
          else {
            low[node] = Math.min(low[node], low[successor])
            next[node] = links[next[node] + 1]
          }
          continue
        }
        path.length--
        if (low[node] < place) continue
        for (let k = place; k < open.length; k++) low[open.at[k]] = 2 ** 30
        visit(open, place)
        open.length = place
      }
    }
  }
}
