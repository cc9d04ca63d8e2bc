import type { ComponentProps, ReactNode } from 'react'
// eslint-disable-next-line lambent/public-imports -- An app styles its own elements with its own sheets.
import { DefaultStyled } from '../../reconciler/canvas/default-styled.tsx'

export interface HeroProps extends ComponentProps<'section'> {
  /** What fills the section behind its children: usually a `<Canvas>`. */
  backdrop: ReactNode
}

/** A `<section>` of ordinary page content, centred over a scene. It grows with its content, and its layout yields to classes and `style`. */
export function Hero({ backdrop, children, ...section }: HeroProps): ReactNode {
  return (
    <DefaultStyled {...section} tag="section" defaults={CENTERED}>
      {/* Below the children yet above the section itself, so the pointer reaches it wherever they leave room. */}
      <DefaultStyled tag="div" defaults={BEHIND}>
        {backdrop}
      </DefaultStyled>
      {children}
    </DefaultStyled>
  )
}

const CENTERED = { position: 'relative', isolation: 'isolate', display: 'grid', placeContent: 'center' } as const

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
