import react from '@vitejs/plugin-react'
import { readFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { defineConfig, type Plugin } from 'vite'
import { lambentSource } from '../build/source-plugin.mjs'
import { storySources } from './story-source.ts'

export default defineConfig({ plugins: [lambentSource(), react(), pasteableSources()] })

/** Gives each story the `example` parameter that preview.tsx shows as its code. */
function pasteableSources(): Plugin {
  return {
    name: 'lambent-pasteable-sources',
    async transform(code, id) {
      if (!id.endsWith('.stories.tsx')) return
      const style = { ...(await resolveConfig(id)), filepath: id, printWidth: 100 }
      for (const [name, source] of storySources(readFileSync(id, 'utf8'))) {
        const example = JSON.stringify(await format(source, style))
        code += `\n${name}.parameters = { ...${name}.parameters, example: ${example} };`
      }
      return { code, map: null }
    },
  }
}
