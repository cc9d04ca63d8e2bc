// Code that knows nothing of Lambent, and compiles without this import. It must compile with it too.
import 'lambent'
import {
  createElement,
  type ComponentProps,
  type ComponentPropsWithoutRef,
  type ComponentRef,
  type CSSProperties,
  type ElementType,
  type HTMLAttributes,
  type JSX,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  type Ref,
} from 'react'

type Tag = keyof JSX.IntrinsicElements

export type ClassName<T extends Tag> = ComponentProps<T>['className']
export type Style<T extends Tag> = ComponentPropsWithoutRef<T>['style']
export type Common<T extends Tag> = JSX.IntrinsicElements[T]['id' | 'children' | 'role' | 'aria-label' | 'onKeyDown']
export type Instance<T extends Tag> = ComponentRef<T>

export const classOf = <T extends Tag>(props: ComponentProps<T>): string | undefined => props.className
export const styleOf = (props: JSX.IntrinsicElements[Tag]): CSSProperties | undefined => props.style
export const childrenOf = (props: JSX.IntrinsicElements[Tag]): ReactNode => props.children
export const create = (tag: Tag) => createElement(tag, { className: 'a' }, 'text')

export const anyTag = (As: Tag, rest: HTMLAttributes<HTMLOrSVGElement>) => [
  <As key="bare" />,
  <As key="attributes" className="a" style={{ top: 0 }} id="a" color="red" tabIndex={0} children="text" />,
  <As key="inferred" onClick={(event) => event.preventDefault()} onKeyDown={(event) => event.key} />,
  <As key="annotated" onClick={(event: MouseEvent) => event.clientX} onPointerUp={(event: PointerEvent) => event} />,
  <As key="spread" {...rest} />,
]

export const anyElement = (As: ElementType, input: ComponentProps<'input'>, ref: Ref<HTMLDivElement>) => [
  <As key="attributes" className="a" size={24} width="100%" color="red" ref={ref} children="text" />,
  <As key="spread" {...input} />,
]

export const icon = (Icon: ElementType<{ className?: string }>) => <Icon className="a" />

export function Polymorphic<T extends ElementType = 'div'>({ as, ...rest }: { as?: T } & ComponentPropsWithoutRef<T>) {
  const As = as ?? 'div'
  return <As {...rest} />
}
