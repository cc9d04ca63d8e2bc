import type { AsciiOptions } from '../../src/backends/ascii/options.ts'
import type { FrameOptions } from '../../src/pipeline/frame.ts'
import type { LoopSettings } from '../loop.ts'

/** As much of `process.stdout` as is used. */
export interface TerminalStream {
  isTTY?: boolean
  columns?: number
  rows?: number
  writableNeedDrain?: boolean
  write(text: string): unknown
  on(event: 'resize' | 'drain', listener: () => void): unknown
  off(event: 'resize' | 'drain', listener: () => void): unknown
}

export interface TerminalOptions
  extends
    Pick<AsciiOptions, 'mode' | 'charset' | 'dither'>,
    Pick<FrameOptions, 'background' | 'camera'>,
    Pick<LoopSettings, 'time'> {
  /** Where to draw. Default: `process.stdout`. */
  stdout?: TerminalStream
  /** `true` uses what the terminal announces, and none under `NO_COLOR`; `truecolor` and `256` insist. Default: true. */
  color?: boolean | 'truecolor' | 256
  /** What the text is read on. Default: `auto`, which goes by `background`, or else by `COLORFGBG`, or else is `dark`. */
  paper?: AsciiOptions['paper']
  /** Cells across, up to 2,000. Default: the terminal's, or 80. */
  columns?: number
  /** Cells down, up to 2,000. Default: the terminal's, or 24. */
  rows?: number
  /** The height of the view in CSS pixels, so that the picture grows with the terminal. Default: 16 a row. */
  height?: number
  /** The most frames a second. Default: 30. */
  fps?: number
}
