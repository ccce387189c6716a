import { decodeLeniently, isExternalUrl, splitUrl } from '../../core/urls.js';
import { findAnchor } from '../../site/links/fragments.js';
import type { Page, PrintEntry, PrintPart, Site } from '../../site/site.js';

/** Where a page's text stands on a print page. */
interface Place {
  page: Page;
  part: PrintPart;
  id: string;
}

/** The ids that an edition's pages have on its print pages, and the links to them. */
export class Places {
  private readonly byUrl = new Map<string, Place>();

  constructor(
    private readonly site: Site,
    parts: readonly PrintPart[],
  ) {
    const taken = new Set<string>();
    for (const part of parts) {
      for (const page of pagesIn(part.entries)) {
        const stem = ['page', ...(page.key.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [])].join('-');
        let id = stem;
        for (let number = 2; taken.has(id); number++) id = `${stem}-${number}`;
        taken.add(id);
        this.byUrl.set(page.url, { page, part, id });
      }
    }
  }

  /** A page's own id never holds two hyphens in a row, so no two pages can give the same id. */
  idOf(page: Page, anchor = ''): string {
    return (this.byUrl.get(page.url)?.id ?? '') + (anchor && `--${anchor}`);
  }

  /** A link of the page `from`, as its part must write it. One that leaves the part is absolute, as a PDF needs. */
  linkTo(url: string, from: Page): string {
    const { urls } = this.site;
    const local = urls.origin !== undefined && url.startsWith(`${urls.origin}/`) ? url.slice(urls.origin.length) : url;
    const { path, fragment } = splitUrl(local);
    const place = this.byUrl.get(path || from.url);
    if (!place || place.part !== this.byUrl.get(from.url)?.part) return this.absolute(url, from);
    const [anchor = ''] = decodeLeniently(fragment.slice(1)).split(':~:');
    const summary = place.page.content?.document.summary;
    const id = summary && findAnchor(summary, anchor);
    const isBanner = place.page.content?.hasBanner && id === summary?.headings[0]?.id;
    return fragmentOf(this.idOf(place.page, isBanner ? '' : id));
  }

  /** A broken link may still be relative to its page. */
  private absolute(url: string, from: Page): string {
    const base = this.site.urls.absolute(from.url);
    return base === undefined || isExternalUrl(url) || !URL.canParse(url, base) ? url : new URL(url, base).href;
  }
}

export function fragmentOf(id: string): string {
  return `#${id.replaceAll('%', '%25')}`;
}

export function pagesIn(entries: PrintEntry[]): Page[] {
  return entries.flatMap(({ page, children }) => [...(page ? [page] : []), ...pagesIn(children)]);
}
