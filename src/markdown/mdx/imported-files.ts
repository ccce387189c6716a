import { posix } from 'node:path';
import type { Expression } from 'acorn';
import { joinPath, parentOf } from '../../core/paths.js';
import { asKind, textAttributes, type ComponentTag } from '../components/component-tag.js';
import type { Component } from '../components/component.js';
import { isConfigured } from '../components/read-component.js';
import type { SourceLine } from '../document.js';
import { findInclude, withInclude, type IncludeRequest } from '../includes/read-include.js';
import { fenced, recordExpansion } from '../includes/whole-markdown.js';
import type { PageState } from '../page-state.js';
import { scopeOf } from './scope.js';

const RAW = /^!*raw-loader[^!]*!|\?raw$/;
const MARKDOWN = /\.(?:mdx?|markdown)$/i;
const ASSET = /\.(?:apng|avif|csv|docx?|gif|ico|jpe?g|mov|mp[34]|ogg|pdf|png|svg|wav|webm|webp|xlsx?|zip)$/i;
/** The usual names for a project's folder, or for its `src`. */
const ALIAS = /^(?:@site|[@~])?\//;

/** The Markdown file that a tag's name was imported from, if it was. */
export function importedMarkdown(name: string, { file }: SourceLine, page: PageState): IncludeRequest | undefined {
  const imported = scopeOf(file, page).imports.get(name);
  if (!imported || !MARKDOWN.test(imported.from) || RAW.test(imported.from)) return undefined;
  return /^(?:default|Content)$/.test(imported.name) ? requestFor(imported.from, file, page) : undefined;
}

/** What a bundler makes of a file: the text of a raw import, or the address of a picture or a download. */
export function importedValue(specifier: string, place: SourceLine, page: PageState): string | undefined {
  const path = specifier.replace(/^.*!|\?.*$/g, '');
  if (!RAW.test(specifier)) return ASSET.test(path) ? addressOf(path, place.file, page) : undefined;
  const request = requestFor(path, place.file, page);
  return request && withInclude(request, place, page, ({ parts }) => parts[0]?.text);
}

/** A bundler makes a component of an imported SVG. Here its tag shows the file as a picture. */
export function importedPicture(tag: ComponentTag, page: PageState): Component | undefined {
  const from = tag.imported?.from ?? '';
  const isSvg = /\.svg(?:\?(?:react|component))?$/i.test(from) && !RAW.test(from);
  const src = isSvg && !isConfigured(tag.name, page) ? importedValue(from, tag.place, page) : undefined;
  const { title = '', alt = title, 'aria-label': label = alt } = textAttributes(tag);
  return src === undefined ? undefined : asKind('image', tag, { src, alt: label });
}

export function isRawImport(
  value: Expression | string | true | undefined,
  { file }: SourceLine,
  page: PageState,
): boolean {
  if (typeof value !== 'object' || value.type !== 'Identifier') return false;
  return RAW.test(scopeOf(file, page).imports.get(value.name)?.from ?? '');
}

/** Puts imported code in place of its tag or expression in the page's Markdown copy. */
export function copyAsFence(source: string, code: string, language: string, place: SourceLine, page: PageState): void {
  const [written = '', ...more] = source.split('\n');
  const passages = [{ text: `\n${fenced(code, language)}\n` }];
  recordExpansion(place, { written, moreLines: more.length, passages }, page);
}

/** Undefined for a file of a package. */
function requestFor(path: string, file: string, page: PageState): IncludeRequest | undefined {
  if (path.startsWith('.')) return { path, folders: [parentOf(file)], isLenient: true };
  const resolved = page.options.syntax.resolveImport?.(path, page);
  if (resolved !== undefined) return { path: resolved, folders: [''], isLenient: true };
  return ALIAS.test(path) ? { path: path.replace(ALIAS, ''), folders: foldersAbove(file), isLenient: true } : undefined;
}

function foldersAbove(file: string): string[] {
  return file === '' ? [] : [parentOf(file), ...foldersAbove(parentOf(file))];
}

/** As a link from `file`. */
function addressOf(path: string, file: string, page: PageState): string | undefined {
  const request = requestFor(path, file, page);
  if (!request) return undefined;
  const [folder = '', ...others] = request.folders;
  const found = others.length === 0 ? joinPath(folder, request.path) : findInclude(request, page);
  const address = found === undefined ? path : posix.relative(`/${parentOf(file)}`, `/${found}`);
  return address.replace(/[#%?]/g, encodeURIComponent);
}
