import GithubSlugger from 'github-slugger';
import type { Element } from '../../markdown/tree/nodes.js';
import { typographicText } from '../shared/typographic-text.js';

/** GitHub's ids, but for two things: hyphens in prose were made dashes first, and a last hyphen is dropped. */
export function headingIds(): (heading: Element) => string | undefined {
  const slugger = new GithubSlugger();
  return (heading) => {
    if (heading.attributes.id || heading.origin === 'raw') return undefined;
    return slugger.slug(typographicText(heading)).replace(/-$/, '');
  };
}
