import type { Preview, StoryContext } from '@storybook/react-vite'
import './preview.css'

export default {
  tags: ['autodocs'],
  initialGlobals: { backend: 'webgl' },
  globalTypes: {
    backend: {
      description: 'What draws the scene',
      toolbar: {
        icon: 'paintbrush',
        dynamicTitle: true,
        items: [
          { value: 'webgl', title: 'WebGL' },
          { value: 'canvas', title: 'Canvas 2D' },
          { value: 'svg', title: 'SVG' },
          { value: 'ascii', title: 'ASCII' },
        ],
      },
    },
  },
  argTypes: { backend: { control: false, description: 'What draws the scene. Choose it in the toolbar.' } },
  decorators: [(Story, { args, globals }) => <Story args={{ ...args, backend: globals.backend }} />],
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true, matchers: { color: /^(color|background|ambient|diffuse|specular)$/ } },
    options: {
      // Storybook opens on the first entry: the welcome file comes first, and each reference page after its stories.
      // @ts-expect-error Storybook evaluates this function as plain JavaScript, so it can carry no types.
      storySort: (a, b) =>
        Number(b.importPath.endsWith('/welcome.stories.tsx')) - Number(a.importPath.endsWith('/welcome.stories.tsx')) ||
        a.title.localeCompare(b.title) ||
        Number(a.type === 'docs') - Number(b.type === 'docs'),
    },
    docs: {
      codePanel: true,
      source: {
        language: 'tsx',
        transform: (code: string, { parameters, globals }: StoryContext) =>
          parameters.example?.replace(/(?<=\bbackend(?: =|:) ')webgl/, globals.backend) ?? code,
      },
    },
  },
} satisfies Preview
