// Runs scripts/terminal/demo.tsx from the sources: npm run terminal [-- fine|shade|edges|blocks|braille]
import { fileURLToPath, pathToFileURL } from 'node:url'
import { bundleForNode } from '../build/bundle-for-node.mjs'

const demo = await bundleForNode(fileURLToPath(new URL('terminal/demo.tsx', import.meta.url)))
await import(pathToFileURL(demo).href)
