import { fetched } from './feature.ts'

/** Every entry fetches this, since no picture waits for it. */
export const keyboard = fetched('keyboard access', () => import('../page/keyboard/offer-buttons.tsx'), 'offerButtons')
