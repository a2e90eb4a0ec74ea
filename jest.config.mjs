// No test leaves this machine, and with this set, each Node that a test starts first reads every certificate.
delete process.env.NODE_EXTRA_CA_CERTS;

// The workers inherit these. With more room for new objects, the property tests collect garbage less often. And most
// code runs too briefly for inlining to repay the optimizer, which has no spare core to work on.
process.execArgv.push('--max-semi-space-size=64', '--no-turbo-inlining');

/** @type {import('jest').Config} */
export default {
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts', '<rootDir>/test/**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'tsconfig.base.json' }] },
  moduleNameMapper: {
    '^@urlconf/core/(\\w+)$': '<rootDir>/packages/core/src/$1.ts',
    '^@urlconf/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
  },
  resolver: '<rootDir>/test/jest/resolver.cjs',
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/packages/[^/]+/(build|dist)/'],
  setupFiles: ['<rootDir>/test/jest/setup.ts'],
  testEnvironment: '<rootDir>/test/jest/environment.cjs',
  testSequencer: '<rootDir>/test/jest/sequencer.cjs',
  testTimeout: 60_000,
  // By default jest leaves one core idle, which on two cores is half of them.
  maxWorkers: '100%',
  // Each file leaves some memory behind.
  workerIdleMemoryLimit: '1GB',
};
