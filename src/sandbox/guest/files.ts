// Node's `fs`, for reading. Whatever would write is a stand-in.
import { ask, request } from './host.js';
import { fileURLToPath, resolvePath } from './paths.js';
import { isUnknown, standIn, withStandIns } from './stand-in.js';

interface ListOptions {
  withFileTypes?: boolean;
  recursive?: boolean;
}

let hasMissed = false;

export function missedFile(): boolean {
  return hasMissed;
}

function absolute(path: unknown): string {
  return resolvePath(fileURLToPath(path));
}

function missing(path: string): unknown {
  if (request.isLenient || isUnknown(path)) return standIn(isUnknown(path) ? 'fs' : path);
  hasMissed = true;
  throw Object.assign(new Error(`ENOENT: no such file or directory, '${path}'`), { code: 'ENOENT' });
}

function describe(isFolder: boolean): object {
  return { isFile: () => !isFolder, isDirectory: () => isFolder, isSymbolicLink: () => false };
}

function readFileSync(path: unknown): unknown {
  return ask('read', absolute(path)) ?? missing(absolute(path));
}

function statSync(path: unknown, options?: { throwIfNoEntry?: boolean }): unknown {
  const kind = ask('kind', absolute(path));
  if (kind) return withStandIns('fs', describe(kind === 'folder'));
  return options?.throwIfNoEntry === false ? undefined : missing(absolute(path));
}

function readdirSync(path: unknown, options?: ListOptions): unknown {
  const root = absolute(path);
  if (ask('kind', root) !== 'folder') return missing(root);
  const found: unknown[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const { name, isFolder } of ask('list', folder) ?? []) {
      const entry = { name, path: folder, parentPath: folder, ...describe(isFolder) };
      found.push(options?.withFileTypes ? entry : `${folder}/${name}`.slice(root.length + 1));
      if (isFolder && options?.recursive) folders.push(`${folder}/${name}`);
    }
  }
  return found;
}

function existsSync(path: unknown): boolean {
  return ask('kind', absolute(path)) !== null;
}

function promised<Args extends unknown[]>(read: (...args: Args) => unknown): (...args: Args) => Promise<unknown> {
  return (...args) => new Promise((resolve) => resolve(read(...args)));
}

const promises = {
  readFile: promised(readFileSync),
  readdir: promised(readdirSync),
  stat: promised(statSync),
  lstat: promised(statSync),
  access: promised(statSync),
};

export const promisesModule = withStandIns('fs', promises);

export const fsModule = withStandIns('fs', {
  ...promises,
  readFileSync,
  readdirSync,
  existsSync,
  statSync,
  lstatSync: statSync,
  accessSync: statSync,
  realpathSync: absolute,
  promises: promisesModule,
});
