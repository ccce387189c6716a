import { create } from '../dom.js';
import type { Hit, Section } from './engine.js';
import { excerptText, mixedText } from './mixed-text.js';

const SECTIONS_A_PAGE = 3;

export function option(id: string, attributes: Record<string, string>, ...content: (Node | string)[]): HTMLElement {
  return create('a', { id: `zp-result-${id}`, role: 'option', tabindex: '-1', ...attributes }, ...content);
}

/** A page and its place in the site, with its matching sections below it. */
export function renderHit(hit: Hit, number: number): HTMLElement {
  const title = hit.meta.title ?? hit.url;
  const all = hit.sub_results ?? [];
  const isOpening = (section: Section): boolean => !section.url.includes('#') || section.title === title;
  const sections = all.filter((section) => !isOpening(section)).slice(0, SECTIONS_A_PAGE);
  const opening = all.find(isOpening);
  const excerpt = opening?.excerpt ?? (sections.length > 0 ? '' : hit.excerpt);
  const rows = [{ title, url: opening?.url ?? hit.url.replace(/#.*/, ''), excerpt }, ...sections];
  const options = rows.map((row, index) => {
    const link = option(`${number}-${index}`, { href: row.url }, mixedText('span', row.title));
    if (index === 0 && hit.meta.trail?.length) link.append(' ', renderTrail(hit.meta.trail));
    if (row.excerpt) link.append(excerptText(row.excerpt));
    return link;
  });
  // Enter should lead to the best match, which may be a section.
  options[all[0] && !isOpening(all[0]) ? 1 : 0]?.setAttribute('data-best', '');
  return create('div', { role: 'group', 'aria-label': title }, ...options);
}

function renderTrail(trail: string[]): HTMLElement {
  const steps = trail.flatMap((step) => [' › ', mixedText('span', step)]).slice(1);
  return create('span', { class: 'zp-result-trail' }, ...steps);
}
