import type { CSSProperties, HTMLAttributes } from 'react'
import { ASCII_OPTION_NAMES } from '../../src/backends/ascii/options.ts'
import { knownProps } from '../../src/errors/checks.ts'
import type { ViewportSettings } from '../page/viewport-settings.ts'
import { NATURAL_SIZE } from '../viewport.ts'

export interface ViewportProps
  extends ViewportSettings, Omit<HTMLAttributes<HTMLDivElement>, 'children' | 'dangerouslySetInnerHTML'> {}

const FILL_PARENT: CSSProperties = {
  width: '100%',
  height: '100%',
  boxSizing: 'border-box',
  // The output then has no say in the viewport's size.
  contain: 'strict',
}

const AROUND_STILL: CSSProperties = {
  // The server's picture is positioned, and must stay in its viewport even where the page refuses the defaults.
  contain: 'strict',
  // Otherwise this waits until the parent is seen to give no height, which after hydration would shift the page.
  containIntrinsicHeight: `${NATURAL_SIZE.height}px`,
}

interface SplitProps {
  settings: ViewportSettings
  div: HTMLAttributes<HTMLElement> & { tag: 'div'; defaults: CSSProperties }
}

/** Parts the settings from the props of the div, which are for `<DefaultStyled>`. */
export function splitViewportProps(props: ViewportProps, fromServer = false): SplitProps {
  const { backend, background, camera, dpr, pixelScale, ordering, ascii, onFallback, onPointerMissed, ...rest } = props
  if (ascii instanceof Object) knownProps('Canvas', ascii, ASCII_OPTION_NAMES, 'ascii.')
  const settings = { backend, background, camera, dpr, pixelScale, ordering, ascii, onFallback, onPointerMissed }
  const role = rest['aria-label'] || rest['aria-labelledby'] ? 'img' : undefined
  const style = fromServer ? { ...AROUND_STILL, ...rest.style } : rest.style
  return { settings, div: { role, ...rest, style, tag: 'div', defaults: FILL_PARENT } }
}
