import ts from 'typescript'

type Fields = Map<string, ts.Node>

/** For each story of a file, a module that a user can paste: its `render` as a component, and all that it uses. */
export function storySources(text: string): Map<string, string> {
  const file = ts.createSourceFile('story.tsx', text, ts.ScriptTarget.Latest, true)
  const variables = file.statements.filter(ts.isVariableStatement).flatMap((node) => node.declarationList.declarations)

  function unwrap(node?: ts.Node): ts.Node | undefined {
    if (node && (ts.isSatisfiesExpression(node) || ts.isAsExpression(node))) return unwrap(node.expression)
    if (node && ts.isPropertyAccessExpression(node)) return unwrap(fieldsOf(node.expression).get(node.name.text))
    if (node && ts.isIdentifier(node)) return unwrap(variables.find((v) => v.name.getText() === node.text)?.initializer)
    return node
  }

  function fieldsOf(node?: ts.Node): Fields {
    const object = unwrap(node)
    if (!object || !ts.isObjectLiteralExpression(object)) return new Map()
    return new Map(
      object.properties.flatMap((field): [string, ts.Node][] => {
        if (ts.isSpreadAssignment(field)) return [...fieldsOf(field.expression)]
        if (ts.isShorthandPropertyAssignment(field)) return [[field.name.text, field.name]]
        return [[field.name.getText(), ts.isPropertyAssignment(field) ? field.initializer : field]]
      }),
    )
  }

  const meta = fieldsOf(file.statements.find(ts.isExportAssignment)?.expression)
  const sources = new Map<string, string>()
  for (const variable of variables) {
    if (!(ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Export)) continue
    const story = fieldsOf(variable.initializer)
    const render = unwrap(story.get('render') ?? meta.get('render'))
    if (!render || !(ts.isArrowFunction(render) || ts.isFunctionExpression(render) || ts.isMethodDeclaration(render))) {
      continue
    }
    const args = new Map([...fieldsOf(meta.get('args')), ...fieldsOf(story.get('args'))])
    const component = `export default function Example() {\n${bindArgs(render, args)}\n\n${bodyOf(render)}\n}`
    sources.set(variable.name.getText(), `${statementsUsedBy(component, file)}\n\n${component}`)
  }
  return sources
}

/** Declares as constants what the story received as arguments. */
function bindArgs({ parameters: [parameter] }: ts.FunctionLikeDeclaration, args: Fields): string {
  if (!parameter) return ''
  const values = new Map([
    ['backend', "'webgl'"],
    ...Array.from(args, ([name, node]) => [name, node.getText()] as const),
  ])
  const declareRest = (name: string) =>
    `const ${name} = { ${Array.from(values, ([key, value]) => `${key}: ${value}`).join(', ')} } as const`
  if (!ts.isObjectBindingPattern(parameter.name)) return declareRest(parameter.name.getText())
  const lines = parameter.name.elements.map(({ name, propertyName, initializer, dotDotDotToken }) => {
    if (dotDotDotToken) return declareRest(name.getText())
    const key = (propertyName ?? name).getText()
    const value = values.get(key) ?? initializer?.getText()
    values.delete(key)
    // An argument written `{ colors }` is already declared at the top of the file.
    return value === name.getText() ? '' : `const ${name.getText()} = ${value}`
  })
  return lines.join('\n')
}

function bodyOf({ body }: ts.FunctionLikeDeclaration): string {
  return body && ts.isBlock(body) ? body.getText().slice(1, -1) : `return ${body?.getText()}`
}

/** The file's imports and helpers that some code reaches, in their original order. */
function statementsUsedBy(code: string, file: ts.SourceFile): string {
  const used = namesIn(ts.createSourceFile('example.tsx', code, ts.ScriptTarget.Latest, true))
  // Iterating a set also visits what is added on the way.
  for (const name of used) {
    const declaration = file.statements.find((statement) => declaredNames(statement).includes(name))
    if (declaration) namesIn(declaration, used)
  }
  const kept = file.statements.map((statement) => {
    if (ts.isImportDeclaration(statement)) return narrowImport(statement, used)
    return declaredNames(statement).some((name) => used.has(name)) ? statement.getFullText() : ''
  })
  return kept.join('')
}

function narrowImport(statement: ts.ImportDeclaration, used: Set<string>): string {
  const clause = statement.importClause
  if (clause && ![...namesIn(clause)].some((name) => used.has(name))) return ''
  const bindings = clause?.namedBindings
  if (!bindings || !ts.isNamedImports(bindings)) return `${statement.getText()}\n`
  const names = bindings.elements.filter(({ name }) => used.has(name.text)).map((element) => element.getText())
  return `${statement.getText().replace(bindings.getText(), `{ ${names.join(', ')} }`)}\n`
}

function declaredNames(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => [...namesIn(name)])
  }
  const { name } = statement as ts.DeclarationStatement
  return name ? [name.text] : []
}

function namesIn(node: ts.Node, names = new Set<string>()): Set<string> {
  if (ts.isIdentifier(node)) names.add(node.text)
  else if (ts.isPropertyAccessExpression(node)) namesIn(node.expression, names)
  else if (ts.isJsxAttribute(node) || ts.isPropertyAssignment(node)) {
    if (node.initializer) namesIn(node.initializer, names)
    if (ts.isComputedPropertyName(node.name)) namesIn(node.name, names)
  } else node.forEachChild((child) => void namesIn(child, names))
  return names
}
