// The Node half of the browser helpers. Tests call input.ts, emulation.ts and screenshot.ts instead.
import { mkdir, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import type {} from '@vitest/browser-playwright'
import type { CDPSession, Page } from 'playwright'
import type { BrowserCommand } from 'vitest/node'

type Method = Parameters<CDPSession['send']>[0]

declare module 'vitest/browser' {
  interface BrowserCommands {
    devtools<Result = void>(method: Method, parameters?: object): Promise<Result>
    saveBase64(path: string, data: string): Promise<void>
  }
}

// Emulation lasts only as long as the session that asked for it, so each page keeps one.
const sessions = new WeakMap<Page, Promise<CDPSession>>()

const devtools: BrowserCommand<[Method, object?]> = async ({ page, context }, method, parameters) => {
  const session = sessions.get(page) ?? context.newCDPSession(page)
  sessions.set(page, session)
  return (await session).send(method, parameters)
}

const saveBase64: BrowserCommand<[string, string]> = async (_context, path, data) => {
  await mkdir(dirname(path), { recursive: true })
  await writeFile(path, data, 'base64')
}

export const browserCommands = { devtools, saveBase64 }
