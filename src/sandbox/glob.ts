import { Minimatch } from 'minimatch';
import { joinPath } from '../core/paths.js';
import { VIRTUAL_ROOT, type Entry } from './protocol.js';
import type { TreeView } from './tree-view.js';
import { pathInTree } from './virtual-paths.js';

/** What `patterns` match from the absolute path `folder`, spelt as they spell it. One that starts with `!` takes away. */
export function glob(view: TreeView, folder: string, patterns: string[]): Entry[] {
  const compile = (pattern: string): Minimatch => new Minimatch(joinPath(pattern), { nocomment: true, nonegate: true });
  const ignored = patterns
    .filter((pattern) => pattern.startsWith('!'))
    .flatMap((pattern) => [compile(pattern.slice(1)), compile(`${pattern.slice(1)}/**`)]);
  const found = new Map<string, Entry>();
  for (const pattern of patterns.filter((each) => !each.startsWith('!'))) {
    // The folders before the first wildcard are not searched for.
    const [start = ''] = /^[^*?[{(!]*\//.exec(pattern) ?? [];
    const root = pathInTree('', start.startsWith(VIRTUAL_ROOT) ? start : `${folder}/${start}`);
    const wanted = compile(pattern.slice(start.length));
    const visit = (below: string): void => {
      for (const { name, isFolder } of view.list(joinPath(root ?? '', below)) ?? []) {
        const rest = joinPath(below, name);
        const path = start + rest;
        if (name === 'node_modules' || ignored.some((each) => each.match(joinPath(path)))) continue;
        if (wanted.match(rest)) found.set(path, { path, isFolder });
        if (isFolder && wanted.match(rest, true)) visit(rest);
      }
    };
    if (root !== undefined) visit('');
  }
  return [...found.values()];
}
