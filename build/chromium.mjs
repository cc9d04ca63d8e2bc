import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const commands = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser']
const applications = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
]

/** Playwright's launch options for a headless Chromium that stays off the network and does not convert colours. */
export async function chromiumOptions() {
  return {
    executablePath: await findChromium(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-domain-reliability',
      '--no-pings',
      '--force-color-profile=srgb',
      '--enable-unsafe-swiftshader',
    ],
  }
}

async function findChromium() {
  const chosen = process.env.CHROME_PATH
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_PATH is "${chosen}", which does not exist. Correct or unset it.`)
    return chosen
  }
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)))
  const installed = [...onPath, ...applications].find((path) => existsSync(path))
  if (installed) return installed
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Found no Chrome or Chromium. Install one, or set CHROME_PATH to its executable.')
  }
  // A machine with no browser usually lacks NSS too. The package unpacks its own copy when it takes the host for Lambda.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= 'nodejs20.x'
  if (existsSync('/etc/fonts')) process.env.FONTCONFIG_PATH ??= '/etc/fonts'
  const { default: packaged } = await import('@sparticuz/chromium')
  return packaged.executablePath()
}
