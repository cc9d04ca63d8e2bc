// Installs the package as a user would, in folders outside the checkout, and draws with it. Needs the npm registry.
// `node scripts/check-package.mjs [tarball] [fiber] [git]` runs only the named checks. `git` sees committed work only.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright'
import { build, createServer, preview } from 'vite'
import { chromiumOptions } from '../build/chromium.mjs'
import { root } from '../build/entries.mjs'

const workspace = mkdtempSync(join(tmpdir(), 'lambent-package-'))
const browser = await chromium.launch(await chromiumOptions())
const checks = { tarball: checkTarball, fiber: checkBesideFiber, git: checkGitUrl }
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks)) {
    assert(name in checks, `There is no check "${name}". Choose from ${Object.keys(checks).join(', ')}.`)
    await checks[name](createApp(name))
  }
} finally {
  await browser.close()
  rmSync(workspace, { recursive: true, force: true })
}

async function checkTarball(app) {
  for (const version of ['19.0', '19.1', '19.2', '19.3']) {
    install(app, tarball(), ...react(version))
    checkTypes(app, 'app.tsx', 'entries.ts')
    await draw(app)
    console.log(`ok  tarball with React ${version}`)
  }
}

async function checkBesideFiber(app) {
  install(app, tarball(), ...react('19.2'), '@react-three/fiber@9', 'three', '@types/three')
  renameSync(join(app, 'beside-fiber.tsx'), join(app, 'app.tsx'))
  checkTypes(app, 'app.tsx', '--skipLibCheck')
  await draw(app)
  console.log('ok  beside react-three-fiber')
}

async function checkGitUrl(app) {
  install(app, `git+${pathToFileURL(root)}`, ...react('19.3'))
  await draw(app)
  console.log('ok  git URL')
}

function createApp(name) {
  const app = join(workspace, name)
  cpSync(join(root, 'scripts/consumer'), app, { recursive: true })
  return app
}

function tarball() {
  const find = () => readdirSync(workspace).find((name) => name.endsWith('.tgz'))
  if (!find()) run(root, 'npm', ['pack', '--pack-destination', workspace])
  return join(workspace, find())
}

function react(version) {
  return ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => `${name}@${version}`)
}

function install(app, ...packages) {
  // Left in place, the last React would conflict with the next.
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }')
  for (const name of ['node_modules', 'package-lock.json']) rmSync(join(app, name), { recursive: true, force: true })
  run(app, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', '--strict-peer-deps', ...packages])
}

function checkTypes(app, ...args) {
  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--jsx', 'react-jsx', ...args]
  run(app, 'node', [...tsc, '--module', 'node16'])
  run(app, 'node', [...tsc, '--module', 'esnext', '--moduleResolution', 'bundler'])
}

/** Draws in Node and in a Vite app, each on development and production React. */
async function draw(app) {
  for (const NODE_ENV of ['development', 'production']) run(app, 'node', ['server.mjs'], { NODE_ENV })

  const config = { root: app, configFile: false, logLevel: 'error' }
  // Vite reads the mode from the environment, and sets it there only the first time.
  process.env.NODE_ENV = 'development'
  await expectRedScenes(await (await createServer(config)).listen())
  process.env.NODE_ENV = 'production'
  const { output } = await build(config)
  delete process.env.NODE_ENV
  const bundled = output.map(({ code }) => code).join('')
  assert(!bundled.includes('Consider adding an error boundary'), 'The development reconciler is in a production build.')
  await expectRedScenes(await preview(config))
}

async function expectRedScenes(server) {
  const page = await browser.newPage()
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  try {
    await page.goto(server.resolvedUrls.local[0])
    await page.waitForSelector('.scene :is(canvas, svg, pre)').catch((error) => errors.push(error.message))
    for (const [index, scene] of (await page.locator('.scene').all()).entries()) {
      let red = 0
      for (let attempt = 0; attempt < 20 && red < 200; attempt++) {
        red = await page.evaluate(countRedPixels, (await scene.screenshot()).toString('base64'))
      }
      if (red < 200) errors.push(`Scene ${index + 1} shows no red cube.`)
    }
    assert.deepEqual(errors, [])
  } finally {
    await page.close()
    await server.close()
  }
}

// Runs in the page, which has a PNG decoder.
async function countRedPixels(png) {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob())
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
  context.drawImage(image, 0, 0)
  const { data } = context.getImageData(0, 0, image.width, image.height)
  return data.filter((red, at) => at % 4 === 0 && red > data[at + 1] + 100 && red > data[at + 2] + 100).length
}

function run(cwd, command, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env: { ...process.env, ...env } })
  assert(status === 0, `${command} ${args.join(' ')} failed:\n${stdout}${stderr}`)
}
