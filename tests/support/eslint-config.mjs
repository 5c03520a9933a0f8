import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import { PACKAGES } from '../../tools/packages.mjs';

const TESTS = ['**/*.test.ts', '**/test-support/**', 'tests/**'];
const INEXACT = 'sin cos tan asin acos atan atan2 sinh cosh tanh exp expm1 log log1p log2 log10 pow hypot cbrt random';

const layering = PACKAGES.map(({ folder }, index) => {
  const isSystems = (name) => name.startsWith('systems-');
  const allowed = PACKAGES.slice(0, index)
    .map((earlier) => earlier.folder)
    .filter((name) => !(isSystems(name) && isSystems(folder)));
  const patterns = [
    {
      regex: `^@craton/(?!(${allowed.join('|')})(/internal)?$)`,
      message: `${folder} may import: ${allowed.join(', ') || 'none'}.`,
    },
    { regex: '^craton($|/)|^\\.\\./.*/src/', message: 'Import another package through its @craton/ entry point.' },
  ];
  return {
    files: [`packages/${folder}/src/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

const determinism = {
  files: ['packages/*/src/**'],
  // Wall-clock code and output never feed a tick.
  ignores: [
    ...TESTS,
    'packages/{timer,threads}/**',
    'packages/devtools/**',
    'packages/systems-render/src/{gpu,particles}/**',
    'packages/systems-audio/src/output/**',
  ],
  rules: {
    'no-restricted-properties': [
      'error',
      ...INEXACT.split(' ').map((property) => ({
        object: 'Math',
        property,
        message: "It differs between engines or runs; use the core's exact replacement.",
      })),
      { object: 'Date', property: 'now', message: 'Ticks have no wall clock.' },
      { object: 'performance', property: 'now', message: 'Ticks have no wall clock.' },
    ],
    'no-restricted-syntax': [
      'error',
      { selector: '[operator=/^\\*\\*/]', message: "** differs between engines; use the core's pow." },
    ],
  },
};

export default ts.config(
  { ignores: ['**/dist/', '**/.cache/', '**/*.tsx', 'tests/fixtures/'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error', '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // AssemblyScript's compiler checks a kernel's built-in names.
  { files: ['**/*.as'], rules: { 'no-undef': 'off' } },
  { files: TESTS, languageOptions: { globals: { ...globals.jest, craton: 'readonly' } } },
  layering,
  // These show what a game can do, so they have only what a game has.
  {
    files: ['examples/**', 'apps/demo/src/**', 'apps/cli/starter/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^@craton/|/packages/', message: 'Import from craton.' }] },
      ],
    },
  },
  determinism,
);
