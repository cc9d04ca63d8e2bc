// @vitest-environment jsdom
import { testUnderTestingLibrary } from './simulated-dom.tsx'

testUnderTestingLibrary()
