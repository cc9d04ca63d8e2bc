import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { bundleForNode } from '../../build/bundle-for-node.mjs'
import { root } from '../../build/entries.mjs'

/** What the samples find in their app's public folder. */
const PUBLIC_FILES = {
  '/astronaut.glb': 'stories/models/astronaut.glb',
  '/crate.png': 'stories/textures/crate.png',
  '/fonts/title.woff2': 'node_modules/@fontsource/pacifico/files/pacifico-latin-400-normal.woff2',
  '/logo.svg': 'stories/logos/tide.svg',
}

/** A block of code, and the images straight after it, in Markdown or as `<img>`. */
const SAMPLE = /^```tsx\n([^]*?)^```\n((?:\s*(?:!\[|<img ).*)*)/gm
const IMAGE = /pictures\/([\w-]+\.(?:png|svg))/g
const pathTo = (file) => JSON.stringify(join(root, file))

/** The samples that images follow, as `{ page, code, files }`. */
export function findSamples() {
  const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))
  return pages.flatMap((page) => {
    const text = readFileSync(join(root, 'docs', page), 'utf8').replaceAll('\r\n', '\n')
    return Array.from(text.matchAll(SAMPLE))
      .filter(([, , images]) => images)
      .map(([, code, images]) => ({ page, code, files: Array.from(images.matchAll(IMAGE), ([, file]) => file) }))
  })
}

/** Builds the samples with Lambent's sources, and runs them. Returns their pictures, as `{ file, drawn }`. */
export async function drawSamples(samples) {
  const folder = join(root, '.generated/pictures')
  mkdirSync(folder, { recursive: true })
  // Lambent's own manifest would let the bundler drop a sample that exports nothing.
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "sideEffects": true }')
  const loaders = samples.map(({ code, files: [name] }) => {
    writeFileSync(join(folder, `${name}.tsx`), withStandIns(code))
    return `() => import('./${name}.tsx')`
  })
  const entry = join(folder, 'pictures.ts')
  writeFileSync(entry, `export * from ${pathTo('scripts/pictures/draw.ts')}\nexport const loaders = [${loaders}]`)
  const bundle = await import(pathToFileURL(await bundleForNode(entry)).href)

  const pictures = []
  for (const [i, { page, files }] of samples.entries()) {
    try {
      pictures.push(...(await bundle.drawSample(bundle.loaders[i], files)))
    } catch (cause) {
      throw new Error(`Cannot draw ${files.join(', ')} from the sample in docs/${page}.`, { cause })
    }
  }
  return pictures
}

function withStandIns(code) {
  return code
    .replace(/from 'lambent(\/lite|\/terminal)?'/g, `from ${pathTo('scripts/pictures/stand-ins.ts')}`)
    .replace(/(["'])(\/[\w./-]+)\1/g, (text, _quote, url) => (PUBLIC_FILES[url] ? pathTo(PUBLIC_FILES[url]) : text))
}
