import { fileURLToPath } from 'node:url';
import { error, type Report } from '../../core/diagnostic.js';
import type { BuildOptions } from './options.js';
import { SETTINGS } from './settings.js';

const TYPES = new Map<string, string>([
  ...SETTINGS.map(({ option, kind }): [string, string] => [option, kind === 'text' ? 'string' : 'switch']),
  ['token', 'string'],
  ['cwd', 'string'],
  ['env', 'object'],
  ['workers', 'number'],
  ['onProgress', 'function'],
]);

/** A program's options as their types promise: null means unset, and a URL is its text or its path. */
export function checkOptions(given: unknown, report: Report): BuildOptions {
  const options: Record<string, unknown> = {};
  for (const [name, written] of Object.entries(given ?? {})) {
    const value: unknown = written instanceof URL ? textOf(written) : written;
    const wanted = TYPES.get(name) ?? 'switch';
    if (value === null || value === undefined) continue;
    if (wanted === 'switch' || typeof value === wanted) options[name] = value;
    else if (value)
      report(
        error('input-invalid', `The option "${name}" is of type ${typeof value}. Give it a value of type ${wanted}.`),
      );
  }
  return options;
}

function textOf(url: URL): string {
  return url.protocol === 'file:' && url.host === '' ? fileURLToPath(url) : url.href;
}
