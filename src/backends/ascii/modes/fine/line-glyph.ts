/**
 * The character that best follows the line through `x`, `y` with this `slope`, or none if the line only grazes the cell.
 * All is measured in cells, from the top left of this one. A steep line gets a character where it crosses the middle of a
 * row, and a shallow one where it crosses the middle of a column, so both are unbroken and one character thick.
 */
export function lineGlyph(x: number, y: number, slope: number): string {
  const steepness = Math.abs(slope)
  if (steepness > 0.56) {
    const across = x + (0.5 - y) / slope
    if (across >= 0 && across < 1) return steepness > 2.3 ? '|' : slope < 0 ? '/' : '\\'
    if (steepness > 0.8) return ''
  }
  // An underscore lies at the very foot of its cell, so it also stands for the top of the cell below.
  const down = y + (0.5 - x) * slope
  if (!(down >= 0.15 && down < 1.15)) return ''
  if (steepness < 0.12) return down > 0.75 ? '_' : '-'
  if (steepness > 0.4 && down > 0.32 && down < 0.68) return slope < 0 ? '/' : '\\'
  return down > 0.86 ? '_' : down > 0.64 ? '.' : down > 0.38 ? '-' : slope < 0 ? "'" : '`'
}
