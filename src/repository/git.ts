import { spawnSync } from 'node:child_process';
import type { Environment } from './types.js';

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

interface GitOptions {
  env?: Environment;
  input?: string;
}

/** What git printed. Undefined if it failed or is not installed. */
export function gitBytes(folder: string, args: string[], { env, input = '' }: GitOptions = {}): Buffer | undefined {
  // With `-C`, because Windows looks for a program in the child's working directory first.
  const { status, stdout } = spawnSync('git', ['-C', folder, ...args], {
    env: gitEnvironment(env),
    input,
    stdio: ['pipe', 'pipe', 'ignore'],
    maxBuffer: Infinity,
    windowsHide: true,
  });
  return status === 0 ? stdout : undefined;
}

/** The lines that git printed: none if it failed. */
export function gitLines(folder: string, args: string[], options?: GitOptions): string[] {
  return (gitBytes(folder, args, options)?.toString() ?? '').split(/\r?\n/).filter(Boolean);
}
