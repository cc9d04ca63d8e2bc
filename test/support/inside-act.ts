// Runs a suite the way that Testing Library's users do. With a DOM, renderPage and interact each use `act`.
import { aroundEach } from 'vitest'
import { inAct } from './page.tsx'

if (typeof document === 'undefined') aroundEach((runTest) => inAct(() => runTest()))
