/** Each runs from the backdrop to the accent. The last three are for dark text. */
export const PALETTES = {
  dusk: ['#0b0a24', '#271458', '#7a2182', '#e2466c', '#ffb070'],
  ember: ['#12080b', '#3d0d1c', '#9a1b24', '#ee5a1f', '#ffc45c'],
  ocean: ['#030b1e', '#082658', '#0b55a8', '#139fd0', '#8ff0e4'],
  aurora: ['#060c1c', '#0f2c47', '#0c6468', '#22ad7c', '#c8f58c'],
  graphite: ['#09090c', '#191b22', '#333844', '#646d80', '#c9d1e0'],
  peach: ['#fff8f0', '#ffe6d2', '#ffc0ab', '#fb8f94', '#d9558f'],
  glacier: ['#f8fbff', '#deecfc', '#b3d2f8', '#86a6f2', '#6660dc'],
  meadow: ['#fbfcf2', '#e7f3d3', '#b6e0b4', '#6cc2a4', '#208a8c'],
} as const

export type PaletteName = keyof typeof PALETTES
