import { readFileSync } from 'node:fs'
import { join, posix, relative, sep } from 'node:path'
import ts from 'typescript'
import { root } from './entries.mjs'

const { factory } = ts
const reconcilerTypes = 'react-reconciler/index.d.ts'

/**
 * The package's type declarations, by their paths in dist/.
 * Type errors are `npm run types`' to report. Here only an error that loses a declaration throws.
 * @returns {Map<string, string>}
 */
export function declarationFiles() {
  const files = new Map([[reconcilerTypes, readFileSync(join(root, 'build/reconciler/module.d.ts'), 'utf8')]])
  const outDir = join(root, 'dist')
  // Without Node's globals no inferred type can name one, as a timer's would, and fail in an app that lacks them.
  const overrides = { noEmit: false, noCheck: true, emitDeclarationOnly: true, types: [], rootDir: root, outDir }
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), overrides, ts.sys)
  const write = (path, text) => {
    const fileName = relative(outDir, path).replaceAll(sep, '/')
    files.set(fileName, pointAtBuiltFiles(text, fileName))
  }
  const transformers = { afterDeclarations: [allowUndefined] }
  const { diagnostics } = ts.createProgram(fileNames, options).emit(undefined, write, undefined, true, transformers)
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))
  return files
}

function pointAtBuiltFiles(declarations, fileName) {
  const reconciler = posix.relative(posix.dirname(fileName), reconcilerTypes).replace('.d.ts', '.js')
  return declarations
    .replace(/((?:from |import |import\(|module )['"]\.[^'"]*)\.tsx?(?=['"])/g, '$1.js')
    .replace(/(?<=['"])#reconciler(?=['"])/g, reconciler)
}

/**
 * In our sources `size?: number` takes `undefined`. In an app with `exactOptionalPropertyTypes` it would not, so this
 * spells it out for every optional member, as React's own types do.
 */
function allowUndefined(context) {
  function visit(original) {
    const node = ts.visitEachChild(original, visit, context)
    if (!node.questionToken || !node.type) return node
    const { modifiers, name, questionToken } = node
    if (ts.isPropertySignature(node)) {
      return factory.updatePropertySignature(node, modifiers, name, questionToken, orUndefined(node.type))
    }
    if (!ts.isMethodSignature(node)) return node
    const property = factory.createPropertySignature(modifiers, name, questionToken, orUndefined(typeOfMethod(node)))
    return ts.setCommentRange(property, node)
  }
  return visit
}

function orUndefined(type) {
  const members = ts.isUnionTypeNode(type) ? type.types : [type]
  if (members.some(({ kind }) => kind === ts.SyntaxKind.UndefinedKeyword)) return type
  const union = factory.createUnionTypeNode([...members, factory.createKeywordTypeNode(ts.SyntaxKind.UndefinedKeyword)])
  // With no place in the source, it would be printed with a copy of the next comment.
  return ts.setTextRange(union, type)
}

/** `{ method(…): … }['method']`. A plain function type would be stricter about its parameters than the method was. */
function typeOfMethod({ typeParameters, parameters, type }) {
  const method = factory.createMethodSignature(undefined, 'method', undefined, typeParameters, parameters, type)
  const key = factory.createLiteralTypeNode(factory.createStringLiteral('method'))
  return factory.createIndexedAccessTypeNode(factory.createTypeLiteralNode([method]), key)
}
