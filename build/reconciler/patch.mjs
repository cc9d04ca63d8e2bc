import { replaceOnce } from './replace-once.mjs'
import { shrinkReconciler } from './shrink.mjs'

/** Turns the text of one of React's CommonJS reconciler builds into our ES module. */
export function patchReconciler(source, mode) {
  const patched = toModule(askHostForChildren(source), mode)
  return mode === 'production' ? shrinkReconciler(patched) : patched
}

// React reconciles only `children`. Asking the host config instead lets `geometry` and `material` props hold elements
// with working state, context, refs and boundaries.
function askHostForChildren(source) {
  const asking = replaceOnce(
    source,
    /nextProps\.children(?=\)?[;,]\s+shouldSetTextContent\()/,
    'getChildren(workInProgress.type, nextProps)',
  )
  return replaceOnce(asking, /var React = require\("react"\),/, '$& getChildren = $$$$$$config.getChildren,')
}

function toModule(source, mode) {
  const [opening, closing] =
    mode === 'production'
      ? [/"use strict";\nmodule\.exports = function /, /\};\nmodule\.exports\.default = [^]*$/]
      : [
          /"use strict";\n"production" !== .*\s+\(\(module\.exports = function /,
          /\}\),\s+\(module\.exports\.default = [^]*$/,
        ]
  return [
    [opening, 'import React from "react";\nimport Scheduler from "scheduler";\nexport default function '],
    [closing, '}\n'],
    [/React = require\("react"\),/, ''],
    [/Scheduler = require\("scheduler"\),/, ''],
  ].reduce((text, [target, replacement]) => replaceOnce(text, target, replacement), source)
}
