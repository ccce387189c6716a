import type { ParsedUrl } from '../protocol.js';
import { ask } from './host.js';
import { fileURLToPath, resolvePath } from './paths.js';
import { isUnknown, standIn } from './stand-in.js';

/** QuickJS has no `URL`. This one can be read; a query that is built on it is unknown. */
export class Url {
  href = '';
  searchParams = standIn('URLSearchParams');

  constructor(url: unknown, base?: unknown) {
    if (isUnknown(url) || isUnknown(base)) return standIn('URL') as Url;
    const parsed = parse(url, base);
    if (!parsed) throw new TypeError(`Invalid URL: ${String(url)}`);
    Object.assign(this, parsed);
  }

  static canParse(url: unknown, base?: unknown): boolean {
    return parse(url, base) !== null;
  }

  toString(): string {
    return this.href;
  }

  toJSON(): string {
    return this.href;
  }
}

function parse(url: unknown, base: unknown): ParsedUrl | null {
  return ask('parseUrl', String(url), base === undefined ? null : String(base));
}

export const urlModule = {
  URL: Url,
  fileURLToPath,
  pathToFileURL: (path: unknown) => new Url(`file://${resolvePath(path)}`),
};
