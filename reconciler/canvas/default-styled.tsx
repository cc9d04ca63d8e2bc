import { FiberProvider, useFiber } from 'its-fine'
import {
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type HTMLAttributes,
  type ReactNode,
  type Ref,
} from 'react'
import { hostSheet, styleHost } from '../page/dom/host-style.ts'
import { watchDocument } from '../page/dom/watch-document.ts'

interface DefaultStyledProps extends HTMLAttributes<HTMLElement> {
  tag: 'div' | 'section'
  /** Lengths need their units. */
  defaults: CSSProperties
  /** Called with the document that the element has been moved to. */
  onMove?(document: Document): void
  ref?: Ref<HTMLElement>
}

/** An element with a style that yields to its `style` and to its classes. With no class, that style is simply inline. */
export function DefaultStyled({ tag, defaults, onMove, ref, children, ...props }: DefaultStyledProps): ReactNode {
  const Tag = tag as 'div'
  const element = useRef<HTMLDivElement>(null)
  const [movedTo, setMovedTo] = useState(removeInertTemplates)
  const css = hostSheet(defaults)
  const yields = Boolean(props.className)

  useLayoutEffect(() => {
    const host = element.current
    if (!host) return
    // A strict CSP refuses the style attribute in a server's HTML, and hydration does not set it again.
    if (yields || !host.style.length) styleHost(host, css)
    return watchDocument(host, () => {
      setMovedTo(host.ownerDocument)
      onMove?.(host.ownerDocument)
    })
  }, [yields, css, movedTo, onMove])
  useImperativeHandle(ref, () => element.current as HTMLElement, [])

  // An inline `display` would outrank the browser's rule for `hidden`.
  const inline = yields ? null : props.hidden ? { ...defaults, display: undefined } : defaults
  return (
    <Tag {...props} style={{ ...inline, ...props.style }} ref={element}>
      {yields && (
        <FiberProvider>
          <ServerShadow css={css} nonce={props.nonce} />
        </FiberProvider>
      )}
      {children}
    </Tag>
  )
}

const TEMPLATE = { shadowrootmode: 'open', 'data-lambent': '' }

/** Only a server, which has no fibers, renders this. The HTML parser makes the shadow root of it, and leaves no element. */
function ServerShadow({ css, nonce }: { css: string; nonce: string | undefined }): ReactNode {
  if (useFiber()) return null
  return (
    <template {...TEMPLATE}>
      <style nonce={nonce}>{css}</style>
      <slot />
    </template>
  )
}

/** HTML that came through `innerHTML` still holds the templates, and hydration would stumble over them. */
function removeInertTemplates(): Document | undefined {
  globalThis.document?.querySelectorAll('template[data-lambent]').forEach((template) => template.remove())
  return undefined
}
