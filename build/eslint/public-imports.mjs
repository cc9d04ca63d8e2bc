import { existsSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import ts from 'typescript'
import { entries } from '../entries.mjs'
import { layerOf } from './layers.mjs'

/** Ready-made components prove the public API: from other layers they import only what a user could. */
export const publicImports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const publicNames = new Set(entries.flatMap(({ path }) => exportedNames(path)))
    return {
      ImportDeclaration({ source, specifiers }) {
        if (!source.value.startsWith('.')) return
        if (layerOf(resolve(dirname(context.filename), source.value)) === layerOf(context.filename)) return
        for (const node of specifiers) {
          const { name } = node.imported ?? node.local
          if (!publicNames.has(name))
            context.report({ node, message: `No entry exports ${name}, so a user could not.` })
        }
      },
    }
  },
}

function exportedNames(path) {
  if (!existsSync(path)) return []
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest)
  return file.statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement)) {
      const { exportClause, moduleSpecifier } = statement
      if (!exportClause) return exportedNames(resolve(dirname(path), moduleSpecifier.text))
      return (exportClause.elements ?? [exportClause]).map((element) => (element.propertyName ?? element.name).text)
    }
    if (!statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return []
    return (statement.declarationList?.declarations ?? [statement]).map(({ name }) => name?.text)
  })
}
