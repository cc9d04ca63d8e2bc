/** The methods through which libraries such as html-to-image and html2canvas begin to read a canvas. */
const READERS = ['toDataURL', 'toBlob', 'getContext'] as const

/**
 * Lets others see the pixels of a WebGL canvas, which the browser discards once it has shown them. Keeping them would cost a copy
 * in every frame, so the picture is painted again just when it is asked for.
 */
export class Readback {
  private readonly canvas: HTMLCanvasElement
  private readonly listening = new AbortController()
  /** A 2D canvas that takes the other's place while the page is printed, as a browser may take its time over that. */
  private standIn: HTMLCanvasElement | null = null

  constructor(canvas: HTMLCanvasElement, repaint: () => void) {
    this.canvas = canvas
    for (const name of READERS) {
      const read = canvas[name]
      const value = (...given: unknown[]) => {
        repaint()
        return Reflect.apply(read, canvas, given) as unknown
      }
      Object.defineProperty(canvas, name, { value, configurable: true, writable: true })
    }
    const page = canvas.ownerDocument.defaultView
    const beforePrint = () => {
      canvas.replaceWith((this.standIn ??= canvas.cloneNode() as HTMLCanvasElement))
      repaint()
    }
    page?.addEventListener('beforeprint', beforePrint, { signal: this.listening.signal })
    page?.addEventListener('afterprint', () => this.comeBack(), { signal: this.listening.signal })
  }

  /** Call after each picture. */
  painted(): void {
    const { canvas, standIn } = this
    if (!standIn) return
    standIn.width = canvas.width
    standIn.height = canvas.height
    standIn.style.cssText = canvas.style.cssText
    standIn.getContext('2d')?.drawImage(canvas, 0, 0)
  }

  dispose(): void {
    this.comeBack()
    this.listening.abort()
    for (const name of READERS) Reflect.deleteProperty(this.canvas, name)
  }

  private comeBack(): void {
    this.standIn?.replaceWith(this.canvas)
    this.standIn = null
  }
}
