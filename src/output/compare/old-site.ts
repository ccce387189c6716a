import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Parser } from 'htmlparser2';
import { DiagnosticError, error } from '../../core/diagnostic.js';
import { groupBy } from '../../core/group-by.js';
import { MiB } from '../../core/limits.js';
import { nearest } from '../../core/nearest.js';
import { foldersAbove, nameOf } from '../../core/paths.js';
import { decodeText, lineAt } from '../../core/text.js';
import { messageOf } from '../../core/thrown.js';
import { isFolder } from '../../repository/disk-paths.js';
import { mayCompare } from '../../site/links/suggest.js';
import { belowBase, isServed } from '../../site/served.js';
import type { Page, Site } from '../../site/site.js';
import { DOCUMENT } from './lost-addresses.js';
import { pagesInTree } from './successors.js';
import type { Loss } from './url-removed.js';

/** A sidebar's frame, a page of search results and an index of terms: no file of the author's stands behind them. */
const GENERATORS_OWN_PAGE = /^\/(?:toc\.html|(?:search|genindex)(?:\.html|\/)?)$/;
/** Any two shorter names are near each other. */
const SHORTEST_NEAR_NAME = 5;

/** The sitemap protocol's own limit. */
const SITEMAP_BYTES = 50 * MiB;
/** The protocol and its extensions nest five elements at most. */
const DEEPEST_ELEMENT = 16;
const NO_READERS_PAGE = /(?:^|\/)(?:\.[^/]*\/|404(?:\/index)?\.html$)/;

interface OldAddress {
  /** The address's host. A file of a built folder has none, and its path starts at the site's root. */
  host?: string;
  path: string;
  /** The path is absolute. */
  file: string;
  line?: number;
}

/** One `<loc>` of a sitemap. */
interface SitemapEntry {
  written: string;
  line: number;
  /** Whether it names another sitemap, and no page. */
  isSitemap: boolean;
}

/** The addresses of a sitemap or a built folder that the site does not serve. */
export function lostFromOldSite(site: Site, path: string): Loss[] {
  const old = readOldSite(path);
  const base = oldBaseOf(site, old);
  const guess = successorGuess(site);
  return old.flatMap(({ path: urlPath, file, line }) => {
    const address = belowBase(base, urlPath);
    if (address === undefined || isServed(site, address)) return [];
    const wasGenerated = GENERATORS_OWN_PAGE.test(address);
    const successor = wasGenerated ? undefined : guess(address);
    return { addresses: [address], successor, isGuess: true, wasGenerated, place: { file, line } };
  });
}

/** The old site may have had another host or base. Then its base is the shared folder under which most is served. */
function oldBaseOf(site: Site, old: OldAddress[]): string {
  const { origin, base } = site.urls;
  if (old.some(({ host }) => host === undefined)) return '';
  const ownHost = origin && new URL(origin).host;
  if (old.some(({ host, path }) => host === ownHost && belowBase(base, path) !== undefined)) return base;
  const folders = ['', ...Array.from(foldersAbove(`${old[0]?.path.slice(1)}/page`), (folder) => `/${folder}`)];
  const servedBelow = (folder: string): number =>
    old.filter(({ path }) => isServed(site, belowBase(folder, path) ?? '/')).length;
  const shared = folders.filter((folder) => old.every(({ path }) => belowBase(folder, path) !== undefined));
  return shared.sort((a, b) => servedBelow(b) - servedBelow(a) || a.length - b.length)[0] ?? '';
}

/** The one page whose address ends in the same name, or nearly. */
function successorGuess(site: Site): (address: string) => Page | undefined {
  const lastName = (address: string): string => nameOf(address.replace(/(?:\/|\.html?)$/, '')).toLowerCase();
  const byName = groupBy(pagesInTree(site), ({ route }) => lastName(route));
  return (address) => {
    const name = lastName(address);
    const isExact = byName.has(name) || name.length < SHORTEST_NEAR_NAME || !mayCompare(site.current, byName.size);
    const near = isExact ? name : nearest(name, byName.keys());
    const [page, rival] = (near && byName.get(near)) || [];
    return rival ? undefined : page;
  };
}

