import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { chromiumOptions } from './build/chromium.mjs'
import { prebundle } from './build/prebundle.mjs'
import { reactCompiler } from './build/react-compiler.mjs'
import { lambentSource } from './build/source-plugin.mjs'
import { browserCommands } from './test/support/commands.ts'

// Vitest scales its test frame down to fit the page. With the two the same size, a CSS pixel is a screenshot pixel.
const viewport = { width: 1280, height: 800 }
const testTimeout = 30_000
/** Gives tests that import single files of src/ what every entry but `lambent/lite` brings. */
const wholeEngine = 'test/support/whole-engine.ts'

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [lambentSource(), reactCompiler()],
        test: {
          name: 'node',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ['test/browser/**'],
          setupFiles: [wholeEngine],
          testTimeout,
        },
      },
      {
        plugins: [lambentSource(), reactCompiler()],
        // Production React has no jsxDEV.
        oxc: { jsx: { runtime: 'automatic', development: false } },
        test: {
          name: 'production',
          include: ['test/react/**/*.test.{ts,tsx}'],
          env: { NODE_ENV: 'production' },
          testTimeout,
        },
      },
      {
        plugins: [lambentSource(), reactCompiler()],
        test: {
          name: 'act',
          include: ['test/react/**/*.test.{ts,tsx}'],
          env: { INSIDE_ACT: 'yes' },
          setupFiles: ['test/support/inside-act.ts'],
          testTimeout,
        },
      },
      {
        plugins: [lambentSource(), reactCompiler()],
        ...prebundle([
          'react/compiler-runtime',
          'react-dom/server',
          '@testing-library/react',
          '@testing-library/dom',
          'fast-check',
          'axe-core',
          'html2canvas',
        ]),
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.{ts,tsx}'],
          setupFiles: [wholeEngine, 'test/support/browser-setup.ts'],
          testTimeout,
          browser: {
            enabled: true,
            headless: true,
            ui: false,
            screenshotFailures: false,
            viewport,
            provider: playwright({ launchOptions: await chromiumOptions(), contextOptions: { viewport } }),
            instances: [{ browser: 'chromium' }],
            commands: browserCommands,
          },
        },
      },
    ],
  },
})
