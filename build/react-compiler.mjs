import { transformAsync } from '@babel/core'

/**
 * Runs React Compiler, as an app might, over the stories and the tests that are named `compiled`.
 * @returns {import('vite').Plugin}
 */
export function reactCompiler() {
  return {
    name: 'lambent-react-compiler',
    enforce: 'pre',
    transform: {
      filter: { id: /\/stories\/.*\.tsx$|\/compiled\.test\.tsx$/ },
      handler: (code, filename) =>
        transformAsync(code, {
          filename,
          configFile: false,
          sourceMaps: true,
          parserOpts: { plugins: ['typescript', 'jsx'] },
          plugins: ['babel-plugin-react-compiler'],
        }),
    },
  }
}
