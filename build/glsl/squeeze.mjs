/** A template literal behind the comment that editors highlight as GLSL. What it interpolates holds no brace or backtick. */
const TEMPLATE = /\/\* glsl \*\/ `([^`]*)`/g
/** An interpolation, a name, a number, or any other character that is no space. */
const TOKEN = /\$\{[^}]*\}|[A-Za-z_]\w*|\.?\d[\d.]*(?:e[+-]?\d+)?|\S/g
const TYPE = /^(void|bool|int|float|[bi]?vec[234]|mat[234](x[234])?|sampler2D)$/
/** What users' GLSL defines or reads, besides the fields of structures. */
const PUBLIC = ['main', 'fragment']

const withoutComments = (glsl) => glsl.replace(/\/\/.*/g, '')
const templatesIn = (source) => [...source.matchAll(TEMPLATE)].map(([, glsl]) => withoutComments(glsl))

/**
 * Gives a short name to each variable and function that the GLSL in some TypeScript sources declares. Pieces of GLSL use each
 * other's names, so all must be passed together. Uniforms and streams keep theirs, which TypeScript declares.
 * @param {string[]} sources
 * @returns {Map<string, string>}
 */
export function chooseNames(sources) {
  const glsl = sources.flatMap(templatesIn).join('\n')
  const tokens = glsl.match(TOKEN) ?? []
  const fields = (glsl.match(/struct \w+ \{[^}]*\}/g) ?? []).join(' ').match(TOKEN) ?? []
  const kept = new Set([...PUBLIC, ...fields, ...tokens.filter((_, i) => tokens[i - 1] === '.')])
  const declared = new Set(tokens.filter((token, i) => TYPE.test(tokens[i - 1]) && /^[A-Za-z_]\w+$/.test(token)))
  const taken = new Set(tokens)
  const uses = (name) => tokens.filter((token) => token === name).length
  const names = new Map()
  for (const name of [...declared].filter((name) => !kept.has(name)).sort((a, b) => uses(b) - uses(a))) {
    // The underscore keeps a global out of the way of users' names.
    const prefix = name.startsWith('_') ? '_' : ''
    let number = 0
    while (taken.has(prefix + shortName(number))) number++
    names.set(name, prefix + shortName(number))
    taken.add(prefix + shortName(number))
  }
  return names
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'

/** A letter, or a letter and a number: never a keyword. */
const shortName = (number) => LETTERS[number % LETTERS.length] + (Math.floor(number / LETTERS.length) || '')

/**
 * Rewrites the GLSL in a TypeScript source without comments or needless space, and with short names.
 * @param {string} source
 * @param {Map<string, string>} names
 */
export function squeeze(source, names) {
  return source.replace(TEMPLATE, (_, glsl) => {
    const lines = withoutComments(glsl).split('\n')
    const code = lines.map((line) => squeezeLine(line.trim(), names)).reduce(joinLines, '')
    // As many lines as before, so that the positions of what follows stay true.
    return `\`${code.trim().replaceAll('\n', '\\n')}\`${'\n'.repeat(lines.length - 1)}`
  })
}

function squeezeLine(line, names) {
  const renamed = line.replace(TOKEN, (token) => names.get(token) ?? token)
  // In a macro's definition, a space before a bracket has a meaning.
  if (line.startsWith('#')) return `\n${renamed}\n`
  return renamed.replace(/\$\{[^}]*\}| +/g, (match, at) =>
    match[0] === '$' || needsSpace(renamed[at - 1], renamed[at + match.length]) ? match : '',
  )
}

function joinLines(code, line) {
  if (code.endsWith('\n') && line.startsWith('\n')) return code + line.slice(1)
  return line && needsSpace(code.at(-1), line[0]) ? `${code} ${line}` : code + line
}

/** Between two words, and where two signs would become one operator. */
const needsSpace = (before = '', after = '') => /^([\w}][\w$]|\+\+|--)$/.test(before + after)
