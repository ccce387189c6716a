import { readInputs } from '../config/options/settings.js';
import type { BuildOptions } from '../config/options/options.js';
import type { Arguments } from './arguments.js';
import { UsageError } from './usage-error.js';

const MOST_WORKERS = 256;

/** The library's options, from the flags and their environment fallbacks. */
export function readOptions({ flags }: Arguments): BuildOptions {
  const settings = readInputs(
    (name) => flags.get(name),
    process.env,
    (message) => {
      throw new UsageError(message);
    },
  );
  const workers = readNumber(flags, 'workers', MOST_WORKERS);
  return {
    ...settings,
    ...(workers !== undefined && { workers }),
    ...(readChoice(flags, 'cache', ['true', 'false']) === 'false' && { cache: false }),
  };
}

export function readNumber(flags: Arguments['flags'], name: string, most: number): number | undefined {
  const value = flags.get(name);
  if (!value) return undefined;
  if (/^\d+$/.test(value) && Number(value) <= most) return Number(value);
  throw new UsageError(`--${name} is "${value}". Give a whole number from 0 to ${most}.`);
}

export function readChoice(flags: Arguments['flags'], name: string, choices: string[]): string | undefined {
  const value = flags.get(name);
  if (!value || choices.includes(value)) return value || undefined;
  throw new UsageError(`--${name} is "${value}". Choose ${choices.join(' or ')}.`);
}
