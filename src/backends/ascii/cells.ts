/** A picture made of characters, row by row from the top. Colours are premultiplied RGBA bytes, red lowest. */
export class Cells {
  columns = 0
  rows = 0
  /** One character each. The cell after a wide character is empty. */
  text: string[] = []
  /** The colour of each character, or 0 where the cell shows nothing. */
  ink = new Int32Array(0)
  /** The colour behind each character, or 0. Only `blocks` in colour sets it. */
  fill = new Int32Array(0)
  private readonly codes: number[] = []
  private readonly run: string[] = []

  reset(columns: number, rows: number): void {
    const count = columns * rows
    this.columns = columns
    this.rows = rows
    if (count !== this.ink.length) {
      this.text = new Array<string>(count).fill(' ')
      this.ink = new Int32Array(count)
      this.fill = new Int32Array(count)
    }
    this.fill.fill(0)
  }

  /** The characters of the cells from `first` up to `end`. */
  slice(first: number, end: number): string {
    // A kept list of codes makes one string and nothing else, where `join` leaves four bytes of garbage for each cell.
    const { text, codes } = this
    codes.length = end - first
    for (let cell = first; cell < end; cell++) {
      if (text[cell].length !== 1) return this.join(first, end)
      codes[cell - first] = text[cell].charCodeAt(0)
    }
    return String.fromCharCode(...codes)
  }

  /** All rows, at full width, with a line feed between them. */
  toString(): string {
    const { columns } = this
    return Array.from({ length: this.rows }, (_, row) => this.slice(row * columns, (row + 1) * columns)).join('\n')
  }

  /** For a row in which some cell is not one code unit. */
  private join(first: number, end: number): string {
    const { run } = this
    run.length = end - first
    for (let cell = first; cell < end; cell++) run[cell - first] = this.text[cell]
    return run.join('')
  }
}
