import { availableParallelism } from 'node:os';
import { findChromium } from './__tests__/support/chromium.js';

const hasChromium = findChromium() !== undefined;
if (!hasChromium) {
  const problem = 'The browser tests need Chromium. Put it on PATH, or set CHROMIUM_PATH.';
  if (process.env.REQUIRE_CHROMIUM) throw new Error(problem);
  console.warn(`${problem} They are left out.`);
}

const SWC = ['@swc/jest', { jsc: { target: 'es2023' } }];
const leftOut = hasChromium ? [] : ['<rootDir>/__tests__/browser/'];

/** Jest's usual way, in which each test file loads the source anew. A test that mocks a module needs it. */
const isolated = {
  testMatch: ['<rootDir>/__tests__/**/*.isolated.test.js'],
  testPathIgnorePatterns: leftOut,
  testEnvironment: '<rootDir>/__tests__/support/shared-source/environment.js',
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/fresh-bundle.js'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': SWC },
  // The source names its modules as they are once compiled.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  modulePathIgnorePatterns: ['<rootDir>/dist/package.json'],
};

/** Coverage sees only what jest loads, and a watcher must load what has changed. */
const mayShare = !process.argv.some((flag) => /^--(?:coverage|collect-?coverage|watch)/i.test(flag));

/** The packages that are slow to load, and that tests import themselves. */
const HEAVY = 'css-select|fast-check|html-validate|htmlparser2|playwright-core|shiki';
/** Jest does not fill in `<rootDir>` in a transform's pattern. */
const ROOT = import.meta.dirname.replaceAll('\\', '/').replace(/[.*+?^${}()|[\]]/g, '\\$&');
const SHARE = '<rootDir>/__tests__/support/shared-source/transformer.js';

const shared = {
  ...isolated,
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  testPathIgnorePatterns: [...leftOut, '\\.isolated\\.test\\.js$'],
  globals: { sharesSource: mayShare },
  ...(mayShare && {
    transform: {
      [`^${ROOT}/(?:src|scripts|bench)/.*\\.ts$`]: SHARE,
      [`/node_modules/(?:${HEAVY})/`]: SHARE,
      ...isolated.transform,
    },
    transformIgnorePatterns: [`/node_modules/(?!(?:${HEAVY})/)`],
  }),
};

// By default jest leaves a core free, which on a machine of two is half of it.
const maxWorkers = Math.min(availableParallelism(), 4);

export default { projects: [shared, isolated], maxWorkers, testTimeout: 60_000 };
