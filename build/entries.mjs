import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/** The package's entries: one for each file in entries/. */
export const entries = readdirSync(join(root, 'entries')).map((file) => {
  const name = basename(file, '.ts')
  return { name, specifier: name === 'index' ? 'lambent' : `lambent/${name}`, path: join(root, 'entries', file) }
})
