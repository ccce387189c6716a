// Runs before each test file. A test of dist/ fails while that is stale, since it would be testing older code.
import { relative } from 'node:path';
import { staleParts } from '../../scripts/bundle/sources.js';

/** For a test file or a folder of them, the parts of dist/ that it tests. */
const TESTED_PARTS = {
  'browser/': ['client', 'search', 'dev'],
  'documents/workers.test.js': ['node'],
  'emit/diagram-files.test.js': ['client'],
  'highlight/': ['grammars'],
  'images/': ['images'],
  'output/write-thread.test.js': ['node'],
  'package/bundle.test.js': ['node'],
  'package/engine.test.js': ['node'],
  'package/install.test.js': ['node', 'types', 'grammars', 'client', 'search', 'images'],
};

const testFile = relative('__tests__', expect.getState().testPath).replaceAll('\\', '/');
const stale = staleParts(
  Object.entries(TESTED_PARTS).flatMap(([start, parts]) => (testFile.startsWith(start) ? parts : [])),
);
if (stale.length > 0) {
  throw new Error(`dist/ is older than its source. Run "npm run bundle", or "npm run bundle -- ${stale.join(' ')}".`);
}
