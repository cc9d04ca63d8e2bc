import type { AriaAttributes } from 'react'
import type { Hit } from '../../src/pipeline/pick.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'

/** The DOM events that a scene hears. */
export type InputType =
  | 'click'
  | 'dblclick'
  | 'contextmenu'
  | 'wheel'
  | 'pointerdown'
  | 'pointerup'
  | 'pointermove'
  | 'pointercancel'
  | 'pointerleave'

/** The fields that a scene event takes over from the DOM's, with the same meanings. */
export type InputDetails = Pick<
  PointerEvent & WheelEvent,
  | 'pointerId'
  | 'pointerType'
  | 'button'
  | 'buttons'
  | 'altKey'
  | 'ctrlKey'
  | 'metaKey'
  | 'shiftKey'
  | 'deltaX'
  | 'deltaY'
>

/** What `onPointerMissed` receives: an event with no hit. */
export interface MissedEvent extends InputDetails {
  /** CSS pixels from the canvas's left edge. */
  x: number
  /** CSS pixels from the canvas's top edge. */
  y: number
  /** The DOM's event; `null` with no DOM. */
  nativeEvent: MouseEvent | null
  /** Stops the browser's own response, such as scrolling or its menu. */
  preventDefault(): void
}

/** What a node's pointer handler receives. `node` is the mesh that was hit. */
export interface SceneEvent extends MissedEvent, Hit {
  /** The node whose handler is running: the mesh, or a group above it. */
  currentTarget: SceneNode
  /** Keeps the event from the groups above and from the meshes behind. */
  stopPropagation(): void
  /** Sends this pointer's events to `currentTarget` until it is released, wherever it goes. */
  setPointerCapture(): void
  /** Ends a capture before the release. */
  releasePointerCapture(): void
}

/** What `onFocus` and `onBlur` receive. */
export interface SceneFocusEvent {
  /** The node that is the button. */
  node: SceneNode
  /** The node whose handler is running: that one, or a group above it. */
  currentTarget: SceneNode
  nativeEvent: FocusEvent
}

type FocusHandler = (event: SceneFocusEvent) => void
type Handler = (event: SceneEvent) => void

/** The input props of every node. A group hears the meshes inside it. A node that is a button takes any `aria-*`. */
export interface EventProps extends AriaAttributes {
  /** A press and a release on the node, with no drag between them. Default: none. */
  onClick?: Handler
  /** Two clicks on the node in quick succession. Default: none. */
  onDoubleClick?: Handler
  /** The browser's menu is about to open over the node. Default: none. */
  onContextMenu?: Handler
  /** A button, pen or finger has gone down on the node. Default: none. */
  onPointerDown?: Handler
  /** A button, pen or finger has been lifted over the node. Default: none. */
  onPointerUp?: Handler
  /** The pointer has moved over the node. Default: none. */
  onPointerMove?: Handler
  /** The browser has taken the pointer over, as when a touch becomes a scroll. Default: none. */
  onPointerCancel?: Handler
  /** The node has become the nearest under the pointer, whichever of the two moved. Default: none. */
  onPointerEnter?: Handler
  /** The node is no longer the nearest under the pointer. Default: none. */
  onPointerLeave?: Handler
  /** The wheel has turned over the node. Default: none. */
  onWheel?: Handler
  /** A click on the canvas that did not hit this node. Default: none. */
  onPointerMissed?: (event: MissedEvent) => void
  /** A CSS cursor to show over the node. Default: the parent's. */
  cursor?: string
  /** With `onClick`, makes the node a button of this name for the keyboard and screen readers. Default: none. */
  'aria-label'?: string | undefined
  /** That button, or one inside the group, has taken the focus. Default: none. */
  onFocus?: FocusHandler
  /** It has lost the focus. Default: none. */
  onBlur?: FocusHandler
}
