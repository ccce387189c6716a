import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { DomUtils, parseDocument } from 'htmlparser2';
import { DiagnosticError, error } from '../../core/diagnostic.js';
import { MiB } from '../../core/limits.js';
import { nameOf } from '../../core/paths.js';
import { decodeText, lineAt } from '../../core/text.js';
import { messageOf } from '../../core/thrown.js';
import { isFolder } from '../../repository/disk-paths.js';
import { DOCUMENT } from './lost-addresses.js';

/** The sitemap protocol's own limit. */
const SITEMAP_BYTES = 50 * MiB;
const NO_READERS_PAGE = /(?:^|\/)(?:\.[^/]*\/|404(?:\/index)?\.html$)/;

export interface OldAddress {
  /** Absent for a file of a built folder, whose path then starts at the site's root. */
  host?: string;
  path: string;
  /** Absolute. */
  file: string;
  line?: number;
}

/** The addresses of a built folder or a sitemap, named by an absolute path. Throws if it has none. */
export function readOldSite(path: string): OldAddress[] {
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
  const text = readText(file);
  const document = parseDocument(text, { xmlMode: true, withStartIndices: true });
  let [line, counted] = [1, 0];
  return DomUtils.getElementsByTagName('loc', document).flatMap((location): OldAddress | OldAddress[] => {
    const written = DomUtils.textContent(location).trim();
    line += lineAt(text.slice(counted, location.startIndex ?? 0), Infinity) - 1;
    counted = location.startIndex ?? 0;
    if (!URL.canParse(written, 'https://host.invalid')) throw unreadable(file, `"${written}" is not a URL`, line);
    const url = new URL(written, 'https://host.invalid');
    const isSitemap = location.parent !== null && 'name' in location.parent && location.parent.name === 'sitemap';
    if (!isSitemap) return { host: url.host, path: url.pathname, file, line };
    const listed = join(dirname(file), nameOf(url.pathname));
    if (mayBeIndex && existsSync(listed)) return readSitemap(listed, false);
    throw unreadable(file, `It lists the sitemap ${written}, which must be saved beside it`, line);
  });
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
