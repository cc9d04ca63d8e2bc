import { replaceOnce } from './replace-once.mjs'

/** Turns the text of one of React's CommonJS reconciler builds into our ES module. */
export function patchReconciler(source, mode) {
  const patched = toModule(acceptOlderTransitions(askHostForChildren(source)), mode)
  return mode === 'production' ? patched : honourWarnsIfNotActing(patched)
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

// The reconciler hears of every transition in the app, and those of older Reacts have no `types`, not even null.
function acceptOlderTransitions(source) {
  return replaceOnce(source, /= transition\.types;/, '= transition.types ?? null;')
}

// React no longer reads this member of the host config. A scene's updates come from its own loop, which no test can wrap in `act`.
function honourWarnsIfNotActing(source) {
  return replaceOnce(
    source,
    /function isConcurrentActEnvironment\(\) \{/,
    '$& if (!$$$$$$config.warnsIfNotActing) return false;',
  )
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
