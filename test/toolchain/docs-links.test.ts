import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { expect, test } from 'vitest'

const manual = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
const pages = ['README.md', 'CONTRIBUTING.md', 'llms.txt', ...manual]

/** npm packs the README whatever `files` says. */
const packed = ['README.md', ...JSON.parse(readFileSync('package.json', 'utf8')).files]
const isPacked = (path) => packed.some((entry) => path === entry || path.startsWith(`${entry}/`))

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^ *```[^]*?^ *```/gm, '')

function linksIn(page) {
  return Array.from(proseOf(page).matchAll(/(?:\]\(|<img src=")([^)"]+)/g), ([, link]) => link)
    .filter((link) => !link.startsWith('https://'))
    .map((link) => {
      const [file, anchor] = link.split('#')
      return { link, anchor, path: file ? posix.join(posix.dirname(page), file) : page }
    })
}

/** GitHub's anchor for a heading is in lower case, with no punctuation, and with hyphens for spaces. */
const anchorsIn = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(pages)('every link in %s resolves, in the repository and in the package', (page) => {
  const broken = linksIn(page).filter(
    ({ path, anchor }) => !existsSync(path) || !isPacked(path) || (anchor && !anchorsIn(path).includes(anchor)),
  )
  expect(broken.map(({ link }) => link)).toEqual([])
})

test.each(['README.md', 'llms.txt'])('%s links to every page of the docs', (index) => {
  const linked = linksIn(index).map(({ path }) => path)
  expect(manual.filter((page) => !linked.includes(page))).toEqual([])
})

test('the package holds the model that Getting started copies from it', () => {
  const [, model] = readFileSync('docs/getting-started.md', 'utf8').match(/node_modules\/lambent\/(\S+)/)
  expect([existsSync(model), isPacked(model)]).toEqual([true, true])
})
