import type { Hole } from './document.js';

export type UrlKind = Extract<Hole['kind'], 'link' | 'image' | 'media'>;

/** What an attribute's URL is for, or undefined if it holds none. */
export function urlKind(tag: string, attribute: string): UrlKind | undefined {
  switch (attribute) {
    case 'href':
      return tag === 'a' || tag === 'area' ? 'link' : tag === 'link' ? 'media' : undefined;
    case 'src':
      return tag === 'img' ? 'image' : 'media';
    case 'srcset':
      return 'image';
    case 'poster':
      return 'media';
    case 'cite':
    case 'longdesc':
      return 'link';
    default:
      return tag === 'object' && attribute === 'data' ? 'media' : undefined;
  }
}

/** In lower case, as a browser reads it: after dropping tabs, line breaks and leading controls. */
export function schemeOf(url: string): string | undefined {
  if (!url.includes(':')) return undefined;
  return /^[^!-\uffff]*([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\t\n\r]/g, ''))?.[1]?.toLowerCase();
}

export interface Candidate {
  url: string;
  /** Such as `2x`, or empty. */
  descriptor: string;
}

export function parseSrcset(srcset: string): Candidate[] {
  const candidates: Candidate[] = [];
  const next = /[^\s,]\S*/g;
  for (let match = next.exec(srcset); match; match = next.exec(srcset)) {
    const [url] = match;
    if (url.endsWith(',')) candidates.push({ url: url.replace(/(?<!,),+$/, ''), descriptor: '' });
    else {
      const comma = srcset.indexOf(',', next.lastIndex);
      const end = comma === -1 ? srcset.length : comma;
      candidates.push({ url, descriptor: srcset.slice(next.lastIndex, end).trim() });
      next.lastIndex = end;
    }
  }
  return candidates;
}
