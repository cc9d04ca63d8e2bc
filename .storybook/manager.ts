import { addons } from 'storybook/manager-api'
import { create, getPreferredColorScheme } from 'storybook/theming'

addons.setConfig({
  theme: create({ base: getPreferredColorScheme(), brandTitle: 'Lambent' }),
  // Every story has code to show, and few have controls.
  selectedPanel: 'storybook/docs/panel',
})
