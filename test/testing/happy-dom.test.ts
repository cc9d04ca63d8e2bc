// @vitest-environment happy-dom
import { testUnderTestingLibrary } from './simulated-dom.tsx'

testUnderTestingLibrary()
