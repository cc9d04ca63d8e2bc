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
  argTypes: { backend: { control: false } },
  decorators: [(Story, { args, globals }) => <Story args={{ ...args, backend: globals.backend }} />],
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true, matchers: { color: /^(color|background|ambient|diffuse|specular)$/ } },
    options: { storySort: { order: ['Welcome'] } },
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
