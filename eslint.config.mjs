import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import tseslint from 'typescript-eslint';

/** What each folder of src may import. Imports point from the front ends inward. */
const LAYERS = {
  support: [],
  samples: ['support'],
  lcs: ['support'],
  text: ['support', 'lcs'],
  logs: ['support', 'lcs', 'text'],
  comparison: ['support', 'lcs', 'text', 'logs'],
  worker: ['support', 'lcs', 'text', 'logs', 'comparison'],
  cli: ['support', 'lcs', 'text', 'logs', 'comparison'],
  view: ['support', 'text', 'logs', 'comparison', 'worker'],
  editor: ['support', 'lcs', 'text', 'logs', 'comparison', 'worker', 'view', 'samples'],
};

const SOURCE_EXTENSIONS = ['.ts', '.tsx'];

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'Imports point from the front ends inward.' },
    ...(layer === 'editor' ? [] : [{ regex: '^vscode$', message: 'Only src/editor talks to VS Code.' }]),
    ...(['lcs', 'view'].includes(layer) ? [{ regex: '^node:', message: `src/${layer} has no files or threads.` }] : []),
    ...(layer === 'support'
      ? []
      : [{ regex: '^node:worker_threads$', importNames: ['Worker'], message: 'Use startThread.' }]),
  ];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist', 'out', '.vscode-test'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { 'object-shorthand': ['error', 'properties'], 'no-useless-rename': 'error' } },
  { files: ['**/*.mjs'], languageOptions: { globals: { console: 'readonly', process: 'readonly' } } },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-function-return-type': 'error' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/kernels/**'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': SOURCE_EXTENSIONS,
      'import-x/resolver-next': [createNodeResolver({ extensions: SOURCE_EXTENSIONS })],
    },
    rules: { 'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }] },
  },
  // AssemblyScript has real 64-bit literals.
  { files: ['src/kernels/**'], rules: { 'no-loss-of-precision': 'off' } },
  layerRules,
);
