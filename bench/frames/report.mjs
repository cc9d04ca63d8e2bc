export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

const figure = (value) => (value >= 100 ? value.toFixed(0) : value >= 10 ? value.toFixed(1) : value.toFixed(2))
const row = (...cells) => `| ${cells.join(' | ')} |`
const MEASURES = { frame: 'frame', script: 'script', mount: 'mount', rerender: 're-render', firstFrame: 'first frame' }

export const COMPARISON_HEAD = [
  row('Case', 'Measure', 'Lambent, ms', 'Peers, ms', 'Times as fast as the best', 'Goal'),
  row('---', '---', '--:', '---', '--:', '---'),
].join('\n')

/** `rounds` holds, for each round, each library's result. */
export function compare(test, rounds) {
  const rows = Object.entries(test.goals).map(([measure, goal]) => {
    const typical = (library) => median(rounds.map((round) => round[library][measure]))
    const peers = test.peers.toSorted((a, b) => typical(a) - typical(b))
    const ratios = rounds.map((round) => round[peers[0]][measure] / round.lambent[measure])
    return row(
      test.name,
      MEASURES[measure],
      figure(typical('lambent')),
      peers.map((peer) => `${peer} ${figure(typical(peer))}`).join(', '),
      `${figure(median(ratios))} (${figure(Math.min(...ratios))}–${figure(Math.max(...ratios))})`,
      goal ? `${Number(goal.toFixed(2))}: ${median(ratios) >= goal ? 'met' : '**missed**'}` : '',
    )
  })
  return rows.join('\n')
}

export const SOLO_HEAD = [
  row('Case', 'Frame, ms', 'Script, ms', 'Garbage, kB a frame', 'Heap, MB'),
  row('---', '--:', '--:', '--:', '--:'),
].join('\n')

export const describe = (test, { frame, script, garbage, memory }) =>
  row(test.name.replace('alone: ', ''), ...[frame, script, garbage / 1000, memory].map(figure))
