export const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']

/** Sample figures: the megawatt-hours that a growing solar farm made in each month, latest year first. */
export const YEARS = [
  { year: 2025, output: [21, 30, 47, 64, 78, 86, 83, 71, 55, 38, 24, 18] },
  { year: 2024, output: [14, 20, 31, 44, 52, 55, 58, 49, 36, 25, 16, 12] },
  { year: 2023, output: [6, 9, 15, 22, 27, 30, 29, 25, 19, 12, 8, 5] },
]

export const BARS = YEARS.flatMap(({ year, output }, row) =>
  output.map((value, month) => ({ name: `${MONTHS[month]} ${year}`, value, row, month })),
)

export type Bar = (typeof BARS)[number]
