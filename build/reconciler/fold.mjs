import { parseAst } from 'vite'
import { absentTags, absentType, answers, constants, idle, viewTransitionLanes } from './unreachable.mjs'

/** Writes the facts in unreachable.mjs into the reconciler's text, so that a minifier can act on them. */
export function foldUnreachable(source) {
  const results = { ...answers, ...Object.fromEntries(idle.map((name) => [name, 'void 0'])) }
  const unseen = new Set([...Object.keys(constants), ...Object.keys(results), viewTransitionLanes])
  const lookUp = (table, { type, name }) => {
    if (type !== 'Identifier' || !Object.hasOwn(table, name)) return undefined
    unseen.delete(name)
    return `(${table[name]})`
  }

  const rules = {
    Identifier: (node, parent) => (isReference(node, parent) ? lookUp(constants, node) : undefined),
    // What is assigned and what is passed may have effects of its own, so it stays.
    AssignmentExpression: ({ left, right }) => lookUp(constants, left) && `(${print(right)})`,
    CallExpression(node) {
      const result = lookUp(results, node.callee)
      return result && `(${[...node.arguments.map((argument) => `(${print(argument)})`), result]})`
    },
    MemberExpression: ({ property }) => (property.name === 'dehydrated' ? '(null)' : undefined),
    BinaryExpression({ left, operator, right }) {
      if (!/^[!=]==$/.test(operator)) return undefined
      if (left.right?.value === viewTransitionLanes) unseen.delete(viewTransitionLanes)
      else if (!(absentTags.includes(left.value) && isTag(right))) return undefined
      return `(${operator === '!=='})`
    },
    // Only the label goes. The case before may fall into the statements, and other cases may use their `var`s.
    SwitchCase({ test, consequent, start }, { discriminant, cases }) {
      const absent = (absentTags.includes(test?.value) && isTag(discriminant)) || test?.name === absentType
      return absent && start > cases[0].start ? consequent.map((statement) => print(statement)).join('\n') : undefined
    },
  }

  function print(node, parent) {
    const replacement = rules[node.type]?.(node, parent)
    if (replacement !== undefined) return replacement
    let text = ''
    let at = node.start
    for (const child of childrenOf(node)) {
      text += source.slice(at, child.start) + print(child, node)
      at = child.end
    }
    return text + source.slice(at, node.end)
  }

  const folded = print(parseAst(source))
  if (unseen.size)
    throw new Error(`react-reconciler has changed: it has no ${[...unseen].join(', ')}. Update the patch.`)
  return folded
}

function childrenOf(node) {
  const children = Object.values(node).flat()
  return children.filter((child) => child?.type).sort((a, b) => a.start - b.start)
}

const isReference = (node, parent) =>
  !parent || ![parent.id, parent.key, !parent.computed && parent.property].includes(node)
const isTag = (node) => node.property?.name === 'tag'
