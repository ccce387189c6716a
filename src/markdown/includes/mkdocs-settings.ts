import { joinPath } from '../../core/paths.js';
import type { Page } from '../page.js';
import { isFile, readFile } from './read-include.js';

/**
 * The paths that `mkdocs.yml` lists under a setting of its snippets. They are picked out of its text: every page
 * asks, and the file's Python tags are not plain YAML.
 */
export function snippetSetting(key: 'base_path' | 'auto_append', page: Page): string[] {
  const { mkdocsFolder = '' } = page.options;
  const names = ['mkdocs.yml', 'mkdocs.yaml'].map((name) => joinPath(mkdocsFolder, name));
  const config = names.find((path) => isFile(path, page));
  const text = (config && readFile(config, { file: config, line: 1 }, page)?.text) ?? '';
  if (!text.includes(key)) return [];
  const value = new RegExp(`^( *)${key}:(.*(?:\\n\\1 *- .*)*)`, 'm');
  const written = value.exec(text)?.[2]?.replace(/#.*/g, '') ?? '';
  return written.match(/(?<![^\s,"'[])[\w.][\w./-]*/g) ?? [];
}
