export interface AsciiOptions {
  /** Default: `shade`. */
  mode?: 'shade' | 'edges' | 'blocks' | 'braille'
  charset?: string
  color?: boolean
  columns?: number
  fontSize?: number
}
