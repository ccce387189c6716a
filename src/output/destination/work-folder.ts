import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { OWNER } from './owner.js';

/** One build's hidden folder beside the destination. It is on the same disk, so every move is a rename. */
export interface WorkFolder {
  owner: string;
  destination: string;
  root: string;
  /** The site being written. */
  next: string;
  /** The last site, whole. It exists only during a swap, or after one that was interrupted. */
  previous: string;
  /** What is being deleted, and so may be incomplete. */
  trash: string;
  /** A folder that holds one file, named for the owner. Moved to `lock`, it is the lock. */
  key: string;
  lock: string;
}

export function workFolderOf(destination: string, owner: string): WorkFolder {
  const start = join(dirname(destination), prefixOf(destination));
  const root = start + owner;
  const [next, previous, trash, key] = [
    join(root, 'next'),
    join(root, 'previous'),
    join(root, 'trash'),
    join(root, 'key'),
  ];
  return { owner, destination, root, next, previous, trash, key, lock: `${start}lock` };
}

export function createWorkFolder(work: WorkFolder): void {
  mkdirSync(work.next, { recursive: true });
  mkdirSync(work.key);
  writeFileSync(join(work.key, work.owner), '');
  writeFileSync(join(work.root, '.gitignore'), '*\n');
}

/** The folders of other builds of the same destination, running or not. */
export function otherWorkFolders({ destination, owner: own }: WorkFolder): WorkFolder[] {
  const prefix = prefixOf(destination);
  return readdirSync(dirname(destination), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name.startsWith(prefix))
    .map(({ name }) => name.slice(prefix.length))
    .filter((owner) => OWNER.test(owner) && owner !== own)
    .map((owner) => workFolderOf(destination, owner));
}

function prefixOf(destination: string): string {
  return `.zeropress-${basename(destination)}-`;
}
