import { TestEnvironment } from 'jest-environment-node';
import { importShared } from './import-shared.js';

/** Matchers compare these by their constructor, so a test must have the ones that the shared source has. */
const CLASSES = { Map, Set, Date, Error, RangeError, SyntaxError, TypeError };
const { exit } = process;

export default class SharedSourceEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    // Jest gives a test a copy of `process`, whose `env` and `exitCode` the shared source would not see.
    Object.assign(this.global, CLASSES, { importShared, process });
  }

  async teardown() {
    // Jest has wrapped it, to report a test that calls it.
    process.exit = exit;
    await super.teardown();
  }
}