/** The addresses of a built folder or a sitemap, named by an absolute path. Throws if it has none. */
function readOldSite(path: string): OldAddress[] {
  const addresses = isFolder(path) ? readFolder(path) : readSitemap(path, true);
  if (addresses.length > 0) return addresses;
  throw unreadable(path, 'It holds no address, so it would prove nothing');
}

function readFolder(folder: string): OldAddress[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll(sep, '/'))
    .filter((name) => DOCUMENT.test(name) && !NO_READERS_PAGE.test(name) && !isFolder(join(folder, name)))
    .sort()
    .map((name) => ({
      path: `/${name}`.replace(/\/index\.html$/, '/').replaceAll('%', '%25'),
      file: join(folder, name),
    }));
}

/** The sitemaps that an index lists are looked for beside it, since nothing is fetched. */
function readSitemap(file: string, mayBeIndex: boolean): OldAddress[] {
  return locationsIn(readText(file), file).flatMap(({ written, line, isSitemap }): OldAddress | OldAddress[] => {
    if (!URL.canParse(written, 'https://host.invalid')) throw unreadable(file, `"${written}" is not a URL`, line);
    const url = new URL(written, 'https://host.invalid');
    if (!isSitemap) return { host: url.host, path: url.pathname, file, line };
    const listed = join(dirname(file), nameOf(url.pathname));
    if (mayBeIndex && existsSync(listed)) return readSitemap(listed, false);
    throw unreadable(file, `It lists the sitemap ${written}, which must be saved beside it`, line);
  });
}

/** The parser mends broken XML, but a list that was cut short or runs together would prove nothing. */
function locationsIn(text: string, file: string): SitemapEntry[] {
  const entries: SitemapEntry[] = [];
  const open: string[] = [];
  let [line, counted] = [1, 0];
  const unclosed = (name: string): DiagnosticError => unreadable(file, `A <${name}> is not closed`, line);
  const parser: Parser = new Parser(
    {
      onopentagname(name) {
        if (open.at(-1) === 'loc' || open.length >= DEEPEST_ELEMENT) throw unclosed(open.at(-1) ?? name);
        line += lineAt(text.slice(counted, parser.startIndex), Infinity) - 1;
        counted = parser.startIndex;
        if (name === 'loc') entries.push({ written: '', line, isSitemap: open.at(-1) === 'sitemap' });
        open.push(name);
      },
      ontext(part) {
        const entry = entries.at(-1);
        if (entry && open.at(-1) === 'loc') entry.written += part;
      },
      onclosetag(name, isImplied) {
        open.pop();
        if (isImplied && entries.length > 0 && /^(?:loc|urlset|sitemapindex)$/.test(name)) throw unclosed(name);
      },
    },
    { xmlMode: true },
  );
  parser.end(text);
  return entries.map((entry) => ({ ...entry, written: entry.written.trim() }));
}

function readText(file: string): string {
  let text: string | undefined;
  try {
    const bytes = readFileSync(file);
    const isZipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
    text = decodeText(isZipped ? gunzipSync(bytes, { maxOutputLength: SITEMAP_BYTES }) : bytes, file, () => undefined);
  } catch (thrown) {
    throw unreadable(file, `It cannot be read (${messageOf(thrown).replace(/, \w+ '.*$/s, '')})`);
  }
  if (text === undefined) throw unreadable(file, 'It is not text');
  return text;
}

function unreadable(file: string, cause: string, line?: number): DiagnosticError {
  const message = `${cause}. "old-site" takes a sitemap file or a built folder on this machine, and fetches nothing.`;
  return new DiagnosticError(error('old-site-unreadable', message, { file, line }));
}
