import { joinPath, parentOf } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { filesBelow } from '../shared/files.js';
import { textAt } from './source-files.js';

const MENTION =
  /\bsite\.([\w-]+)|(\bsite\s*\[|=\s*site\s*-?%\})|\b(post_url|paginator)\b|\.(next|previous)\b|\{%-?\s*include(_relative|_cached)?\s+(\S+)/g;

/** What the Liquid of some pages, and of all that they include, may ask of the whole site. */
export class Wanted {
  private readonly tree: SourceTree;
  private readonly includesFolder: string;
  private readonly names = new Set<string>();
  private readonly seen = new Set<string>();
  private wantsAnything = false;

  constructor(tree: SourceTree, includesFolder: string) {
    this.tree = tree;
    this.includesFolder = includesFolder;
  }

  /** `name` is a key of `site`, or `neighbours` for a document's `next` and `previous`. */
  has(...names: string[]): boolean {
    return this.wantsAnything || names.some((name) => this.names.has(name));
  }

  add(name: string): void {
    this.names.add(name);
  }

  scan(first: string): void {
    const waiting = [first];
    for (let file = waiting.pop(); file !== undefined; file = waiting.pop()) {
      if (this.seen.has(file)) continue;
      this.seen.add(file);
      const text = textAt(this.tree, file);
      if (!/\{[{%]/.test(text)) continue;
      for (const [, key, isComputed, posts, neighbour, variant, included] of text.matchAll(MENTION)) {
        if (isComputed) this.wantsAnything = true;
        else if (!included) this.names.add(key ?? (posts && 'posts') ?? (neighbour && 'neighbours') ?? '');
        else if (variant === '_relative') waiting.push(...this.filesNamed(included, parentOf(first)));
        else waiting.push(...this.filesNamed(included, this.includesFolder));
      }
    }
  }

  /** A name that holds a variable may be any file of the folder before it. */
  private filesNamed(name: string, folder: string): string[] {
    if (!name.includes('{{')) return [joinPath(folder, name.replace(/-?%\}.*/, ''))];
    const parent = joinPath(folder, parentOf(name.slice(0, name.indexOf('{{'))));
    if (this.seen.has(`${parent}/`)) return [];
    this.seen.add(`${parent}/`);
    const texts = filesBelow(this.tree, parent).filter((path) =>
      /\.(?:md|markdown|html|liquid|txt)$|^[^.]*$/.test(path),
    );
    return texts.map((path) => joinPath(parent, path));
  }
}
