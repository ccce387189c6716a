import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FINGERPRINT, VERSION } from '../core/generated/build-info.js';
import { hashOf } from '../core/hash.js';
import type { Answer, Request } from './protocol.js';
import type { Observation } from './tree-view.js';

const HASH_LENGTH = 64;

export interface CachedAnswer {
  answer: Answer;
  observations: Observation[];
}

/** One entry for each config, each function of it that is called and each supposition, so the cache does not grow. */
function entryPath(cacheFolder: string, { file, call, supposed }: Request): string {
  return join(cacheFolder, 'configs', hashOf(JSON.stringify([file, call?.pointer, supposed])).slice(0, 16));
}

/** An entry starts with this, so one that is damaged, or is for another request or release, does not count. */
function sealOf(request: Request, body: string): string {
  return hashOf(JSON.stringify([VERSION, FINGERPRINT, request]), body);
}

export function readCached(cacheFolder: string, request: Request): CachedAnswer | undefined {
  try {
    const text = readFileSync(entryPath(cacheFolder, request), 'utf8');
    const body = text.slice(HASH_LENGTH);
    return text.startsWith(sealOf(request, body)) ? (JSON.parse(body) as CachedAnswer) : undefined;
  } catch {
    return undefined;
  }
}

export function writeCached(cacheFolder: string, request: Request, entry: CachedAnswer): void {
  const path = entryPath(cacheFolder, request);
  const body = JSON.stringify(entry);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, sealOf(request, body) + body, { flag: 'wx' });
    renameSync(`${path}.${process.pid}`, path);
  } catch {
    // A cache that cannot be written only makes the next build slower.
  }
}
