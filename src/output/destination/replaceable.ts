import { lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { refusal } from './faults.js';

/** The folder that marks a site as ours. */
export const MARKER = '_zeropress';

/** What a host needs, and what a file manager leaves in any folder that it shows. */
const ALLOWED_IN_EMPTY = /^(?:\.git|\.gitkeep|CNAME|\.nojekyll|\.DS_Store|\._.*|[Tt]humbs\.db|[Dd]esktop\.ini)$/;
const GENERATOR_TAG = /<meta\s(?=[^<>]*\bname=["']?generator\b)[^<>]*\bcontent=["']?ZeroPress\b/i;

/** Refuses what cannot be swapped by a rename. */
export function assertMovable(destination: string): void {
  const found = statSync(destination, { throwIfNoEntry: false });
  if (!found) return;
  if (!found.isDirectory()) {
    throw refusal('The destination is a file. Remove it, or choose a folder as the destination.', destination);
  }
  if (dirname(destination) === destination || found.dev !== statSync(dirname(destination)).dev) {
    const message =
      'The destination is a mount point, which cannot be replaced in one step. Choose a folder inside it.';
    throw refusal(message, destination);
  }
}

/** Refuses a destination whose replacement would lose something that no build made. */
export function assertReplaceable(destination: string): void {
  if (!statSync(destination, { throwIfNoEntry: false })) return;
  const others = readdirSync(destination).filter((name) => !ALLOWED_IN_EMPTY.test(name));
  if (others.length > 0 && !isZeroPressSite(destination)) {
    const names = others.sort().slice(0, 3).join(', ') + (others.length > 3 ? ` and ${others.length - 3} more` : '');
    const message =
      `The destination is not a ZeroPress site, and a build would delete what it holds (${names}). ` +
      'Empty it yourself, or choose another destination.';
    throw refusal(message, destination);
  }
  const nested = findNestedRepository(destination);
  if (nested !== undefined) {
    const message =
      `The destination holds a git repository, "${relative(destination, nested)}", which a build would delete. ` +
      'Move it out, or choose another destination.';
    throw refusal(message, destination);
  }
}

function isZeroPressSite(folder: string): boolean {
  if (lstatSync(join(folder, MARKER), { throwIfNoEntry: false })?.isDirectory()) return true;
  const index = join(folder, 'index.html');
  return (
    lstatSync(index, { throwIfNoEntry: false })?.isFile() === true && GENERATOR_TAG.test(readFileSync(index, 'utf8'))
  );
}

function findNestedRepository(root: string): string | undefined {
  const folders = [root];
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.name === '.git' && folder !== root) return folder;
      if (entry.name !== '.git' && entry.isDirectory()) folders.push(join(folder, entry.name));
    }
  }
  return undefined;
}
