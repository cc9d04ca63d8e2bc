import { matchCase } from './file-system.ts'
import { readSource } from './read-source.ts'

/**
 * Whoever made a model chose the names in it, so none may leave the model's folder. One that would, such as a URL,
 * `../x` or `C:\Users\me\x`, is `moved`: cut down to its last step, which is also where that file usually is.
 */
export function confine(written: string): { name: string; moved: boolean } {
  const steps: string[] = []
  let moved = /^([\\/]|[a-z][a-z\d+.-]*:)/i.test(written)
  for (const step of written.split(/[\\/:]/)) {
    if (step === '..') moved = steps.pop() === undefined || moved
    // Windows ignores dots and spaces at the end of a step, so a step of nothing else is no name.
    else if (/[^. ]/.test(step)) steps.push(step)
  }
  return { name: (moved ? steps.slice(-1) : steps).join('/'), moved }
}

/** Reads a confined name next to the model. The extensions keep a model from reading whatever else lies there. */
export async function readBeside(
  model: URL | undefined,
  name: string,
  extensions: string[],
  room: number,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  if (!model?.pathname.startsWith('/')) throw new Error('the source has no folder to look in. Pass `resolve`')
  if (!extensions.some((extension) => name.toLowerCase().endsWith(extension))) {
    throw new Error(`its name does not end in ${extensions.join(' or ')}. Rename it, or pass \`resolve\``)
  }
  const url = new URL(name.split('/').map(encodeURIComponent).join('/'), model)
  return (await readSource(url.protocol === 'file:' ? await matchCase(url) : url, room, signal)).bytes
}
