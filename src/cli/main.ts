import { DiagnosticError } from '../core/diagnostic.js';
import { VERSION } from '../core/generated/build-info.js';
import { messageOf, systemCodeOf } from '../core/thrown.js';
import { parseArguments, type Arguments, type Command } from './arguments.js';
import { HELP } from './help.js';
import { printDiagnostics, printFailure } from './terminal.js';
import { UsageError } from './usage-error.js';

/** Each answers whether it succeeded, and loads only when it is used. */
const COMMANDS: Record<Command, (args: Arguments) => Promise<boolean>> = {
  build: async (args) => (await import('./commands/build.js')).runBuild(args),
  check: async (args) => (await import('./commands/build.js')).runCheck(args),
  dev: async (args) => (await import('./commands/dev.js')).runDev(args),
  import: async (args) => (await import('./commands/scaffold.js')).runImport(args),
  init: async (args) => (await import('./commands/scaffold.js')).runInit(args),
  new: async (args) => (await import('./commands/scaffold.js')).runNew(args),
};

export async function runCli(args: string[]): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) stream.off('error', onOutputError).on('error', onOutputError);
  try {
    process.exitCode = (await run(parseArguments(args))) ? 0 : 1;
  } catch (thrown) {
    if (thrown instanceof DiagnosticError) printDiagnostics([thrown.diagnostic]);
    else printFailure(messageOf(thrown) + (thrown instanceof UsageError ? '\nRun with --help to see the usage.' : ''));
    process.exitCode = 1;
  }
}

async function run(args: Arguments): Promise<boolean> {
  if (args.flags.has('help')) process.stdout.write(HELP);
  else if (args.flags.has('version')) process.stdout.write(`${VERSION}\n`);
  else return COMMANDS[args.command](args);
  return true;
}

/** A reader such as `head` may leave early, which is no failure. */
function onOutputError(thrown: unknown): void {
  if (systemCodeOf(thrown) !== 'EPIPE') process.exitCode = 1;
}
