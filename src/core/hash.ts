import { createHash, hash as hashOnce } from 'node:crypto';

/** SHA-256 of the parts in order, in hexadecimal. */
export function hashOf(...parts: (string | Uint8Array)[]): string {
  if (parts.length === 1) return hashOnce('sha256', parts[0] ?? '');
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex');
}
