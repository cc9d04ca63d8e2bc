import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** The entries that package.json lists, each with its file in entries/. */
export const entries = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => {
    const name = path.slice(2) || 'index'
    return { name, specifier: `lambent${path.slice(1)}`, path: join(root, 'entries', `${name}.ts`) }
  })

/** What `#lite-features` stands for in a page and on a server, as the `imports` of package.json say for dist/. */
export const liteFeatures = {
  client: join(root, 'reconciler/features/fetched.ts'),
  server: join(root, 'reconciler/features/bundled.ts'),
}
