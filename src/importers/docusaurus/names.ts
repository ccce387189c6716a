// How Docusaurus names a page: its id, and its slug below the section's path.
import type { JsonObject } from '../../core/json.js';
import { joinPath, nameOf, parentOf } from '../../core/paths.js';
import { decodeLeniently } from '../../core/urls.js';
import { textOf } from '../../source/read-data.js';
import type { Options, Section } from './options.js';

export interface NamedPage {
  pathInFolder: string;
  frontMatter: JsonObject;
}

const EXTENSION = /\.mdx?$/i;
const DATE = /\d{4}[-/]\d\d?[-/]\d\d?/g;

/** `02-setup` is "setup", in second place. A name that starts like a date or a version has no prefix. */
export function splitNumberPrefix(name: string, section: Section): { name: string; position?: number } {
  const match = /^(?!\d+[-_.]\d)(\d+)\s*[-_.]+\s*(?=[^-_.\s])/.exec(name);
  if (!match || section.numberPrefixes === false) return { name };
  return { name: name.slice(match[0].length), position: Number(match[1]) };
}

function partsOf({ pathInFolder, frontMatter }: NamedPage, section: Section): { folder: string; name: string } {
  const strip = (name: string): string =>
    frontMatter.parse_number_prefixes === false ? name : splitNumberPrefix(name, section).name;
  return {
    folder: parentOf(pathInFolder).split('/').map(strip).join('/'),
    name: textOf(frontMatter.id) ?? strip(nameOf(pathInFolder).replace(EXTENSION, '')),
  };
}

export function docId(page: NamedPage, section: Section): string {
  const { folder, name } = partsOf(page, section);
  return folder === '' ? name : `${folder}/${name}`;
}

/** Whether a doc stands for its folder. */
export function isFolderIndex(pathInFolder: string): boolean {
  const name = nameOf(pathInFolder).replace(EXTENSION, '').toLowerCase();
  return ['index', 'readme', nameOf(parentOf(pathInFolder)).toLowerCase()].includes(name);
}

/** From the section's path, with no outer slashes. */
export function slugOf(page: NamedPage, section: Section): string {
  const written = textOf(page.frontMatter.slug);
  // Starting from the root keeps `..` from leaving it.
  const below = (folder: string, slug: string): string =>
    joinPath(folder, decodeLeniently(slug)).replace(/^(?:\.\.(?:\/|$))+/, '');
  if (written !== undefined && (written.startsWith('/') || section.type !== 'docs')) return below('', written);
  const stem = page.pathInFolder.replace(EXTENSION, '');
  if (section.type === 'pages') return stem.replace(/(?:^|\/)index$/, '');
  if (section.type === 'blog') return postSlug(stem.replace(/\/index$/, ''));
  const { folder, name } = partsOf(page, section);
  return written === undefined && isFolderIndex(page.pathInFolder) ? folder : below(folder, written ?? name);
}

/** The last date in a post's path goes first, as folders. */
function postSlug(stem: string): string {
  const date = [...stem.matchAll(DATE)].at(-1);
  if (!date) return stem;
  const words = stem.slice(date.index + date[0].length).replace(/^[-/]/, '');
  return joinPath(date[0].replaceAll('-', '/'), stem.slice(0, date.index) + words);
}

/** The addresses of a path in the site: the page's own, then any other that it was served at. */
export function addressesOf(path: string, style: Options['addresses']): [string, ...string[]] {
  if (path === '') return ['/'];
  if (style === 'file' || /\.html?$/.test(path)) return [`/${path}`];
  return style === 'both' ? [`/${path}`, `/${path}/`] : [`/${path}/`];
}
