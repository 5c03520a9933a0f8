import { PACKAGES, specifierOf } from './tools/packages.mjs';

export default {
  roots: ['<rootDir>/packages', '<rootDir>/apps', '<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  // The starter's test is for Node's own runner.
  testPathIgnorePatterns: ['/node_modules/', '/apps/cli/starter/'],
  extensionsToTreatAsEsm: ['.ts', '.as'],
  moduleFileExtensions: ['js', 'mjs', 'cjs', 'json', 'ts', 'as'],
  transform: { '\\.(ts|as)$': '<rootDir>/tests/support/transform.mjs' },
  modulePaths: ['<rootDir>/tests/node_modules'],
  moduleNameMapper: {
    '^@craton/(.+)/internal$': '<rootDir>/packages/$1/src/internal.ts',
    ...Object.fromEntries(
      PACKAGES.map(({ folder, subpath }) => [
        `^(@craton/${folder}|${specifierOf(subpath)})$`,
        `<rootDir>/packages/${folder}/src/index.ts`,
      ]),
    ),
  },
  globalSetup: '<rootDir>/tests/support/ensure-browser.mjs',
  setupFilesAfterEnv: ['<rootDir>/tests/support/setup.ts'],
  testTimeout: 120_000,
  maxWorkers: 2,
  // A worker that has run sixty files can need more than the usual half second to free its heap.
  workerGracefulExitTimeout: 10_000,
};
