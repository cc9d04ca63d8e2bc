/** Replaces a pattern in React's code, and refuses to guess when it does not occur exactly once. */
export function replaceOnce(source, target, replacement) {
  const count = source.match(new RegExp(target, `${target.flags}g`))?.length ?? 0
  if (count !== 1) {
    throw new Error(`react-reconciler has changed: expected ${target} once, found it ${count} times. Update the patch.`)
  }
  return source.replace(target, replacement)
}
