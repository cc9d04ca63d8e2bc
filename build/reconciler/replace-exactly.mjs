/** Replaces a pattern in React's code, and refuses to guess when it does not occur as often as expected. */
export function replaceExactly(source, target, replacement, times = 1) {
  const everywhere = new RegExp(target, `${target.flags}g`)
  const count = source.match(everywhere)?.length ?? 0
  if (count !== times) {
    throw new Error(
      `react-reconciler has changed: expected ${target} ${times} times, found it ${count} times. Update the patch.`,
    )
  }
  return source.replace(everywhere, replacement)
}
