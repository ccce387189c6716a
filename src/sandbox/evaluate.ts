import { DiagnosticError, error } from '../core/diagnostic.js';
import { parentOf } from '../core/paths.js';
import type { SourceTree } from '../repository/source-tree.js';
import { readCached, writeCached } from './cache.js';
import type { Outcome } from './run-config.js';
import { VIRTUAL_ROOT, type Answer, type Call, type Failure, type Request, type Unknown } from './protocol.js';
import { TreeView } from './tree-view.js';

const LONGEST_CAUSE = 200;
const MOST_DOUBTED = 8;

export interface EvaluateOptions {
  /** The cache's absolute path. Without it, nothing is cached. */
  cacheFolder?: string;
  /** What `process.cwd()` gives, from the repository's root. The default is the file's folder. */
  workingFolder?: string;
  call?: Call;
  packages?: Request['packages'];
  baseKey?: string;
  environment?: Request['environment'];
  supposed?: Request['supposed'];
  /** A limit of time that replaces the usual one. */
  seconds?: number;
}

export interface Evaluated extends Answer {
  /** Every other file that was read, from the repository's root. */
  dependsOn: string[];
}

/** The default export of a config in JavaScript or TypeScript, as JSON. Throws a DiagnosticError if there is none. */
export async function evaluateConfig(
  tree: SourceTree,
  file: string,
  options: EvaluateOptions = {},
): Promise<Evaluated> {
  const {
    cacheFolder,
    workingFolder = parentOf(file),
    call,
    baseKey,
    packages = {},
    environment = {},
    supposed = [],
    seconds,
  } = options;
  const request: Request = {
    file,
    workingFolder,
    call,
    baseKey,
    packages,
    environment,
    supposed,
    isLenient: false,
    doubted: [],
  };
  const evaluated = (answer: Answer, view: TreeView): Evaluated => ({
    ...answer,
    dependsOn: view.filesRead.filter((path) => path !== file),
  });

  const cached = cacheFolder === undefined ? undefined : readCached(cacheFolder, request);
  const checked = new TreeView(tree, file);
  if (cached && checked.agreesWith(cached.observations)) return evaluated(cached.answer, checked);

  const { runInMachine } = await import('./run-config.js');
  const view = new TreeView(tree, file);
  const outcome = await runUntilAnswered(request, (attempt) => runInMachine(view, attempt, seconds));
  if ('failure' in outcome) throw cannotEvaluate(file, outcome.failure);
  const { answer } = outcome;
  if (cacheFolder !== undefined) writeCached(cacheFolder, request, { answer, observations: view.observations });
  return evaluated(answer, view);
}

/**
 * A config may catch the error for a missing file, or do without a variable. One that fails is run again, each time
 * with one more such thing unknown. If that is no help, the fault that it has with no doubts is the one to name.
 */
async function runUntilAnswered(first: Request, run: (request: Request) => Promise<Outcome>): Promise<Outcome> {
  let request = first;
  let named: Outcome | undefined;
  for (;;) {
    const outcome = await run(request);
    if ('answer' in outcome) return outcome;
    if (!named || request.doubted.length === 0) named = outcome;
    const { missedFile, lastAssumed } = outcome.failure;
    if (missedFile && !request.isLenient) request = { ...request, isLenient: true };
    else if (lastAssumed === undefined || request.doubted.length >= MOST_DOUBTED) return named;
    else request = { ...request, doubted: [...request.doubted, lastAssumed] };
  }
}

function cannotEvaluate(config: string, { message, file = config, line }: Failure): DiagnosticError {
  const cause = String(message).replaceAll(`${VIRTUAL_ROOT}/`, '').replace(/\s+/g, ' ').slice(0, LONGEST_CAUSE);
  const advice =
    'It is read with no packages and only the variables of our "environment", and it may say which pages to keep back. ' +
    'Change it, or set "import": false in our config to build without it.';
  const text = `This config cannot be evaluated: ${cause.replace(/\.$/, '')}. ${advice}`;
  return new DiagnosticError(error('config-not-evaluated', text, { file, line }));
}

/**
 * What is unknown of the value at `pointer`: the whole of it, a part, or a parent. Something unknown that was spread
 * into a parent counts too, unless the key was written after it.
 */
export function doubtsAbout({ value, unknown }: Answer, pointer: string): Unknown[] {
  return unknown.filter((gap) => {
    if (`${gap.pointer}/`.startsWith(`${pointer}/`) || pointer.startsWith(`${gap.pointer}/`)) return true;
    const parent = gap.pointer.endsWith('/-') ? gap.pointer.slice(0, -1) : undefined;
    if (parent === undefined || !pointer.startsWith(parent)) return false;
    const [key = ''] = pointer.slice(parent.length).split('/');
    return (gap.keys?.includes(key) ?? true) && (gap.replaces?.includes(key) || !hasValueAt(value, parent + key));
  });
}

function hasValueAt(value: unknown, pointer: string): boolean {
  const keys = pointer.split('/').slice(1);
  const step = (parent: unknown, key: string): unknown =>
    (parent as Record<string, unknown> | null | undefined)?.[key.replaceAll('~1', '/').replaceAll('~0', '~')];
  return keys.reduce(step, value) !== undefined;
}
