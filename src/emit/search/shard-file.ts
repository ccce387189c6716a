import { hashOf } from '../../core/hash.js';
import type { OutputFile } from '../../core/output-file.js';
import { shardPath, type FileKind } from './format.js';

const HASH_LENGTH = 8;

/** Makes a file of one scope, and adds its hash to the list of its kind. */
export function shardFile(scope: number, kind: FileKind, hashes: string[], json: string): OutputFile {
  const bytes = Buffer.from(json);
  const hash = hashOf(bytes).slice(0, HASH_LENGTH);
  return { path: `_zeropress/${shardPath(scope, kind, hashes.push(hash) - 1, hash)}`, render: () => bytes };
}
