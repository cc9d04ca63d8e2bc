import type { ComponentProps, ReactNode } from 'react'

export interface HeroProps extends ComponentProps<'section'> {
  /** What fills the section behind its children: usually a `<Canvas>`. */
  backdrop: ReactNode
}

/** A `<section>` of ordinary page content, centred over a scene. It grows with its content, and `style` overrides its layout. */
export function Hero({ backdrop, children, style, ...section }: HeroProps): ReactNode {
  // An inline `display` would outrank the browser's rule for `hidden`.
  const display = section.hidden ? undefined : 'grid'
  return (
    <section
      {...section}
      style={{ position: 'relative', isolation: 'isolate', display, placeContent: 'center', ...style }}
    >
      {/* Below the children yet above the section itself, so the pointer reaches it wherever they leave room. */}
      <div style={BEHIND}>{backdrop}</div>
      {children}
    </section>
  )
}

const BEHIND = {
  position: 'absolute',
  inset: 0,
  zIndex: -1,
  overflow: 'hidden',
  borderRadius: 'inherit',
  // Or selecting the content would take a text backend's characters along.
  userSelect: 'none',
  WebkitUserSelect: 'none',
} as const
