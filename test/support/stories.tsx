// Reads story files without Storybook, for the screenshot script and the test that opens every story.
import { createElement, type ComponentType, type ReactElement, type ReactNode } from 'react'

type Args = Record<string, unknown>
type Decorator = (Story: ComponentType, context: { args: Args }) => ReactNode

interface Annotations {
  title?: string
  args?: Args
  render?: ComponentType<Args>
  component?: ComponentType<Args>
  decorators?: Decorator | Decorator[]
}

export interface Story {
  /** The same as Storybook's: `shapes-box--basic`. */
  id: string
  element(backend: string): ReactElement
}

export const backends = ['webgl', 'canvas', 'svg', 'ascii']

/** The stories of a story file. A module whose default export is a component counts as one story. */
export function storiesOf(path: string, module: object): Story[] {
  const { default: meta, ...named } = module as Record<string, Annotations | ComponentType<Args>>
  const fileName = path.replace(/^.*\/|\..*$/g, '')
  if (typeof meta === 'function') return [compose(fileName, {}, { render: meta })]
  if (!meta) throw new Error(`${path} has no default export: give it a story's meta or a component.`)
  return Object.entries(named).map(([name, story]) => {
    const words = name.replace(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z\d])(?=[A-Z][a-z])/g, ' ')
    const id = `${slug(meta.title ?? fileName)}--${slug(words)}`
    return compose(id, meta, typeof story === 'function' ? { render: story } : story)
  })
}

function compose(id: string, meta: Annotations, story: Annotations): Story {
  const render = story.render ?? meta.render ?? meta.component
  if (!render) throw new Error(`The story ${id} has no render function.`)
  const decorators = [story.decorators ?? [], meta.decorators ?? []].flat()
  return {
    id,
    element(backend) {
      const args = { ...meta.args, ...story.args, backend }
      const Decorated = decorators.reduce<ComponentType>(
        (Inner, decorate) => () => decorate(Inner, { args }),
        () => createElement(render, args),
      )
      return <Decorated />
    },
  }
}

function slug(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '')
}
