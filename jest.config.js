import { findChromium } from './__tests__/support/chromium.js';

const hasChromium = findChromium() !== undefined;
if (!hasChromium) {
  const problem = 'The browser tests need Chromium. Put it on PATH, or set CHROMIUM_PATH.';
  if (process.env.REQUIRE_CHROMIUM) throw new Error(problem);
  console.warn(`${problem} They are left out.`);
}

export default {
  testPathIgnorePatterns: hasChromium ? [] : ['<rootDir>/__tests__/browser/'],
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/fresh-bundle.js'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  // The source names its modules as they are once compiled.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist/package.json'],
  testTimeout: 60_000,
};
