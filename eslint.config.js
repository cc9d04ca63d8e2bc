import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, includeIgnoreFile } from 'eslint/config'
import globals from 'globals'
import { fileURLToPath } from 'node:url'
import typescript from 'typescript-eslint'
import { layers } from './build/eslint/layers.mjs'
import { publicImports } from './build/eslint/public-imports.mjs'

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  typescript.configs.strict,
  {
    plugins: { 'react-hooks': reactHooks, lambent: { rules: { layers, 'public-imports': publicImports } } },
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      // The plugin's other rules are the React Compiler's, which forbid the plain writes to nodes that scenes rely on.
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // JSX elements are declared by merging an interface into React's namespace.
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  { files: ['{src,reconciler,hooks,components,entries}/**/*.{ts,tsx}'], rules: { 'lambent/layers': 'error' } },
  { files: ['components/**/*.{ts,tsx}'], rules: { 'lambent/public-imports': 'error' } },
  {
    files: ['entries/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'Program > :not(ExportAllDeclaration, ExportNamedDeclaration[source], ImportDeclaration[specifiers.length=0], [directive])',
          message: 'Entry files only re-export.',
        },
      ],
    },
  },
  // In a test, a wrong `!` fails the test, which is what it is for.
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  // Storybook calls a story's `render` as a component, but the rule goes by the name.
  { files: ['stories/**'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
)
