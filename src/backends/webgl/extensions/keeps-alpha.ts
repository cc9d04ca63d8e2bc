/**
 * Whether a user's `fragment` function plainly returns an alpha of 1, or the one that it was given. Such a material is as opaque as
 * any other, and needs no sorting. What cannot be told at a glance counts as not keeping it, which costs only speed.
 */
export function keepsAlpha(glsl: string): boolean {
  const code = glsl.replace(/\/\/.*|\/\*[^]*?\*\//g, ' ')
  const [, name, body] = /\bfragment\s*\(\s*Fragment\s+(\w+)\s*\)\s*\{([^]*)/.exec(code) ?? []
  if (!name || /#\s*(if|define.*\b(return|vec4|color)\b)/.test(code)) return false
  const given = `${name}\\.color`
  const keeping = RegExp(`^(${given}|(${given}\\*)?vec4\\([^()]*,(1|1\\.0*|${given}\\.a)\\))$`)
  const results = body.match(/\breturn\b[^;]*/g)?.map((statement) => withoutInnerBrackets(statement.slice(6))) ?? []
  if (!results.every((result) => keeping.test(result))) return false
  // The given alpha counts only if nothing can have written to it: all other mentions are of other fields or channels.
  const passedOn = results.join(';').match(RegExp(`\\b${given}(\\.a\\)|\\*vec4|;|$)`, 'g'))?.length ?? 0
  const mentions = body.match(RegExp(`\\b${name}\\b(?!\\.(color\\.[rgb]+\\b|(?!color)\\w))`, 'g'))?.length
  return !passedOn || mentions === passedOn
}

/** An expression without spaces, and with a `#` for each character in brackets within brackets. */
function withoutInnerBrackets(expression: string): string {
  let depth = 0
  return expression.replace(/\s/g, '').replace(/./g, (character) => {
    if (character === '(') depth++
    const isInner = depth > 1
    if (character === ')') depth--
    return isInner ? '#' : character
  })
}
