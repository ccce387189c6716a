import { create } from '../dom.js';
import type { Hit, Section } from './engine.js';

const SECTIONS_A_PAGE = 3;

function option({ title, url, excerpt }: Section, id: string): HTMLElement {
  const text = create('small', { dir: 'auto' });
  text.innerHTML = excerpt;
  return create('a', { id, href: url, role: 'option', tabindex: '-1' }, title, ...(excerpt ? [text] : []));
}

/** A page, with its matching sections below it. */
export function renderHit(hit: Hit, number: number): HTMLElement {
  const title = hit.meta.title ?? hit.url;
  const all = hit.sub_results ?? [];
  const isOpening = (section: Section): boolean => !section.url.includes('#') || section.title === title;
  const sections = all.filter((section) => !isOpening(section)).slice(0, SECTIONS_A_PAGE);
  const excerpt = all.find(isOpening)?.excerpt ?? (sections.length > 0 ? '' : hit.excerpt);
  const rows = [{ title, url: hit.url.replace(/#.*/, ''), excerpt }, ...sections];
  const options = rows.map((row, index) => option(row, `zp-result-${number}-${index}`));
  // Enter should lead to the best match, which may be a section.
  options[all[0] && !isOpening(all[0]) ? 1 : 0]?.setAttribute('data-best', '');
  return create('div', { role: 'group', 'aria-label': title }, ...options);
}
