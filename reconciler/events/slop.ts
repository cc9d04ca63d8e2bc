/**
 * CSS pixels that a press may wander and still be a click. A finger or a pen is less steady than a mouse.
 * The press decides, since a `dblclick`, and in some browsers a `click`, does not say what made it.
 */
export const slopOf = ({ pointerType }: Pick<PointerEvent, 'pointerType'>): number => (pointerType === 'mouse' ? 4 : 10)
