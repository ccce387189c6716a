// What happens once a result is chosen: its words are marked on its page, and the first of them is brought into view.
import { all, idOf } from '../dom.js';
import { recall, remember } from '../storage.js';
import { HANDOVER, type Handover } from './handover.js';
import { markWords } from './page-marks.js';

/** Opens the tabs around an element. The page's own script has them. */
export type Reveal = (element: Element) => void;

const SHORTEST_WORD = 4;

/** Called just before the browser follows the link. */
export function land(link: HTMLAnchorElement, query: string, click: Event, reveal: Reveal): void {
  const words = wordsOf(link, query);
  if (!isThisPage(link.pathname)) {
    return remember('sessionStorage', HANDOVER, JSON.stringify({ path: link.pathname, words } satisfies Handover));
  }
  // A link to the very address that is open would add nothing to the history, and Back would leave the page.
  if (link.hash === '' || link.hash === location.hash) {
    click.preventDefault();
    addHistoryEntry(link.href);
    (targetOf(link.hash) ?? document.body).scrollIntoView();
  }
  setTimeout(() => show(words, reveal));
}

/** Between two entries with one address, a browser goes back to the fragment and not to the place left. */
function addHistoryEntry(url: string): void {
  history.replaceState({ zpPlaceLeft: scrollY }, '');
  history.pushState(null, '', url);
  addEventListener('popstate', returnToPlaceLeft);
}

function returnToPlaceLeft({ state }: PopStateEvent): void {
  const top = (state as { zpPlaceLeft?: number } | null)?.zpPlaceLeft;
  if (top === undefined) return;
  history.replaceState(null, '');
  requestAnimationFrame(() => scrollTo({ top, behavior: 'instant' }));
}

export function markHandedOver(reveal: Reveal): void {
  const { path = '', words = [] } = JSON.parse(recall('sessionStorage', HANDOVER) || '{}') as Partial<Handover>;
  remember('sessionStorage', HANDOVER, '');
  if (isThisPage(path)) show(words, reveal);
}

/** A host may serve one page under several spellings of its path. */
function isThisPage(path: string): boolean {
  const plain = (spelling: string): string => spelling.replace(/(?:\/index)?\.html$|\/$/, '');
  return plain(path) === plain(location.pathname);
}

/** The matches as the page spells them, which its excerpts show, and the query's words that its title has. */
function wordsOf(link: HTMLAnchorElement, query: string): string[] {
  const matches = all('mark', link.parentElement ?? link).map((mark) => mark.textContent ?? '');
  const title = link.firstChild?.textContent?.toLowerCase() ?? '';
  const inTitle = (text: string): boolean => title.includes(text.toLowerCase());
  const pieces = (text: string): string[] => text.split(/[\s.]+/).filter(({ length }) => length >= SHORTEST_WORD);
  return [...new Set([...matches, ...matches.flatMap(pieces), ...[query, ...pieces(query)].filter(inTitle)])];
}

function show(words: string[], reveal: Reveal): void {
  const content = document.querySelector('.zp-content');
  if (!content) return;
  const target = targetOf(location.hash) ?? content;
  const first = markWords(content, words, target);
  if (!first || !isInSectionOf(target, first, content)) return;
  reveal(first);
  for (const fold of all<HTMLDetailsElement>('details', content)) fold.open ||= fold.contains(first);
  // Measured from the target, since the page may still be on its way there.
  const distance = first.getBoundingClientRect().bottom - target.getBoundingClientRect().top;
  if (distance > 0.7 * innerHeight) first.scrollIntoView({ block: 'center' });
}

function targetOf(hash: string): Element | undefined {
  const id = idOf(hash);
  return id ? (document.getElementById(id) ?? document.getElementsByName(id)[0]) : undefined;
}

function isInSectionOf(target: Element, mark: Element, content: Element): boolean {
  const follows = (a: Element, b: Element): boolean =>
    a.compareDocumentPosition(b) === Node.DOCUMENT_POSITION_FOLLOWING;
  const startsAfter = (heading: Element): boolean => target === content || follows(target, heading);
  return !all('h2, h3, h4, h5, h6', content).some((heading) => startsAfter(heading) && follows(heading, mark));
}
