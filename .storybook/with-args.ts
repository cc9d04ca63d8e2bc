const DECLARATIONS = /(?<=function Example\(\) \{\n)[^]*?(?=\n\n)/
const VALUE = String.raw`(?:\{[^{}]*\}|\[[^\]]*\]|'(?:\\.|[^'])*'|"(?:\\.|[^"])*"|[^,\s]+)`
const REST = /( *)\} as const/

/** Writes what the toolbar and the controls have changed into an example made by story-source.ts. */
export function withArgs(example: string, changed: [name: string, value: unknown][]): string {
  return example.replace(DECLARATIONS, (declarations) => changed.reduce(declare, declarations))
}

function declare(declarations: string, [name, value]: [string, unknown]): string {
  const literal = typeof value === 'string' && !/['\\\n]/.test(value) ? `'${value}'` : JSON.stringify(value)
  const present = new RegExp(String.raw`(?<=\b${name}(?: =|:) )${VALUE}`)
  if (present.test(declarations)) return declarations.replace(present, () => literal)
  return declarations.replace(REST, (end: string, indent: string, at: number) =>
    declarations[at - 1] === '\n'
      ? `${indent}  ${name}: ${literal},\n${end}`
      : `${declarations[at - 1] === '{' ? '' : ','} ${name}: ${literal} } as const`,
  )
}
