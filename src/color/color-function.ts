export interface Rgb {
  r: number
  g: number
  b: number
  alpha?: number
}

/** For each channel what 100% stands for, or `HUE`; and the way to sRGB. */
type Space = [full: number[], toRgb: (first: number, second: number, third: number) => Rgb]
/** By how the function begins, such as `rgb(` or `color(srgb`. */
export type Spaces = Record<string, Space | undefined>

export const HUE = 0

const DEGREES: Record<string, number | undefined> = { deg: 1, grad: 0.9, rad: 57.29577951308232, turn: 360 }

/** A space, three channels and perhaps an alpha, once each run of white space is one space. */
const FUNCTION =
  /^(\w+\((?:[adprsx][\w-]+)?) ?([^ ,/]+)(?: ?, ?| )([^ ,/]+)(?: ?, ?| )([^ ,/]+)(?: ?[,/] ?([^ ,/]+))? ?\)$/

/** Reads a colour such as `rgb(0 0 0 / 50%)`, in lower case, if it is in one of `spaces`. */
export function readColorFunction(css: string, spaces: Spaces): Rgb | undefined {
  const parts = FUNCTION.exec(
    css
      .replace(/\s+/g, ' ')
      .replace(/^(rgb|hsl)a/, '$1')
      .replace('( ', '('),
  )
  const space = parts && spaces[parts[1]]
  if (!space) return
  const [first, second, third, alpha] = [...space[0], 1].map((full, i) => readChannel(parts[i + 2] ?? '1', full))
  if (Number.isFinite(first + second + third + alpha)) return { ...space[1](first, second, third), alpha }
}

/** NaN for what is not a number in a unit that the channel takes. */
function readChannel(text: string, full: number): number {
  const [, number, unit] = /^([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(%|deg|g?rad|turn)?$/.exec(text) ?? []
  if (!unit) return text === 'none' ? 0 : Number(number)
  return Number(number) * ((full === HUE ? DEGREES[unit] : unit === '%' ? full / 100 : NaN) ?? NaN)
}

export const clip = (channel: number, most = 1): number => Math.min(most, Math.max(0, channel || 0))
