import { VOID_TAGS } from '../../../markdown/tree/tags.js';

const TAG = /<!--|-->|<(\/?)([a-z][a-z\d]*)(?=[\s/>]|$)([^<>]*)/g;
const VERBATIM = new Set(['!--', 'pre', 'script', 'style', 'textarea']);
const MAX_DEPTH = 200;

export const MARKDOWN_ATTRIBUTE = /\smarkdown ?= ?["']?(?:1|block|span)\b/;

/** The raw HTML elements that are open at some point of a page. A comment counts as one. */
export class OpenTags {
  private readonly stack: { name: string; holdsMarkdown: boolean }[] = [];

  get depth(): number {
    return this.stack.length;
  }

  get innermost(): { name: string; holdsMarkdown: boolean } | undefined {
    return this.stack.at(-1);
  }

  get isVerbatim(): boolean {
    return VERBATIM.has(this.innermost?.name ?? '');
  }

  read(html: string): void {
    for (const [written, slash, name = '!--', attributes = ''] of html.matchAll(TAG)) {
      const isEnd = slash === '/' || written === '-->';
      if (this.isVerbatim && !(isEnd && name === this.innermost?.name)) continue;
      if (isEnd) {
        const index = this.stack.findLastIndex((open) => open.name === name);
        if (index !== -1) this.stack.length = index;
      } else if (this.depth < MAX_DEPTH && !isEmpty(name, attributes)) {
        this.stack.push({ name, holdsMarkdown: MARKDOWN_ATTRIBUTE.test(attributes) });
      }
    }
  }
}

/** `<a name="x">` only marks a place, and is seldom closed. */
function isEmpty(name: string, attributes: string): boolean {
  return VOID_TAGS.has(name) || attributes.endsWith('/') || (name === 'a' && /^\s+(?:name|id)=\S+$/.test(attributes));
}
