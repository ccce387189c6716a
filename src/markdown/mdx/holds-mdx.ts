import { extensionOf } from '../../core/paths.js';
import type { PageState } from '../page-state.js';

/** Whether the file that is being read, the page or a part that it includes, is MDX. */
export function readsMdx(page: PageState): boolean {
  if (page.isInDocstring) return false;
  return page.mdx === 'all' || (page.mdx === 'by-name' && extensionOf(page.start.file) === 'mdx');
}

/** Which of the page's files are MDX. */
export function findMdx(page: PageState): PageState['mdx'] {
  if (page.options.syntax.holdsMdx?.(page)) return 'all';
  return extensionOf(page.file) === 'mdx' ? 'by-name' : 'none';
}
