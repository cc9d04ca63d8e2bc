// Installs the package as a user would, in folders outside the checkout, and draws with it. Needs the npm registry.
// `node scripts/check-package.mjs [tarball] [fiber] [git]` runs only the named checks. `git` sees committed work only.
// `--built` packs dist/ as it is, instead of building it again.
import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs, promisify } from 'node:util'
import { chromium } from 'playwright'
import { chromiumOptions } from '../build/chromium.mjs'
import { root } from '../build/entries.mjs'
import { drawWithVite } from './check-package/draw-with-vite.mjs'

const TSC = ['--ignoreConfig', '--noEmit', '--strict', '--skipDefaultLibCheck', '--jsx', 'react-jsx', 'app.tsx']

/** The apps of each check. `types` are more arguments for tsc, which is slow, and so sees only the oldest and newest React. */
const CHECKS = {
  tarball: [
    { react: '19.0', types: ['lite.tsx', 'entries.ts', '--module', 'esnext', '--moduleResolution', 'bundler'] },
    { react: '19.1' },
    { react: '19.2' },
    { react: '19.3', types: ['lite.tsx', 'entries.ts', '--module', 'node16'] },
  ],
  fiber: [
    {
      react: '19.2',
      beside: ['@react-three/fiber@9', 'three', '@types/three'],
      main: 'beside-fiber.tsx',
      types: ['--skipLibCheck'],
    },
  ],
  git: [{ react: '19.3', source: `git+${pathToFileURL(root)}` }],
}

const { values: options, positionals } = parseArgs({ allowPositionals: true, options: { built: { type: 'boolean' } } })
const workspace = mkdtempSync(join(tmpdir(), 'lambent-package-'))
process.once('exit', () => rmSync(workspace, { recursive: true, force: true }))
const apps = (positionals.length ? positionals : Object.keys(CHECKS)).flatMap((name) => {
  assert(Object.hasOwn(CHECKS, name), `There is no check "${name}". Choose from ${Object.keys(CHECKS).join(', ')}.`)
  return CHECKS[name].map((app) => ({ ...app, name, folder: join(workspace, `${name}-${app.react}`) }))
})

const tarball = apps.every(({ source }) => source) ? null : await pack()
const outcomes = await Promise.allSettled(apps.map(installAndRunInNode))
for (const { reason } of outcomes) if (reason) throw reason

const browser = await chromium.launch(await chromiumOptions())
try {
  for (const { name, react, folder } of apps) {
    await drawWithVite(browser, folder)
    console.log(`ok  ${name} with React ${react}`)
  }
} finally {
  await browser.close()
}

async function pack() {
  await run(options.built ? copyWithoutScripts() : root, 'npm', ['pack', '--pack-destination', workspace])
  const file = readdirSync(workspace).find((name) => name.endsWith('.tgz'))
  return join(workspace, file)
}

/** npm 10 runs `prepare` before it packs, even with `--ignore-scripts`. */
function copyWithoutScripts() {
  const copy = join(workspace, 'built')
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  for (const name of manifest.files) cpSync(join(root, name), join(copy, name), { recursive: true })
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
  return copy
}

async function installAndRunInNode({ folder, react, source = tarball, beside = [], main, types }) {
  cpSync(join(root, 'scripts/consumer'), folder, { recursive: true })
  if (main) renameSync(join(folder, main), join(folder, 'app.tsx'))
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  const reactPackages = ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => `${name}@${react}`)
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--strict-peer-deps']
  await run(folder, 'npm', ['install', ...flags, source, ...reactPackages, ...beside])
  if (types) await run(folder, 'node', [join(root, 'node_modules/typescript/bin/tsc'), ...TSC, ...types])
  for (const NODE_ENV of ['development', 'production']) await run(folder, 'node', ['server.mjs', react], { NODE_ENV })
}

async function run(cwd, command, args, env = {}) {
  try {
    await promisify(execFile)(command, args, { cwd, env: { ...process.env, ...env } })
  } catch ({ message, stdout }) {
    assert.fail(`In ${cwd}: ${message}${stdout}`)
  }
}
