export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

const figure = (value) => (value >= 100 ? value.toFixed(0) : value >= 10 ? value.toFixed(1) : value.toFixed(2))
const row = (...cells) => `| ${cells.join(' | ')} |`
const MEASURES = { frame: 'frame', script: 'script', mount: 'mount', rerender: 're-render', firstFrame: 'first frame' }

export const COMPARISON_HEAD = [
  row('Case', 'Measure', 'Lambent, ms', 'Peer, ms: times as fast (range)', 'Goal'),
  row('---', '---', '--:', '---', '---'),
].join('\n')

/** `rounds` holds, for each round, each library's result. */
export function compare(test, rounds) {
  const rows = Object.entries(test.goals).map(([measure, goal]) => {
    const typical = (library) => figure(median(rounds.map((round) => round[library][measure])))
    const ratiosTo = (peer) => rounds.map((round) => round[peer][measure] / round.lambent[measure])
    const peers = test.peers.map((peer) => {
      const ratios = ratiosTo(peer)
      const [middle, lowest, highest] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map(figure)
      return `${peer} ${typical(peer)}: ${middle}× (${lowest}–${highest})`
    })
    const met = (test.rivals ?? test.peers).every((peer) => median(ratiosTo(peer)) >= goal)
    const against = test.rivals ? ` ${test.rivals.join(' and ')}` : ''
    const verdict = goal ? `${Number(goal.toFixed(2))}×${against}: ${met ? 'met' : '**missed**'}` : ''
    return row(test.name, MEASURES[measure], typical('lambent'), peers.join('; '), verdict)
  })
  return rows.join('\n')
}

export const WORK_HEAD = [
  row('Case', 'Library', 'Calls a frame', 'Vertices a frame', 'Bytes uploaded a frame'),
  row('---', '---', '--:', '--:', '--:'),
].join('\n')

/** What each library gave WebGL in one round. Unlike times, this is the same on any GPU. */
export const describeWork = (test, round) =>
  Object.entries(round).map(([library, { work }]) =>
    row(test.name, library, ...[work.calls, work.vertices, work.bytes].map((count) => count.toLocaleString('en'))),
  )

export const SOLO_HEAD = [
  row('Case', 'Frame, ms', 'Script, ms', 'Garbage, kB a frame', 'Heap, MB'),
  row('---', '--:', '--:', '--:', '--:'),
].join('\n')

export const describe = (test, { frame, script, garbage, memory }) =>
  row(test.name.replace('alone: ', ''), ...[frame, script, garbage / 1000, memory].map(figure))
