import { isAbsolute, relative, sep } from 'node:path';

/** Whether the absolute `path` is `folder` or lies below it. */
export function folderHolds(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
