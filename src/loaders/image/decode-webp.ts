import { wasmUrl } from '#webp'
import type { Pixels } from '../../scene/texture.ts'
import { decodeDataUrl } from '../source/data-url.ts'

interface LibWebp {
  memory: WebAssembly.Memory
  malloc(size: number): number
  WebPDecodeRGBA(file: number, length: number, width: number, height: number): number
}

let compiled: Promise<WebAssembly.Module> | undefined

/** Each image gets an instance of its own, whose memory goes when it does. */
export async function decodeWebp(bytes: Uint8Array): Promise<Pixels> {
  compiled ??= WebAssembly.compile(decodeDataUrl(wasmUrl) as Uint8Array<ArrayBuffer>)
  // Its C library would call these only to report a failed assertion.
  const system = { fd_close: () => 0, fd_seek: () => 0, fd_write: refuse }
  const { exports } = await WebAssembly.instantiate(await compiled, { wasi_snapshot_preview1: system })
  const { memory, malloc, WebPDecodeRGBA } = exports as unknown as LibWebp
  const file = malloc(bytes.length)
  const size = malloc(8)
  new Uint8Array(memory.buffer).set(bytes, file)
  const pixels = WebPDecodeRGBA(file, bytes.length, size, size + 4) || refuse()
  const [width, height] = new Uint32Array(memory.buffer, size, 2)
  return { width, height, data: new Uint8ClampedArray(memory.buffer, pixels, width * height * 4).slice() }
}

function refuse(): never {
  throw new Error('it is damaged, or animated')
}
