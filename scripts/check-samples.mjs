// Type-checks the stories, and every ts or tsx sample in the Markdown as a module of its own.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../build/entries.mjs'

const pages = ts.sys.readDirectory(root, ['.md'], [], ['*.md', 'docs'])
const samples = new Map(pages.flatMap(samplesIn))
const stories = ts.sys.readDirectory(root, ['.ts', '.tsx'], [], ['stories'])

const overrides = { moduleDetection: ts.ModuleDetectionKind.Force, types: ['node', 'vite/client'] }
const { options } = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), overrides, ts.sys)
const host = ts.createCompilerHost(options)
host.readFile = (path) => samples.get(path) ?? ts.sys.readFile(path)

const checked = [...samples.keys(), ...stories]
const program = ts.createProgram(checked, options, host)
const problems = checked
  .map((path) => program.getSourceFile(path))
  .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])

process.stderr.write(ts.formatDiagnostics(problems, host).replace(/\.md\.\d+\.tsx?\(/g, '.md('))
console.log(`${samples.size} samples and ${stories.length} story files: ${problems.length} type errors`)
if (problems.length) process.exitCode = 1

function samplesIn(page) {
  const text = readFileSync(page, 'utf8')
  return Array.from(text.matchAll(/^ *```(tsx?|typescript)\b.*$([^]*?)^ *```/gm), ({ 1: language, 2: code, index }) => {
    // Blank lines stand in for the page above, so that an error's line number is the page's.
    const above = text.slice(0, index).replace(/[^\n]/g, '')
    return [`${page}.${index}.${language === 'tsx' ? 'tsx' : 'ts'}`, above + code]
  })
}
