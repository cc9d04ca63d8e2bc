import type { HTMLAttributes } from 'react'
import { asciiOptionNames } from '../../src/backends/ascii/options.ts'
import { knownProps } from '../../src/errors/checks.ts'
import type { ViewportSettings } from '../page/viewport-settings.ts'
import { NATURAL_SIZE } from '../viewport.ts'

export interface ViewportProps
  extends ViewportSettings, Omit<HTMLAttributes<HTMLDivElement>, 'children' | 'dangerouslySetInnerHTML'> {}

/** Parts the settings from the props that go to the div, and adds the div's own. */
export function splitViewportProps(props: ViewportProps, fromServer = false) {
  const { backend, background, camera, dpr, pixelScale, ordering, ascii, onFallback, onPointerMissed, ...rest } = props
  if (ascii instanceof Object) knownProps('Canvas', ascii, asciiOptionNames(), 'ascii.')
  const settings = { backend, background, camera, dpr, pixelScale, ordering, ascii, onFallback, onPointerMissed }
  const div: HTMLAttributes<HTMLDivElement> = {
    role: rest['aria-label'] || rest['aria-labelledby'] ? 'img' : undefined,
    ...rest,
    style: {
      width: '100%',
      height: '100%',
      boxSizing: 'border-box',
      // The output then has no say in the box's size.
      contain: 'strict',
      // Otherwise this waits until the parent is seen to give no height, which after hydration would shift the page.
      containIntrinsicHeight: fromServer ? `${NATURAL_SIZE.height}px` : undefined,
      ...rest.style,
    },
  }
  return { settings, div }
}
