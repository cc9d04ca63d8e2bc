import type { Frame } from '../../pipeline/frame.ts'
import { bufferSizeOf } from '../fit-canvas.ts'
import type { Batch } from './batch.ts'
import type { BlendOrder } from './blend-order.ts'
import { Drawer } from './drawer.ts'
import { FACES, POINTS } from './elements.ts'
import type { ChunkyTarget } from './gpu/chunky-target.ts'
import type { Device } from './gpu/device.ts'
import { Resources } from './gpu/resources.ts'
import { Instances } from './instances.ts'
import { take, type Kits } from './kits/kits.ts'
import type { Part } from './part.ts'
import { setCamera } from './set-camera.ts'
import { techniqueFor } from './technique.ts'

/** CSS pixels. Setting faces back moves the lines where they cross by as much, which up to here cannot be seen. */
const UNNOTICED = 1.5
/** CSS pixels. Larger points may dip into a steep face, rather than have all that is behind it show through. */
const LARGEST_SETBACK = 12

/** Draws the frames of one view with a device, pass by pass. */
export class Painter {
  readonly device: Device
  /** Whether painting the frame that was planned last would have to wait for a program. */
  linking = false
  private readonly kits: Kits
  private readonly resources: Resources
  private readonly drawer: Drawer
  private readonly instances: Instances
  /** `null` while order cannot matter: nothing blends, or light only adds up. */
  private order: BlendOrder | null = null
  private chunky: ChunkyTarget | null = null
  private sortedVersion = -1
  /** The batches of the layer being drawn, and the next run of the blend order. */
  private from = 0
  private to = 0
  private run = 0

  constructor(device: Device, kits: Kits) {
    this.device = device
    this.kits = kits
    this.instances = new Instances(kits)
    this.resources = new Resources(device)
    this.drawer = new Drawer(this.resources, this.instances, kits)
  }

  /** Works out how to draw a frame, and begins to link all the programs that it lacks. It may throw a `MissingKit`. */
  plan(frame: Frame): void {
    const { device, drawer, instances, kits } = this
    const { batches } = instances
    if (frame.pixelScale > 1) take(kits.extras)
    instances.update(frame)
    if (this.sortedVersion !== instances.version) {
      this.order = batches.some(coversUp) ? (this.order ?? new (take(kits.extras).BlendOrder)()) : null
      this.order?.update(instances, frame.view)
      this.sortedVersion = instances.version
    }
    drawer.begin(frame, bufferSizeOf(frame.width, frame), this.order)
    this.linking = false
    for (let i = 0; i < batches.length; i++) {
      const { parts } = batches[i]
      for (let p = 0; p < parts.length; p++) {
        parts[p].technique = techniqueFor(parts[p], frame, this.order !== null, drawer.radiusOf(parts[p]), device)
        this.linking ||= device.isLinking(parts[p].technique.program)
      }
    }
  }

  /** Fills the bottom left `width` by `height` pixels of the device's canvas with the frame that was planned last. */
  paint(frame: Frame, width: number, height: number): void {
    const { device, resources } = this
    const { gl } = device
    const { batches } = this.instances
    const { background: color } = frame
    resources.beginFrame()
    this.prepareExtensions(frame)
    this.drawer.begin(frame, width, this.order)
    this.chooseTarget(frame.pixelScale > 1, width, height)
    gl.viewport(0, 0, width, height)
    gl.clearColor(color[0] * color[3], color[1] * color[3], color[2] * color[3], color[3])
    setCamera(device, frame, width, height)
    this.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
    for (this.from = this.to = this.run = 0; this.from < batches.length; this.from = this.to) {
      while (batches[this.to]?.item.layer === batches[this.from].item.layer) this.to++
      if (this.from) this.clear(gl.DEPTH_BUFFER_BIT)
      this.paintLayer(frame)
    }
    this.chunky?.present()
    resources.endFrame()
  }

  dispose(): void {
    this.resources.dispose()
    this.chunky?.dispose()
  }

