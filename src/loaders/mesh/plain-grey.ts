/** The colour of a part for which the file gives none. White would be lost on a white page. */
export const PLAIN_GREY = [0.8, 0.8, 0.8]
