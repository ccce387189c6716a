import type { Diagnostic, Place } from '../core/diagnostic.js';
import type { AuditFacts } from '../markdown/document.js';
import type { Content, Page, Site } from '../site/site.js';

/** A published Markdown page of the working tree, in its own language. */
export interface AuditedPage {
  page: Page;
  content: Content;
  facts: AuditFacts;
}

export interface Rule {
  /** Its diagnostics' code, and its key in the config's `checks`. */
  name: string;
  check(pages: AuditedPage[], site: Site): Iterable<Diagnostic>;
}

/** Where a page's title is written, or else its first line. */
export function titlePlace({ file, document, title }: Content): Place {
  const { frontMatter, headings } = document.summary;
  return {
    file,
    line: frontMatter.lines['/title'] ?? headings.find((heading) => heading.text === title && !heading.file)?.line ?? 1,
  };
}
