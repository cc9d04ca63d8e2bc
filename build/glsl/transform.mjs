import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../entries.mjs'
import { chooseNames, squeeze } from './squeeze.mjs'

const MARK = '/* glsl */'

/**
 * Squeezes the WebGL backend's GLSL, for the package and for tests and stories alike, so that what is tested is what ships.
 * Set `LAMBENT_GLSL=readable` to see it as it is written in a browser's tools.
 * @returns {(code: string, id: string) => { code: string, map: null } | undefined} A Vite plugin's `transform`.
 */
export function glslTransform() {
  const folder = join(root, 'src/backends/webgl')
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'))
  let names
  return (code, id) => {
    if (!id.includes('/src/backends/webgl/') || !code.includes(MARK) || process.env.LAMBENT_GLSL === 'readable') return
    names ??= chooseNames(files.sort().map((file) => readFileSync(join(folder, file), 'utf8')))
    return { code: squeeze(code, names), map: null }
  }
}
