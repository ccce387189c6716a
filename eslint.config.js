import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of src/ may import only the folders before it. */
const LAYERS = [
  'core',
  'repository',
  'config',
  'source',
  'highlight',
  'sandbox',
  'reference',
  'markdown',
  'notebooks',
  'importers',
  'documents',
  'site',
  'checks',
  'search',
  'images',
  'theme',
  'emit',
  'output',
  'pipeline',
  'scaffold',
  'serve',
  'report',
];
const FACES = ['cli', 'action'];

const forbidImports = (folder, forbidden) => ({
  files: [`src/${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [{ regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'Imports point up the list of layers.' }],
      },
    ],
  },
});

export default defineConfig(
  { ignores: ['dist/', '**/generated/', '_site/', '.zeropress/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['__tests__/**'], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strict],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/**', 'client/**'], rules: { 'no-console': 'error' } },
  LAYERS.map((layer, index) => forbidImports(layer, [...LAYERS.slice(index + 1), ...FACES])),
  forbidImports('cli', ['action']),
  forbidImports('action', ['cli']),
);
