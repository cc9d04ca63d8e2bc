import ts from 'typescript'
import { expect, test } from 'vitest'
import { entries } from '../../build/entries.mjs'

const program = ts.createProgram(
  entries.map(({ path }) => path),
  { noLib: true, types: [], jsx: ts.JsxEmit.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler },
)
const checker = program.getTypeChecker()

/** Read from the sources, since types leave no trace at run time. */
function exportsOf(entry: string): string[] {
  const file = program.getSourceFile(entries.find(({ name }) => name === entry)!.path)!
  const describe = (symbol: ts.Symbol) => {
    const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    const isTypeOnly =
      !(flags & ts.SymbolFlags.Value) || symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)
    return isTypeOnly ? `type ${symbol.name}` : symbol.name
  }
  return checker.getExportsOfModule(checker.getSymbolAtLocation(file)!).map(describe).sort()
}

const LIKE_INDEX = ['pure', 'lite', 'lite/pure']

test.each(entries.filter(({ name }) => !LIKE_INDEX.includes(name)))('the exports of $specifier', ({ name }) => {
  expect(exportsOf(name)).toMatchSnapshot()
})

test.each(LIKE_INDEX)('lambent/%s exports what lambent does', (name) => {
  expect(exportsOf(name)).toEqual(exportsOf('index'))
})
