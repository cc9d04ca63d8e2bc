import { readFileSync } from 'node:fs'
import { minifySync } from 'vite'
import { foldUnreachable } from './fold.mjs'
import { replaceOnce } from './replace-once.mjs'

/** Removes from the production reconciler the code that our host config can never reach. */
export function shrinkReconciler(source) {
  const [licence] = source.match(/^\/\*\*[^]*?\*\//)
  return `${licence}\n${removeDeadCode(foldUnreachable(dropUnusedMembers(source)))}`
}

// The typed members are the ones our code can call, so the types are the list of what stays.
function dropUnusedMembers(source) {
  const types = readFileSync(new URL('module.d.ts', import.meta.url), 'utf8')
  const [members] = types.match(/interface Reconciler \{[^]*?^\}/m)
  const kept = Array.from(members.matchAll(/^ {2}(\w+)[(<:]/gm), ([, name]) => name)
  return kept
    .reduce((text, name) => replaceOnce(text, new RegExp(`^ {2}exports\\.${name} =`, 'm'), `exports.${name} =`), source)
    .replace(/^ {2}exports\.(\w+) =/gm, 'var $1Dropped =')
}

// A minifier keeps a property read, which might run a getter, but drops an unused pure call. So each read of the
// config is dressed as one for the duration.
function removeDeadCode(source) {
  const dressed = source.replace(/\$\$\$config\.\w+/g, '/* @__PURE__ */ $&()')
  const { code, errors } = minifySync('reconciler.js', dressed, {
    module: true,
    mangle: false,
    compress: { target: 'es2022' },
    codegen: { removeWhitespace: false },
  })
  if (errors.length) throw new Error(`The patched reconciler does not parse: ${errors[0].message}`)
  return code.replace(/(?:\/\* @__PURE__ \*\/ )?(\$\$\$config\.\w+)\(\)/g, '$1')
}
