// What `lambent/server` is under the `react-server` condition, whose React has no state, effects or context.
import { LambentError } from '../../src/errors/lambent-error.ts'

const refuse = (name: string) => (): never => {
  throw new LambentError(
    `${name}() needs React's full build, which Server Components and App Router route handlers do not get. ` +
      'Render <Canvas ssr={{ width, height }}> there, or call it from a Pages Router API route or a plain Node script.',
  )
}

export const renderToSVG = refuse('renderToSVG')
export const renderToText = refuse('renderToText')
export const renderToPNG = refuse('renderToPNG')
export const renderToSVGAsync = refuse('renderToSVGAsync')
export const renderToTextAsync = refuse('renderToTextAsync')
export const renderToPNGAsync = refuse('renderToPNGAsync')