  private prepareExtensions(frame: Frame): void {
    const { batches } = this.instances
    for (let i = 0; i < batches.length; i++) {
      const { item, parts } = batches[i]
      // Only faces have extensions, and they come first.
      for (let e = 0; e < parts[0]?.extensions.length; e++)
        parts[0].extensions[e].prepare?.(item, frame, this.resources)
    }
  }

  private chooseTarget(chunky: boolean, width: number, height: number): void {
    const { gl } = this.device
    if (!chunky || this.chunky?.width !== width || this.chunky.height !== height) {
      this.chunky?.dispose()
      this.chunky = chunky ? new (take(this.kits.extras).ChunkyTarget)(this.device, width, height) : null
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.chunky?.framebuffer ?? null)
  }

  private clear(buffers: number): void {
    this.device.setBlending('replace', true)
    this.device.gl.clear(buffers)
  }

  /**
   * A line has the depth of its middle across its width, so a slanted face that it lies on would hide half of it.
   * Faces are therefore set back by their slope times that width: where that would show, in the depth buffer alone.
   */
  private paintLayer({ pixelRatio }: Frame): void {
    const { drawer, order } = this
    const unnoticed = UNNOTICED * pixelRatio
    const forRest = this.setbackFor(SOLID_LINES | BLENDED, pixelRatio)
    const forPoints = Math.max(forRest, this.setbackFor(SOLID_POINTS, pixelRatio))
    drawer.setback = forPoints > unnoticed ? 0 : forPoints
    this.drawAll(SOLID_FACES)
    if (forPoints > unnoticed) {
      this.clear(this.device.gl.DEPTH_BUFFER_BIT)
      this.layDepth(forPoints)
    }
    this.drawAll(SOLID_POINTS)
    // Large points must not let thin lines show through faces.
    if (forPoints > forRest + unnoticed && (forRest || order)) this.layDepth(forRest)
    this.drawAll(SOLID_LINES)
    if (!order) return this.drawAll(BLENDED)
    const { layer } = this.instances.batches[this.from].item
    for (; this.run < order.runCount && order.runParts[this.run].batch.item.layer === layer; this.run++) {
      drawer.draw(order.runParts[this.run], this.run && order.runEnds[this.run - 1], order.runEnds[this.run])
    }
  }

  private layDepth(setback: number): void {
    const { gl } = this.device
    this.drawer.setback = setback
    gl.colorMask(false, false, false, false)
    this.drawAll(SOLID_FACES)
    gl.colorMask(true, true, true, true)
  }

  /** The buffer pixels by which faces must be set back for the lines and points of some passes, or 0 if there are none. */
  private setbackFor(passes: number, pixelRatio: number): number {
    const { batches, topRank } = this.instances
    let widest = 0
    for (let i = this.from; i < this.to; i++) {
      const { parts } = batches[i]
      for (let p = 0; p < parts.length; p++) {
        if (parts[p].kind === FACES || !(passOf(parts[p]) & passes)) continue
        const most = parts[p].kind === POINTS ? LARGEST_SETBACK * pixelRatio : Infinity
        widest = Math.max(widest, 0.5, Math.min(most, this.drawer.radiusOf(parts[p])))
      }
    }
    // GPUs may measure the slope along one axis only, which falls short by √2 on a diagonal.
    return widest && widest * Math.SQRT2 + (topRank + 2) * this.device.snap
  }

  private drawAll(pass: number): void {
    for (let i = this.from; i < this.to; i++) {
      const { parts } = this.instances.batches[i]
      for (let p = 0; p < parts.length; p++) if (passOf(parts[p]) === pass) this.drawer.draw(parts[p])
    }
  }
}

const SOLID_FACES = 1
const SOLID_POINTS = 2
const SOLID_LINES = 4
const BLENDED = 8

const isBlended = (part: Part) => part.blended
const coversUp = ({ item, parts }: Batch) => !item.surface.additive && parts.some(isBlended)

const passOf = ({ blended, kind }: Part) =>
  blended ? BLENDED : kind === FACES ? SOLID_FACES : kind === POINTS ? SOLID_POINTS : SOLID_LINES
