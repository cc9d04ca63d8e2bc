// Node's modules are asked for at run time: any import of them, a dynamic one too, would break browser bundlers.
const node = () => (typeof globalThis.process?.getBuiltinModule === 'function' ? globalThis.process : undefined)

export function pathToUrl(path: string): URL {
  const url = node()?.getBuiltinModule('node:url')
  if (!url) throw new Error('there is no page for it to be relative to, and no file system. Use a whole URL')
  return url.pathToFileURL(path)
}

/** A file's bytes, or nothing where there is no file system. */
export async function readFile(url: URL, checkSize: (size: number) => void): Promise<Uint8Array | undefined> {
  const fs = node()?.getBuiltinModule('node:fs/promises')
  const path = node()?.getBuiltinModule('node:url').fileURLToPath(url.href)
  if (!fs || !path) return
  const stats = await fs.stat(path).catch((cause: { code?: string }) => {
    throw cause.code === 'ENOENT' ? new Error(`there is no file at ${path}`, { cause }) : cause
  })
  // A device or a pipe may never end.
  if (!stats.isFile()) throw new Error(`${path} is not a regular file`)
  checkSize(stats.size)
  const { buffer, byteOffset, length } = await fs.readFile(path)
  return new Uint8Array(buffer, byteOffset, length)
}

/** The file of that name in any letter case, as Windows and macOS, where models are made, would find it. */
export async function matchCase(url: URL): Promise<URL> {
  const fs = node()?.getBuiltinModule('node:fs/promises')
  const folder = node()?.getBuiltinModule('node:url').fileURLToPath(new URL('.', url).href)
  const names = (folder && (await fs?.readdir(folder).catch(() => []))) || []
  const wanted = decodeURIComponent(url.pathname.slice(url.pathname.lastIndexOf('/') + 1))
  const fold = (name: string) => name.normalize().toLowerCase()
  const match = names.includes(wanted) ? wanted : names.find((name) => fold(name) === fold(wanted))
  return match ? new URL(encodeURIComponent(match), url) : url
}
