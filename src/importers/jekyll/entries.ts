import { isMarkdown, joinPath, nameOf, pathWithin } from '../../core/paths.js';
import { textOf } from '../../source/read-data.js';
import type { Collection, Settings } from './settings.js';

// Paths here start from the source folder.

export const POST_NAME = /^(\d{2,4}-\d{1,2}-\d{1,2})-(.*)\.[^.]+$/;

const DEFAULT_EXCLUDES = 'gemfiles Gemfile node_modules vendor/bundle/ vendor/cache/ vendor/gems/ vendor/ruby/'.split(
  ' ',
);
/** Hosts read these, and a folder with no generator has always published them. */
const HOST_FILES = new Set(['_redirects', '_headers', '.well-known']);

/** A `_posts` folder may lie in any folder, which then names a category. */
export function collectionOf(path: string, settings: Settings): Collection | undefined {
  const segments = pathWithin(settings.collectionsFolder, path)?.split('/').slice(0, -1) ?? [];
  const [first = ''] = segments;
  const named = first.startsWith('_') ? settings.collections.get(first.slice(1)) : undefined;
  return named ?? (segments.includes('_posts') ? settings.collections.get('posts') : undefined);
}

export function isHtml(path: string): boolean {
  return /\.html?$/i.test(path);
}

/** Jekyll reads more extensions as Markdown than we do. */
export function isMarkdownName(path: string): boolean {
  return isMarkdown(path) || /\.(?:mkdown|mkdn|mkd)$/i.test(path);
}

/** Why Jekyll does not read the file at all. */
export function whyUnread(path: string, settings: Settings): string | undefined {
  const { includes } = settings;
  const excludes = [...settings.excludes, ...DEFAULT_EXCLUDES];
  if (includes.includes(path)) return undefined;
  if (/^_config[^/]*\.(?:ya?ml|toml)$/.test(path)) return "it is Jekyll's config";
  if (pathWithin(textOf(settings.values.destination)?.replace(/^\.\/|\/$/g, '') ?? '_site', path) !== undefined) {
    return "it is Jekyll's output";
  }

  const collection = collectionOf(path, settings);
  let entry = '';
  for (const name of path.split('/')) {
    entry = entry ? `${entry}/${name}` : name;
    const slashed = entry === path ? entry : `${entry}/`;
    // In a collection, Jekyll matches from the folder of the collections too.
    const starts = collection && settings.collectionsFolder ? [0, settings.collectionsFolder.length + 1] : [0];
    const matches = (pattern: string): boolean =>
      !includes.includes(pattern) &&
      starts.some((start) => matchesEntry(pattern, entry.slice(start), slashed.slice(start)));
    const excluding = excludes.find(matches);
    if (excluding !== undefined) return `Jekyll's "exclude" has "${excluding}"`;
    if (!/^[._#~]|[~.]$/.test(name) || HOST_FILES.has(entry)) continue;
    const isCollection = collection && (name === `_${collection.name}` || pathWithin(entry, collection.folder));
    const isIncluded = includes.some(
      (pattern) => matchesEntry(pattern, name, `${name}/`) || joinPath(pattern) === entry,
    );
    if (isCollection || isIncluded) continue;
    return name === '_drafts' ? 'it is in "_drafts"' : `Jekyll does not publish a name such as "${name}"`;
  }
  return undefined;
}

/** Why Jekyll does not publish the file, as far as its path tells. */
export function whyWithheld(path: string, settings: Settings): string | undefined {
  const collection = collectionOf(path, settings);
  if (collection && !collection.hasOutput) return `the collection "${collection.name}" has no "output: true"`;
  const isPost = POST_NAME.test(nameOf(path)) && (isMarkdownName(path) || isHtml(path));
  if (collection?.name === 'posts' && !isPost) return 'it is in "_posts", and is not named as YYYY-MM-DD-title.md';
  return whyUnread(path, settings) ?? (/\.s[ac]ss$/i.test(path) ? 'it is a Sass source' : undefined);
}

/** As in Jekyll, a pattern also matches whatever starts with it. */
function matchesEntry(written: string, entry: string, slashed: string): boolean {
  const pattern = written.replace(/^\.?\//, '');
  return pattern !== '' && (slashed.startsWith(pattern) || matchesWildcards(pattern, entry));
}

const PIECE = /\[[^\]]+\]|\\?./gsu;

/** Ruby's `fnmatch`, in which `*` also crosses folders. It returns to the last star only, so no pattern is slow. */
function matchesWildcards(pattern: string, path: string): boolean {
  if (!/[*?[\\]/.test(pattern)) return pattern === path;
  const pieces = pattern.match(PIECE) ?? [];
  const characters = [...path];
  let [piece, at] = [0, 0];
  let star: { piece: number; at: number } | undefined;
  while (at < characters.length) {
    if (pieces[piece] === '*') star = { piece: ++piece, at };
    else if (accepts(pieces[piece], characters[at] ?? '')) [piece, at] = [piece + 1, at + 1];
    else if (star) [piece, at] = [star.piece, ++star.at];
    else return false;
  }
  return pieces.slice(piece).every((rest) => rest === '*');
}

function accepts(piece: string | undefined, character: string): boolean {
  if (piece?.startsWith('\\')) return piece.slice(1) === character;
  if (piece === undefined || piece.length < 3) return piece === '?' || piece === character;
  const isNegated = piece[1] === '!' || piece[1] === '^';
  const ranges = [...piece.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gu)];
  return isNegated !== ranges.some(([, first = '', last = first]) => character >= first && character <= last);
}
