import type { Frame } from '../../pipeline/frame.ts'
import type { Primitives } from '../../pipeline/primitives.ts'
import { packColor, toHex } from '../../raster/pixel.ts'
import { PathPainter } from '../paths/path-painter.ts'
import type { Pen } from '../paths/pen.ts'

const MOST_STYLES_KEPT = 20_000

/** Paints primitives as Canvas 2D paths: the cheap way for a few large faces, above all on a GPU. */
export class CanvasPen implements Pen {
  readonly painter = new PathPainter()
  private readonly main: CanvasRenderingContext2D
  /** Where a sheet is painted before it is faded. Made on first use. */
  private sheet: CanvasRenderingContext2D | null = null
  private context: CanvasRenderingContext2D
  private scaleX = 1.5
  private scaleY = 1.5
  /** The part of the sheet that has been painted, in CSS pixels. */
  private readonly painted = { left: 0.5, top: 0.5, right: 0.5, bottom: 0.5 }
  private readonly styles = new Map<number, string>()
  private additive = false
  private fillStyle = ''
  private strokeStyle = ''

  constructor(context: CanvasRenderingContext2D) {
    this.context = this.main = context
  }

  draw(frame: Frame, primitives: Primitives): void {
    const { width, height } = this.main.canvas
    const { background } = frame
    this.scaleX = width / frame.width
    this.scaleY = height / frame.height
    this.use(this.main)
    if (background[3] < 1) this.main.clearRect(0, 0, frame.width, frame.height)
    if (background[3] > 0) {
      this.main.fillStyle = this.prepare(packColor(background), false)
      this.main.fillRect(0, 0, frame.width, frame.height)
    }
    this.painter.paint(frame, primitives, this)
  }

  /** Browsers have fast ways, on a GPU too, for one convex shape and for lines a pixel wide, but not for a path of many shapes. */
  merges(width: number): boolean {
    return width > 0 && width * this.scaleX <= 1
  }

  polygon(corners: Float64Array, count: number): void {
    const { context, painted } = this
    // No closePath: filling closes a shape anyway, and in Chromium each call costs as much as the path is long.
    context.moveTo(corners[0], corners[1])
    for (let i = 2; i < count * 2; i += 2) context.lineTo(corners[i], corners[i + 1])
    if (context === this.main) return
    for (let i = 0; i < count * 2; i += 2) {
      painted.left = Math.min(painted.left, corners[i])
      painted.right = Math.max(painted.right, corners[i])
      painted.top = Math.min(painted.top, corners[i + 1])
      painted.bottom = Math.max(painted.bottom, corners[i + 1])
    }
  }

  line(corners: Float64Array, from: number): void {
    this.context.moveTo(corners[from], corners[from + 1])
    this.context.lineTo(corners[from + 3], corners[from + 4])
  }

  circle(x: number, y: number, radius: number): void {
    this.context.moveTo(x + radius, y)
    this.context.arc(x, y, radius, 0, Math.PI * 2)
  }

  fill(color: number, additive: boolean): void {
    const style = this.prepare(color, additive)
    if (style !== this.fillStyle) this.context.fillStyle = this.fillStyle = style
    this.context.fill()
    this.context.beginPath()
  }

  stroke(color: number, additive: boolean, width: number): void {
    const style = this.prepare(color, additive)
    if (style !== this.strokeStyle) this.context.strokeStyle = this.strokeStyle = style
    this.context.lineWidth = width
    this.context.stroke()
    this.context.beginPath()
  }

  openSheet(): void {
    const { canvas } = this.main
    const { painted } = this
    const sheet = (this.sheet ??= canvas.ownerDocument.createElement('canvas').getContext('2d'))
    if (!sheet) return
    if (sheet.canvas.width !== canvas.width) sheet.canvas.width = canvas.width
    if (sheet.canvas.height !== canvas.height) sheet.canvas.height = canvas.height
    painted.left = painted.top = Infinity
    painted.right = painted.bottom = -Infinity
    this.use(sheet)
  }

  closeSheet(alpha: number, additive: boolean): void {
    const { main, sheet, painted, scaleX, scaleY } = this
    if (!sheet) return
    const x = Math.max(0, Math.floor(painted.left * scaleX) - 1)
    const y = Math.max(0, Math.floor(painted.top * scaleY) - 1)
    const width = Math.min(main.canvas.width, Math.ceil(painted.right * scaleX) + 1) - x
    const height = Math.min(main.canvas.height, Math.ceil(painted.bottom * scaleY) + 1) - y
    if (width > 0 && height > 0) {
      main.resetTransform()
      main.globalAlpha = alpha
      main.globalCompositeOperation = additive ? 'lighter' : 'source-over'
      main.drawImage(sheet.canvas, x, y, width, height, x, y, width, height)
      main.globalAlpha = 1
      sheet.resetTransform()
      sheet.clearRect(x, y, width, height)
    }
    this.use(main)
  }

  dispose(): void {
    if (this.sheet) this.sheet.canvas.width = 0
  }

  private use(context: CanvasRenderingContext2D): void {
    this.context = context
    this.additive = false
    this.fillStyle = this.strokeStyle = ''
    context.globalCompositeOperation = 'source-over'
    context.setTransform(this.scaleX, 0, 0, this.scaleY, 0, 0)
    context.lineCap = 'round'
  }

  /** Sets the blending, and returns the colour as a style. */
  private prepare(color: number, additive: boolean): string {
    const { styles } = this
    if (additive !== this.additive) this.context.globalCompositeOperation = additive ? 'lighter' : 'source-over'
    this.additive = additive
    let style = styles.get(color)
    if (style) return style
    if (styles.size >= MOST_STYLES_KEPT) styles.clear()
    styles.set(color, (style = toHex(color)))
    return style
  }
}
