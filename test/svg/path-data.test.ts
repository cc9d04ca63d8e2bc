import { expect, test } from 'vitest'
import { PathData } from '../../src/backends/svg/path-data.ts'

test('numbers of every length and sign are written as JavaScript writes them', () => {
  const path = new PathData()
  for (const tenths of [0, 7, 10, 99, 100, 999, 1000, 9999, 10_000, 10_203, 1_000_005, 123_456_789]) {
    path.addPolyline(new Float64Array([tenths / 10, tenths / 10, 0, (tenths * 2) / 10]), 0, 2, 2)
    expect(path.take()).toBe(`M${tenths} ${tenths}l${-tenths} ${tenths}`)
  }
})
