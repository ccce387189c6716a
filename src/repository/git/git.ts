import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { join } from 'node:path';
import { checkoutInWorkspace } from '../workspace.js';
import type { Environment } from '../types.js';

/** A git hook sets the first few for its own repository; the rest change what a path or an option means. */
const IGNORED_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|(?:GLOB|NOGLOB|ICASE)_PATHSPECS)$/;

/** An environment in which git never prompts, takes no lock and reads no path as a pattern. */
export function gitEnvironment(env: Environment = {}): NodeJS.ProcessEnv {
  const inherited = Object.entries({ ...process.env, ...env }).filter(([name]) => !IGNORED_VARIABLES.test(name));
  return {
    ...Object.fromEntries(inherited),
    GIT_TERMINAL_PROMPT: '0',
    GIT_ASKPASS: '',
    GCM_INTERACTIVE: 'never',
    GIT_OPTIONAL_LOCKS: '0',
    GIT_LITERAL_PATHSPECS: '1',
  };
}

/** All the arguments for running git in `folder`. */
export function gitArguments(folder: string, args: string[], env: Environment = {}): string[] {
  // In a container job the workspace has another owner, so git refuses to find the repository there. It reads one
  // that is named outright. Older versions would ignore `-c safe.directory`.
  const checkout = checkoutInWorkspace(folder, { ...process.env, ...env });
  const named = checkout === undefined ? [] : ['--git-dir', join(checkout, '.git'), '--work-tree', checkout];
  // With `-C`, because Windows looks for a program in the child's working directory first.
  return ['-C', folder, ...named, ...args];
}

interface GitOptions {
  env?: Environment;
  input?: string;
  /** In milliseconds. */
  timeout?: number;
}

function runGit(
  folder: string,
  args: string[],
  { env, input = '', timeout }: GitOptions = {},
): SpawnSyncReturns<Buffer> {
  return spawnSync('git', gitArguments(folder, args, env), {
    env: gitEnvironment(env),
    input,
    timeout,
    maxBuffer: Infinity,
    windowsHide: true,
  });
}

/** What git printed. Undefined if it failed or is not installed. */
export function gitBytes(folder: string, args: string[], options?: GitOptions): Buffer | undefined {
  const { status, stdout } = runGit(folder, args, options);
  return status === 0 ? stdout : undefined;
}

/** Whether `folder` is in a repository that git will not read, because another user owns it. */
export function isRefusedForItsOwner(folder: string, env: Environment): boolean {
  // The setting's name is the one part of the message that is the same in every language.
  return String(runGit(folder, ['rev-parse', '--git-dir'], { env }).stderr).includes('safe.directory');
}

/** The lines that git printed: none if it failed. */
export function gitLines(folder: string, args: string[], options?: GitOptions): string[] {
  return (gitBytes(folder, args, options)?.toString() ?? '').split(/\r?\n/).filter(Boolean);
}
