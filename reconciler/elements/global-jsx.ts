// Apps and libraries treat every name in `JSX.IntrinsicElements` as a DOM tag: they read `ComponentProps<Tag>['className']`,
// and render `<Tag onClick={…}>`. That compiles only if each name, ours included, takes what every DOM tag takes.
import type { HTMLAttributes, SVGAttributes, SyntheticEvent } from 'react'
import type { Elements } from './element-props.ts'

/** What HTML and SVG elements have in common. `color` is left out, so that `<mesh color>` stays a mistake. */
type DomProps = Omit<Pick<HTMLAttributes<never>, keyof HTMLAttributes<never> & keyof SVGAttributes<never>>, 'color'>

/**
 * Lets a handler of DOM events pass where one of `Event` is due, as a method's parameter may be narrowed.
 * TypeScript infers no parameter from overloads that differ in their type parameters, so an inline handler gets `Event`.
 */
type DomHandler<Event> = {
  handle(event: Event | SyntheticEvent<unknown>): void
  handle<Either extends Event | SyntheticEvent<unknown>>(event: Either): void
}['handle']

type OrDomHandler<Value> = Value extends (event: infer Event) => void ? Value | DomHandler<Event> : Value

type AsTag<Props> = Omit<DomProps, keyof Props> & {
  [Name in keyof Props]: Name extends keyof DomProps ? OrDomHandler<Props[Name]> : Props[Name]
}

type Tags = { [Name in keyof Elements]: AsTag<Elements[Name]> }

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
