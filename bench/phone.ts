import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { selectAll } from 'css-select';
import { parseDocument } from 'htmlparser2';
import { decodeLeniently, isExternalUrl, splitUrl } from '../src/core/urls.js';
import { parseSrcset } from '../src/markdown/urls.js';
import { listFiles } from './files.js';

/** A phone 390 CSS pixels wide, less the page's gutters, with three pixels to each. */
const PHONE = { room: 358, density: 3 };

/** The bytes of a page's pictures. */
export interface PageWeight {
  path: string;
  pictures: number;
  originalBytes: number;
  phoneBytes: number;
}

/** The page whose original pictures weigh most, in a site that was built for the root of a host. */
export function heaviestPage(site: string): PageWeight | undefined {
  const pages = listFiles(site).filter((path) => path.endsWith('.html'));
  return pages.map((path) => weigh(site, path)).sort((a, b) => b.originalBytes - a.originalBytes)[0];
}

function weigh(site: string, path: string): PageWeight {
  const images = selectAll('.zp-content img[src]', parseDocument(readFileSync(join(site, path), 'utf8')))
    .flatMap((node) => ('attribs' in node ? [node.attribs as Record<string, string>] : []))
    .filter(({ src = '' }) => !isExternalUrl(src));
  const bytesAt = (url: string): number =>
    statSync(join(site, decodeLeniently(splitUrl(url).path)), { throwIfNoEntry: false })?.size ?? 0;
  const total = (urls: string[]): number => [...new Set(urls)].reduce((sum, url) => sum + bytesAt(url), 0);
  return {
    path,
    pictures: images.length,
    originalBytes: total(images.map(({ src = '' }) => src)),
    phoneBytes: total(images.map(chosenByPhone)),
  };
}

/** The narrowest candidate with enough pixels, or else the widest. */
function chosenByPhone({ src = '', srcset = '', sizes = '' }: Record<string, string>): string {
  const shown = Math.min(PHONE.room, Number(/(\d+)px$/.exec(sizes)?.[1] ?? Infinity));
  const candidates = parseSrcset(srcset);
  const isEnough = ({ descriptor }: { descriptor: string }): boolean => parseInt(descriptor) >= shown * PHONE.density;
  return (candidates.find(isEnough) ?? candidates.at(-1))?.url ?? src;
}
