// Bundles small apps against dist/ and prints their sizes beside their goals and a peer's.
// Fails when one has grown past its ceiling, which stands just above its present size. `--modules` shows where the bytes are.
import { existsSync } from 'node:fs'
import { join, relative } from 'node:path'
import { parseArgs } from 'node:util'
import { deflateRawSync, gzipSync } from 'node:zlib'
import { build, minifySync } from 'vite'
import { root } from '../build/entries.mjs'

const { values: options } = parseArgs({ options: { modules: { type: 'boolean' } } })
if (!existsSync(join(root, 'dist'))) throw new Error('There is no dist/ to measure. Run `npm run build` first.')

const built = (entry) => join(root, `dist/entries/${entry}.js`)
const engine = 'Renderer, Scene, MeshNode, LightNode, CameraNode, Material, box'
const apps = [
  { name: 'Canvas + FlatSurface', from: built('index'), imports: 'Canvas, FlatSurface', goal: 80, ceiling: 122.5 },
  ...Object.entries({ webgl: 41.5, canvas: 45, svg: 43, ascii: 48 }).map(([backend, ceiling]) => ({
    name: `lambent/core + ${backend}`,
    from: built('core'),
    imports: `${engine}, ${backend}Backend`,
    goal: 25,
    ceiling,
  })),
  { name: 'lambent/core, no backend', from: built('core'), imports: engine },
  { name: 'react-three-fiber Canvas', from: '@react-three/fiber', imports: 'Canvas' },
]

for (const app of apps) {
  try {
    report(app, await bundle(app))
  } catch (error) {
    console.error(`${app.name}: ${error.message}`)
    process.exitCode = 1
  }
}

/** Every chunk that a production build of the app can load, React aside. */
async function bundle({ from, imports }) {
  const source = `export { ${imports} } from ${JSON.stringify(from)}`
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [
      { name: 'app', resolveId: (id) => (id === 'app' ? id : null), load: (id) => (id === 'app' ? source : null) },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: 'app', external: /^react(-dom)?($|\/)/, preserveEntrySignatures: 'strict' },
    },
  })
  return output.filter(({ type }) => type === 'chunk')
}

function report({ name, goal, ceiling }, chunks) {
  const size = chunks.reduce((sum, { code }) => sum + gzipKilobytes(code), 0)
  const verdict = goal ? `, goal ${goal}: ${size > goal ? 'missed' : 'met'}, ceiling ${ceiling}` : ''
  console.log(`${name.padEnd(26)}${size.toFixed(1).padStart(6)} kB gzip${verdict}${size > ceiling ? ': OVER' : ''}`)
  if (size > ceiling) process.exitCode = 1
  if (options.modules && goal) listModules(chunks, size)
}

// An estimate, scaled to the true total: each module is compressed after those before it, as it is in the bundle.
function listModules(chunks, total) {
  let before = ' '
  const modules = chunks
    .flatMap((chunk) => Object.entries(chunk.modules))
    .filter(([, { code }]) => code)
    .map(([id, { code }]) => {
      const minified = minifySync('module.js', code, { compress: false, mangle: { toplevel: true } }).code
      const size = deflateRawSync(minified, { dictionary: Buffer.from(before) }).length
      before = (before + minified).slice(-32_768)
      return { id, size }
    })
  const scale = total / modules.reduce((sum, { size }) => sum + size, 0)
  for (const { id, size } of modules.sort((a, b) => b.size - a.size)) {
    console.log(`${(size * scale).toFixed(2).padStart(8)}  ${relative(root, id.replace('\0', ''))}`)
  }
}

function gzipKilobytes(code) {
  return gzipSync(code, { level: 9 }).length / 1000
}
