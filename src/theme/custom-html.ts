import { addBasePath } from './base-path.js';

export interface CustomHtml {
  headEnd?: string;
  bodyEnd?: string;
}

/** Makes the step that puts the config's `custom_html` into a page. HTML lets a page leave out both end tags. */
export function customHtmlInserter(custom: CustomHtml, base: string): (page: string) => string {
  const headEnd = addBasePath(custom.headEnd ?? '', base);
  const bodyEnd = addBasePath(custom.bodyEnd ?? '', base);
  return (page) => {
    const withHead = headEnd ? insert(page, endOfHead(page), headEnd) : page;
    return bodyEnd ? insert(withHead, endOfBody(withHead), bodyEnd) : withHead;
  };
}

function endOfHead(page: string): number {
  const end = page.search(/<\/head\s*>/i);
  return end === -1 ? page.search(/<(?:body|header|nav|main|article|div|h1|p)[\s>]/i) : end;
}

function endOfBody(page: string): number {
  const end = page.lastIndexOf('</body>');
  return end === -1 ? page.search(/<\/(?:body|html)\s*>/i) : end;
}

function insert(page: string, at: number, markup: string): string {
  return at === -1 ? page + markup : page.slice(0, at) + markup + page.slice(at);
}
