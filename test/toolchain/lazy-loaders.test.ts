import { build } from 'vite'
import { expect, test } from 'vitest'
import { root } from '../../build/entries.mjs'
import { lambentSource } from '../../build/source-plugin.mjs'

const DECODERS = /draco\/decoder|meshopt_decoder/
const PLAYER = /src\/rig\/(player|clip)/

/** Bundles an app, and lists the modules in each of its chunks. The first chunk's list includes all that it imports at once. */
async function bundle(imports: string, entry = 'lambent') {
  const source = `export { ${imports} } from '${entry}'`
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? id : null),
    load: (id) => (id === 'app' ? source : null),
  }
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [lambentSource(), app],
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: 'app', external: /^react/, preserveEntrySignatures: 'strict' },
    },
  })
  const chunks = output.filter(({ type }) => type === 'chunk')
  const own = (chunk) => Object.keys(chunk.modules).filter((id) => chunk.modules[id].renderedLength)
  /** What is fetched along with the chunk that holds a module. */
  function fetchedWith(module: RegExp) {
    const reached = new Set(chunks.filter((chunk) => Object.keys(chunk.modules).some((id) => module.test(id))))
    for (const { imports } of reached)
      for (const chunk of chunks) if (imports.includes(chunk.fileName)) reached.add(chunk)
    expect(reached.size).toBeGreaterThan(0)
    return [...reached].flatMap(own)
  }
  return { all: chunks.flatMap(own), fetchedWith }
}

const matching = (ids: string[], ...patterns: RegExp[]) => ids.filter((id) => patterns.some((one) => one.test(id)))

test('an app that loads no model or texture carries no reader, decoder or animation code', async () => {
  const { all } = await bundle('Canvas, FlatSurface, useFrame')
  expect(matching(all, /reconciler\//)).not.toEqual([])
  expect(matching(all, /src\/(loaders|rig)\/|components\/model|gltf-transform/, DECODERS)).toEqual([])
})

test('an app with <Model> fetches decoders and the player only for a file that needs them', async () => {
  const { all, fetchedWith } = await bundle('Model')
  expect(matching(all, DECODERS, PLAYER)).toHaveLength(4)
  expect(matching(fetchedWith(/components\/model\.tsx/), /loaders\/gltf\/|src\/rig\//, DECODERS)).toEqual([])
  expect(matching(fetchedWith(/read-gltf/), DECODERS, PLAYER)).toEqual([])
})

test('an app that outlines path data carries no XML parser and no document reader', async () => {
  const { all } = await bundle('pathOutline', 'lambent/loaders')
  expect(matching(all, /path-outline/)).toHaveLength(1)
  expect(matching(all, /parse-xml|read-document|svg\/(paint|solid|style)/)).toEqual([])
})
