import { LambentError } from '../../errors/lambent-error.ts'
import { BYTE_LIMIT } from '../limits.ts'
import type { ModelSource } from '../model.ts'
import { describeSource, readSource, reasonOf } from '../source/read-source.ts'
import type { Font } from './font.ts'

/** A URL, a path in Node, a Blob, a Response or bytes. */
export type FontSource = ModelSource

/** Reads a TTF, OTF, WOFF or WOFF2 file, telling which it is from its content. The reader is fetched alongside the file. */
export async function loadFont(source: FontSource): Promise<Font> {
  const name = describeSource(source)
  try {
    const [{ bytes }, { readFont }] = await Promise.all([readSource(source, BYTE_LIMIT), import('./read-font.ts')])
    return await readFont(bytes, name)
  } catch (cause) {
    const isFamily = typeof source === 'string' && /^[^./:\\]+$/.test(source)
    const hint = isFamily ? ' Give the address of a font file, not the name of a family.' : ''
    throw new LambentError(`cannot load the font ${name}: ${reasonOf(cause)}.${hint}`, { cause })
  }
}
