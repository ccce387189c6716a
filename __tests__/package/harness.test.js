/* global importShared, sharesSource */
import { resolve } from 'node:path';
import { hashOf } from '../../src/core/hash.js';

// Were the source to load in the sandbox again, every test would still pass, and the suite would take far longer.
(sharesSource ? test : test.skip)("a test gets the worker's shared copy of the source", async () => {
  expect(hashOf).toBe((await importShared(resolve('src/core/hash.ts'))).hashOf);
});
