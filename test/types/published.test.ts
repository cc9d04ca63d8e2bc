// Compiles an app against the declarations that the package ships, under every strict compiler option.
import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { declarationFiles } from '../../build/declarations.mjs'
import { entries, root } from '../../build/entries.mjs'

/** The declarations are only in memory, as if they were here. */
const published = join(root, '.generated/published').replaceAll('\\', '/')
const entryFiles = entries.map(({ name }) => `${published}/entries/${name}.d.ts`)
let program: ts.Program
let host: ts.CompilerHost

beforeAll(() => {
  const files = new Map([...declarationFiles()].map(([name, text]) => [`${published}/${name}`, text]))
  const paths = Object.fromEntries(entries.map(({ specifier }, i) => [specifier, [entryFiles[i]]]))
  const config = join(root, 'scripts/consumer/tsconfig.json')
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(config, { paths }, ts.sys)
  host = ts.createCompilerHost(options)
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path)
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path)
  host.directoryExists = (path) => path.startsWith(published) || ts.sys.directoryExists(path)
  program = ts.createProgram([...fileNames, ...entryFiles], options, host)
}, 120_000)

test('an app compiles, with its code that has nothing to do with Lambent', { timeout: 120_000 }, () => {
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('/node_modules/'))
  const problems = ours.flatMap((file) => program.getSemanticDiagnostics(file))
  expect(ours.length).toBeGreaterThan(100)
  expect(ts.formatDiagnostics(problems, host)).toBe('')
})

test('every component, hook and function takes `undefined` for what is optional, and readonly arrays', () => {
  const checker = program.getTypeChecker()
  const seen = new Set<ts.Type>()
  const visited: string[] = []
  const problems: string[] = []
  const isOurs = (symbol?: ts.Symbol) => symbol?.declarations?.[0]?.getSourceFile().fileName.startsWith(published)

  function visit(type: ts.Type, path: string) {
    if (type.isUnion()) return type.types.forEach((member) => visit(member, path))
    if (checker.isArrayType(type) || checker.isTupleType(type)) {
      if (type.getProperty('push')) problems.push(`${path} takes no readonly array`)
    }
    // The engine's own objects are passed as they come.
    if (seen.has(type) || type.symbol?.flags & ts.SymbolFlags.Class) return
    seen.add(type)
    const item = type.getNumberIndexType() ?? type.getStringIndexType()
    if (item) visit(item, `${path}[]`)
    for (const property of type.getProperties().filter(isOurs)) {
      const name = `${path}.${property.name}`
      const value = checker.getTypeOfSymbol(property)
      visited.push(name)
      if (property.flags & ts.SymbolFlags.Optional && !takesUndefined(value)) problems.push(`${name} refuses undefined`)
      visit(value, name)
    }
  }

  /** Under `exactOptionalPropertyTypes`, being left out is a type of its own, which is not this one. */
  const takesUndefined = (type: ts.Type) =>
    type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) ||
    (type.isUnion() ? type.types : [type]).includes(checker.getUndefinedType())

  for (const file of entryFiles) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))) {
      const type = checker.getTypeOfSymbol(exported)
      for (const { parameters } of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
        for (const parameter of parameters) {
          const given = checker.getTypeOfSymbol(parameter)
          const isRest = parameter.valueDeclaration?.dotDotDotToken
          visit((isRest && given.getNumberIndexType()) || given, `${exported.name}(${parameter.name})`)
        }
      }
    }
  }
  expect(visited).toEqual(expect.arrayContaining(['Canvas(props).backend', 'Label(props).size']))
  expect(problems).toEqual([])
})
