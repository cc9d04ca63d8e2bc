import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root } from './entries.mjs'

/**
 * Writes a file under .generated/, and returns its path. Several processes may generate at once: an unchanged file is
 * left alone and a changed one appears whole.
 */
export function writeGenerated(name, text) {
  const path = join(root, '.generated', name)
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return path
  mkdirSync(dirname(path), { recursive: true })
  const draft = `${path}.${process.pid}`
  writeFileSync(draft, text)
  renameSync(draft, path)
  return path
}
