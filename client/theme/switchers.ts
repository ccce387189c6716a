import { all, idOf, readingLine } from './dom.js';
import { recallList, remember } from './storage.js';

const KEY = 'zp-section';
/** The home page's note for a reader whose page is not in this language or version. It shows only as the target. */
const MISSING_NOTE = '#zp-missing';

const headings = (): HTMLElement[] => all('.zp-content :is(h2, h3, h4)[id]');

/** The last heading that the reader has passed. Near the end of a page, one that was linked to stays further down. */
function currentHeading(): HTMLElement | undefined {
  const linked = document.getElementById(idOf(location.hash));
  const line = readingLine();
  return headings().findLast((heading) => {
    const { top, height } = heading.getBoundingClientRect();
    return height > 0 && top <= (heading === linked ? innerHeight : line);
  });
}

/** The levels of the headings, which a faithful translation shares with its original. */
const pageShape = (): string => headings().reduce((shape, { tagName }) => shape + tagName, '');

function aim(link: HTMLAnchorElement): void {
  const heading = currentHeading();
  link.hash = 'missing' in link.dataset ? MISSING_NOTE : heading ? encodeURIComponent(heading.id) : '';
  if (heading) remember('sessionStorage', KEY, JSON.stringify([heading.id, pageShape(), headings().indexOf(heading)]));
}

/** A translated heading has another id, but the same place. */
function findTranslatedSection(): void {
  const [id, shape, index] = recallList('sessionStorage', KEY);
  if (id !== idOf(location.hash) || shape !== pageShape() || document.getElementById(id)) return;
  const heading = headings()[Number(index)];
  if (heading) location.replace(`#${encodeURIComponent(heading.id)}`);
}

/** A link to this page in another language or version leads to the section that is being read. */
export function keepSectionInSwitchers(): void {
  findTranslatedSection();
  for (const link of all<HTMLAnchorElement>('.zp-locales a, .zp-versions a, a[data-missing]')) {
    // Whichever way the link is then opened or copied, one of these comes first.
    for (const event of ['pointerdown', 'focus', 'click']) link.addEventListener(event, () => aim(link));
  }
}
