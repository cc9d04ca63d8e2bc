/** From the one that leaves the page the least to the one that leaves it the most. */
const BY_STRICTNESS = ['none', 'pan-y', 'pan-y pinch-zoom'] as const
export type TouchAction = (typeof BY_STRICTNESS)[number]

const claimsOn = /* @__PURE__ */ new WeakMap<HTMLElement, TouchAction[]>()

/** Asks the browser to leave some touches to us. The strictest claim holds, unless the element's own style says otherwise. */
export function claimTouchAction(element: HTMLElement, action: TouchAction): () => void {
  const claims = claimsOn.get(element) ?? []
  const strictest = () => BY_STRICTNESS.find((candidate) => claims.includes(candidate)) ?? ''
  function change(edit: () => void) {
    const isOurs = (element.style.touchAction ?? '') === strictest()
    edit()
    if (isOurs) element.style.touchAction = strictest()
  }
  claimsOn.set(element, claims)
  change(() => claims.push(action))
  return () => change(() => claims.splice(claims.indexOf(action), 1))
}
