import type { Meta, StoryObj } from '@storybook/react-vite'
import { LandingPage } from './landing-page.tsx'
import type { Settings } from './settings.ts'

export default { title: 'Playground', tags: ['!autodocs'] } satisfies Meta

/** Tune a background in a real page, then copy its JSX or download it as a picture. */
export const Playground: StoryObj<Pick<Settings, 'backend'>> = {
  render: ({ backend }) => <LandingPage key={backend} backend={backend} />,
}
