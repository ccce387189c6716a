import { formatBytes, LIMITS } from '../core/limits.js';
import { messageOf } from '../core/thrown.js';
import { GUEST_SCRIPT } from './generated/guest-script.js';
import { createHost } from './host.js';
import { isOutOfMemory, Machine } from './machine.js';
import type { Answer, Failure, Request } from './protocol.js';
import type { TreeView } from './tree-view.js';

/** The limit counts processor time, so that a busy machine fails no config. */
export const SECONDS_LIMIT = 5;

export type Outcome = { answer: Answer } | { failure: Failure };

/** Evaluates a config in a machine of its own. */
export async function runInMachine(view: TreeView, request: Request, seconds = SECONDS_LIMIT): Promise<Outcome> {
  const machine = await Machine.start(createHost(view));
  const { context } = machine;
  let outcome: Outcome | undefined;
  machine.define('requestText', context.newString(JSON.stringify(request)));
  machine.define(
    'finish',
    context.newFunction('finish', (text) => {
      outcome = readOutcome(context.getString(text));
    }),
  );
  machine.allow(seconds);
  try {
    context.unwrapResult(context.evalCode(GUEST_SCRIPT, 'sandbox'));
    while (!outcome && context.runtime.hasPendingJob() && !machine.checkTime())
      context.runtime.executePendingJobs(1000);
    if (!outcome && machine.isLate) {
      // The error that stopped the config has its line, and is still on its way out. A loop that awaits now throws one.
      machine.define('isLate', context.true);
      machine.inExtraTime(() => context.runtime.executePendingJobs(100));
    }
  } catch (thrown) {
    outcome = { failure: { message: messageOf(thrown) } };
  }
  const failure = outcome && 'failure' in outcome ? outcome.failure : undefined;
  if (machine.isLate)
    return {
      failure: { ...failure, message: `it ran for over ${seconds} seconds`, missedFile: false, lastAssumed: undefined },
    };
  if (failure && isOutOfMemory(failure.message)) {
    return { failure: { ...failure, message: `it needs over ${formatBytes(LIMITS.sandboxBytes)} of memory` } };
  }
  return outcome ?? { failure: { message: 'it waits for something that never happens' } };
}

function readOutcome(text: string): Outcome {
  if (text.length <= LIMITS.dataFileBytes) return JSON.parse(text) as Outcome;
  return { failure: { message: `its value is over ${formatBytes(LIMITS.dataFileBytes)}` } };
}
