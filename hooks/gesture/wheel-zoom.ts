const OCTAVES_A_NOTCH = 0.25
const LINES_A_NOTCH = 3

/** The factor that a wheel event zooms by. */
export function wheelZoom({ deltaMode, deltaY, ctrlKey }: WheelEvent): number {
  // A trackpad's pinch arrives as a wheel with Ctrl held, in small steps of −100 · ln(factor).
  if (ctrlKey && deltaMode === 0 && Math.abs(deltaY) < 50) return Math.exp(-deltaY / 100)
  // In pixels, a notch is 100 on some systems and 120 on others.
  const notch = [deltaY % 120 ? 100 : 120, LINES_A_NOTCH, 1][deltaMode]
  return 2 ** ((-deltaY / notch) * OCTAVES_A_NOTCH)
}
