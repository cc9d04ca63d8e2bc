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
  releasePointerCapture(): void
}

type Handler = (event: SceneEvent) => void

/** The pointer props of every node. A group hears the meshes inside it. */
export interface EventProps {
  /** A press and a release on the node, with no drag between them. */
  onClick?: Handler
  onDoubleClick?: Handler
  onContextMenu?: Handler
  onPointerDown?: Handler
  onPointerUp?: Handler
  onPointerMove?: Handler
  /** The browser has taken the pointer over, as when a touch becomes a scroll. */
  onPointerCancel?: Handler
  /** The node has become the nearest under the pointer, whichever of the two moved. */
  onPointerEnter?: Handler
  onPointerLeave?: Handler
  onWheel?: Handler
  /** A click on the canvas that did not hit this node. */
  onPointerMissed?: (event: MissedEvent) => void
  /** A CSS cursor to show over the node. Default: the parent's. */
  cursor?: string
}
