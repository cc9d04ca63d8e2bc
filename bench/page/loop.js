/** Calls `draw` with the time, once each animation frame. */
export function loop(tick, draw) {
  requestAnimationFrame(function frame() {
    requestAnimationFrame(frame)
    draw(tick())
  })
}
