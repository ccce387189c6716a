import { LIMITS } from '../../core/limits.js';
import { decodeText } from '../../core/text.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { mayInclude } from '../../source/publication/includable.js';
import { withDefaults } from './defaults.js';
import type { Settings } from './settings.js';

/** Jekyll renders any file that starts with front matter, and copies every other. */
export function hasFrontMatter(tree: SourceTree, file: string): boolean {
  return tree.kind(file) === 'file' && /^\uFEFF?---[ \t]*\r?\n/.test(tree.head(file).toString('utf8', 0, 40));
}

/** A YAML file that only opens with `---`, and has no Liquid, comes out of Jekyll as it went in. */
export function isTemplate(tree: SourceTree, file: string): boolean {
  if (!hasFrontMatter(tree, file)) return false;
  const text = textAt(tree, file);
  return text === '' || /\n(?:---|\.\.\.)[ \t]*\r?$|\{[{%]/m.test(text);
}

/** `defaults` may keep back a file that has no front matter, too. */
export function isKeptBackByDefaults(path: string, settings: Settings): boolean {
  return withDefaults(path, {}, settings, 'static').published === false && settings.values.unpublished !== true;
}

/** Empty if the file is absent, out of bounds or not text. The page that needs the file reports that. */
export function textAt(tree: SourceTree, file: string): string {
  if (!mayInclude(tree, file) || tree.kind(file) !== 'file' || tree.size(file) > LIMITS.dataFileBytes) return '';
  return decodeText(tree.read(file), file, () => undefined) ?? '';
}
