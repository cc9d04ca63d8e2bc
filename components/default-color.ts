/** The colour of a mesh with no material, which shows on both a light and a dark background. */
export const DEFAULT_COLOR = '#8b93ff'
