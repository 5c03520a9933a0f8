// The linter is a dependency of tests/, which keeps it out of an install from git.
export { default } from './tests/support/eslint-config.mjs';
