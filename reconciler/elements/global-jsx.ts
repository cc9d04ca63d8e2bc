import type { Elements } from './element-props.ts'

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
