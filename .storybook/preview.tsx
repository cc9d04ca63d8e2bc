import type { Preview, StoryContext } from '@storybook/react-vite'
import { emitTransformCode, useEffect } from 'storybook/preview-api'
import './preview.css'
import { withArgs } from './with-args.ts'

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
  argTypesEnhancers: [
    // Going by name alone, Storybook would offer a colour picker for the boolean `color` of text art.
    ({ argTypes, initialArgs }) => {
      const colors = Object.keys({ ...argTypes, ...initialArgs }).filter(
        (name) => argTypes[name]?.table?.type?.summary === 'Color' || /^#/.test(String(initialArgs[name])),
      )
      const pickers = colors.map((name) => [name, { ...argTypes[name], name, control: { type: 'color' } }])
      return { ...argTypes, ...Object.fromEntries(pickers) }
    },
  ],
  decorators: [
    (Story, context) => {
      // Keeps the Code panel up to date.
      useEffect(() => void emitTransformCode(context.parameters.example, context))
      return <Story args={{ ...context.args, backend: context.globals.backend }} />
    },
  ],
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true, disableSaveFromUI: true },
    options: {
      // Storybook opens on the first entry: the welcome comes first, then the basics, and a reference page last.
      // @ts-expect-error Storybook evaluates this function as plain JavaScript, so it can carry no types.
      storySort: (a, b) =>
        Number(b.importPath.endsWith('/welcome.stories.tsx')) - Number(a.importPath.endsWith('/welcome.stories.tsx')) ||
        Number(b.title === 'Basics') - Number(a.title === 'Basics') ||
        a.title.localeCompare(b.title) ||
        Number(a.type === 'docs') - Number(b.type === 'docs'),
    },
    docs: {
      codePanel: true,
      source: {
        language: 'tsx',
        // Storybook's own printer of JSX reads `element.ref`, for which React logs an error.
        type: 'code',
        transform(code: string, { parameters, globals, args, initialArgs }: StoryContext) {
          const changed = Object.entries(args).filter(([name, value]) => value !== initialArgs[name])
          return parameters.example ? withArgs(parameters.example, [...changed, ['backend', globals.backend]]) : code
        },
      },
    },
  },
} satisfies Preview
