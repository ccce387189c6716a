// Changing a flag voids the compiled code that Node ships for its own modules, so those that a build uses load first.
import 'node:child_process';
import 'node:crypto';
import 'node:worker_threads';
import { setFlagsFromString } from 'node:v8';

/** V8 lets a large heap grow fourfold between collections, which would double a large site's peak memory. */
const COLLECT_SOONER = ['--heap-growing-percent=30'];

/**
 * V8's top compiler takes a core from the build, and most builds end before its work pays. Only a function that stays
 * hot is left to it. The middle tier that covers the wait, and these names, are those of V8 13, which Node 24 has.
 */
const OPTIMISE_LATER = ['--invocation-count-for-turbofan=100000', '--invocation-count-for-osr=20000'];

/** A build uses nearly every function and pattern many times, so it does not pay to wait and see which. */
const PREPARE_SOONER = ['--no-lazy-feedback-allocation', '--no-regexp-tier-up'];

/** For the CLI's and the Action's own processes. A program that uses the library keeps its own settings. */
export function tuneEngine(): void {
  const isMeasured = process.versions.v8.startsWith('13.');
  const flags = isMeasured ? [...COLLECT_SOONER, ...OPTIMISE_LATER, ...PREPARE_SOONER] : COLLECT_SOONER;
  for (const flag of flags) setFlagsFromString(flag);
}
