// Loads one library, and gives the runner the means to start it and to time it.
import { countWork } from './count-work.js'
import { scenes } from './scenes.js'

const libraries = {
  lambent: () => import('./lambent.jsx'),
  'Lambent without shadows': async () => (await import('./town-lambent.jsx')).withoutShadows,
  three: () => import('./three.js'),
  'react-three-fiber': () => import('./fiber.jsx'),
  seen: () => import('./seen.js'),
  zdog: () => import('./zdog.js'),
}

const stage = document.getElementById('stage')
let onFrame = null

const requestFrame = requestAnimationFrame.bind(window)
let held = null
window.requestAnimationFrame = (callback) => (held ? -held.push(callback) : requestFrame(callback))

/** Every library calls this once a frame. Its time goes by frames, so that fast and slow ones draw the same pictures. */
let frames = 0
function tick() {
  onFrame?.()
  return frames++ * 0.02
}

const nextFrame = () => new Promise((resolve) => (onFrame = resolve))

async function elapsed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

window.bench = {
  async start({ library, scene, backend }) {
    const module = await libraries[library]()
    const setup = { stage, tick, backend, scene: scenes[scene]?.() }
    const start = performance.now()
    const { committed, rerender } = module[setup.scene ? 'drawScene' : scene](setup) ?? {}
    this.rerender = () => elapsed(rerender)
    await committed
    const mount = performance.now() - start
    // The second call comes once the first frame has been drawn. Reading a pixel waits for the GPU to finish it.
    while (frames < 2) await nextFrame()
    const gl = backend === 'webgl' && stage.querySelector('canvas').getContext('webgl2')
    if (gl) gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4))
    return { mount, firstFrame: performance.now() - start }
  },

  /** Lets at least this many milliseconds and frames go by. */
  async run({ milliseconds, fewest }) {
    await nextFrame()
    const [start, first] = [performance.now(), frames]
    await new Promise((resolve) => {
      onFrame = () => performance.now() - start >= milliseconds && frames - first + 1 >= fewest && resolve()
    })
    return { frames: frames - first, milliseconds: performance.now() - start }
  },

  /** What WebGL is given in one frame. Counting is slow, so it is done apart from timing. */
  async countFrame() {
    // A library draws in the same task as it ticks, and the promise is resolved after that.
    await nextFrame()
    const { work, stop } = countWork()
    await nextFrame()
    stop()
    return work
  },

  /** Holds back animation frames, and resolves with their count once the last has run. */
  async stop() {
    held = []
    await new Promise((resolve) => requestFrame(() => setTimeout(resolve)))
    return frames
  },

  resume() {
    for (const callback of held) requestFrame(callback)
    held = null
  },

  /** The share of a screenshot's 16-pixel squares that hold something other than the black page. */
  async coverage(png) {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]))
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
    context.drawImage(image, 0, 0)
    const { data, width, height } = context.getImageData(0, 0, image.width, image.height)
    const inked = new Set()
    for (let i = 0; i < width * height; i++) {
      if (data[i * 4 + 2] > 24) inked.add(Math.floor(i / width / 16) * width + Math.floor((i % width) / 16))
    }
    return inked.size / ((width * height) / 256)
  },
}
