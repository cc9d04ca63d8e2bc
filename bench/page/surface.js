import { HEIGHT, WIDTH } from './scenes.js'

/** Appends an empty `<canvas>` or `<svg>` of the stage's size. */
export function createSurface(stage, tag) {
  const element =
    tag === 'svg' ? document.createElementNS('http://www.w3.org/2000/svg', tag) : document.createElement(tag)
  element.setAttribute('width', WIDTH)
  element.setAttribute('height', HEIGHT)
  Object.assign(element.style, { display: 'block', width: `${WIDTH}px`, height: `${HEIGHT}px` })
  return stage.appendChild(element)
}
