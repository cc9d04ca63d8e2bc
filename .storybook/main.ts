import type { StorybookConfig } from '@storybook/react-vite'

export default {
  framework: { name: '@storybook/react-vite', options: { builder: { viteConfigPath: '.storybook/vite.config.ts' } } },
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  docs: { defaultName: 'Reference' },
  features: { sidebarOnboardingChecklist: false, actions: false, interactions: false },
  typescript: {
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['{components,reconciler,stories}/**/*.tsx', 'reconciler/elements/twins.ts'],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      // Leaves out the hundreds of props inherited from <div>.
      propFilter: (prop) => !prop.parent?.fileName.includes('node_modules'),
    },
  },
} satisfies StorybookConfig
