import { replaceExactly } from './replace-exactly.mjs'

/** Turns the text of one of React's CommonJS reconciler builds into our ES module. */
export function patchReconciler(source, mode) {
  const patches = [askHostForChildren, askHostToRender, askHostForStores, acceptOlderTransitions, addForgetRoot]
  if (mode === 'development') patches.push(honourWarnsIfNotActing, workInsideAct)
  const patched = patches.reduce((text, patch) => patch(text, mode), source)
  return toModule(patched, mode)
}

// React reconciles only `children`. Asking the host config instead lets `geometry` and `material` props hold elements
// with working state, context, refs and boundaries.
function askHostForChildren(source) {
  const asking = replaceExactly(
    source,
    /nextProps\.children(?=\)?[;,]\s+shouldSetTextContent\()/,
    'getChildren(workInProgress.type, nextProps)',
  )
  return replaceExactly(asking, /var React = require\("react"\),/, '$& getChildren = $$$$$$config.getChildren,')
}

// A scene is a root of its own, which React may render before the page that holds it. This lets it wait its turn.
function askHostToRender(source) {
  return replaceExactly(
    source,
    /function getNextLanes\(root,.*\{/,
    '$& if ($$$$$$config.mustWait(root.containerInfo)) return 0;',
  )
}

// React reads a store's server snapshot only while it hydrates, but a scene that a server draws is mounted afresh.
function askHostForStores(source) {
  return replaceExactly(
    source,
    /getServerSnapshot\s*\) \{(?=\s+var fiber = currentlyRenderingFiber)/,
    '$& var choose = getServerSnapshot && workInProgressRoot.containerInfo.chooseStore;' +
      ' if (choose) [subscribe, getSnapshot] = choose(subscribe, getSnapshot, getServerSnapshot);',
    2,
  )
}

// The reconciler hears of every transition in the app, and those of older Reacts have no `types`, not even null.
function acceptOlderTransitions(source) {
  return replaceExactly(source, /= transition\.types;/, '= transition.types ?? null;')
}

// To spot endless updates, React holds on to the last root that updated itself from an effect, and so to its whole scene.
// In development it also keeps the last component that suspended, for a warning.
function addForgetRoot(source, mode) {
  const holders = ['rootWithNestedUpdates', ...(mode === 'development' ? ['rootWithPassiveNestedUpdates'] : [])]
  const forget = holders.map((holder) => `if (${holder} === root) ${holder} = null;`).join(' ')
  const suspended = mode === 'development' ? 'lastSuspendedFiber = lastSuspendedStack = null;' : ''
  return replaceExactly(
    source,
    /exports\.flushSyncWork = /,
    `exports.forgetRoot = function (root) { ${forget} ${suspended} }; $&`,
  )
}

// React no longer reads this member of the host config. A scene's updates come from its own loop, which no test can wrap in `act`.
function honourWarnsIfNotActing(source) {
  return replaceExactly(
    source,
    /function isConcurrentActEnvironment\(\) \{/,
    '$& if (!$$$$$$config.warnsIfNotActing) return false;',
  )
}

// Inside `act`, React throws a root's errors from `act` itself, past the boundaries of the page around a scene. And it
// puts work off until `act` ends, which never comes if the test awaits that work. So the work is also scheduled as usual.
function workInsideAct(source) {
  const reporting = replaceExactly(
    source,
    /if \(null !== ReactSharedInternals\.actQueue\)\s+.*thrownErrors\.push\(error\);\s+else /,
    '',
  )
  return replaceExactly(
    reporting,
    /ReactSharedInternals\.actQueue\.push\(pingedLanes\),/,
    '$& scheduleCallback$$3(suspendedLanes, pingedLanes),',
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
  ].reduce((text, [target, replacement]) => replaceExactly(text, target, replacement), source)
}
