import { isFiniteNumber } from '../errors/checks.ts'
import { describeValue, isList, LambentError } from '../errors/lambent-error.ts'
import type { TextureOptions, Wrap } from '../scene/texture.ts'

/** Options with every one filled in, and in one form. */
export interface TextureSettings extends TextureOptions {
  wrap: readonly [Wrap, Wrap]
  filter: 'smooth' | 'nearest'
  repeat: readonly number[]
  offset: readonly number[]
  rotation: number
}

const OPTIONS = ['wrap', 'filter', 'repeat', 'offset', 'rotation']
const WRAPS: unknown[] = ['repeat', 'clamp', 'mirror']

export const refuseOption = (option: string, value: unknown, fix: string): LambentError =>
  new LambentError(`a texture cannot take ${option}: ${describeValue(value)}. Use ${fix}.`)

/** Checks options. What they leave out comes from `base`, or else is the default. */
export function readTextureOptions(options?: TextureOptions | null, base?: TextureSettings): TextureSettings {
  for (const [name, value] of Object.entries(options ?? {})) {
    if (!OPTIONS.includes(name)) throw refuseOption(name, value, `one of these options: ${OPTIONS.join(', ')}`)
  }
  const wrap = options?.wrap ?? base?.wrap ?? 'repeat'
  const filter = options?.filter ?? base?.filter ?? 'smooth'
  const repeat = options?.repeat ?? base?.repeat ?? 1
  const offset = options?.offset ?? base?.offset ?? [0, 0]
  const rotation = options?.rotation ?? base?.rotation ?? 0
  if (filter !== 'smooth' && filter !== 'nearest') throw refuseOption('filter', filter, '"smooth" or "nearest"')
  if (!isFiniteNumber(rotation)) throw refuseOption('rotation', rotation, 'a finite number of radians')
  return {
    wrap: pair<Wrap>('wrap', wrap, (mode) => WRAPS.includes(mode), '"repeat", "clamp" or "mirror"'),
    filter,
    repeat: pair<number>('repeat', repeat, isFiniteNumber, 'a finite number'),
    offset: pair<number>('offset', offset, isFiniteNumber, 'a finite number'),
    rotation,
  }
}

function pair<Item>(option: string, value: unknown, accepts: (item: unknown) => boolean, fix: string): [Item, Item] {
  const items = isList(value) ? Array.from(value) : [value, value]
  if (items.length !== 2 || !items.every(accepts)) throw refuseOption(option, value, `${fix}, or two as [across, up]`)
  return items as [Item, Item]
}
