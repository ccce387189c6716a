import { create } from '../dom.js';

const MOST_MARKS = 300;
const UNMARKABLE = 'svg, math, script, style, textarea, button, mark, .language-mermaid';

/** Each marked text, and the node that it replaced. */
const replaced = new Map<Element, Text>();

/** Marks the words until a tap or Escape. It begins at `target`, and returns the first mark from there on. */
export function markWords(content: Element, words: string[], target: Element): Element | undefined {
  unmark();
  if (words.length === 0) return undefined;
  const escaped = words.toSorted((a, b) => b.length - a.length).map((word) => word.replace(/[^\w\s]/g, escape));
  const pattern = new RegExp(escaped.join('|'), 'gi');
  const texts = textsOf(content);
  const isBefore = (text: Text): boolean => !!(target.compareDocumentPosition(text) & Node.DOCUMENT_POSITION_PRECEDING);
  const matching = texts.filter((text) => text.data.search(pattern) >= 0);

  const marks: Element[] = [];
  const markAll = (some: Text[]): void => {
    for (const text of some) if (marks.length < MOST_MARKS) marks.push(...markText(text, pattern));
  };
  const before = matching.filter(isBefore);
  markAll(matching.slice(before.length));
  const [first] = marks;
  markAll(before);
  document.addEventListener('keydown', unmarkOnEscape);
  document.addEventListener('click', unmarkOnTap);
  return first;
}

function escape(character: string): string {
  return character < '\x7f' ? `\\${character}` : character;
}

function textsOf(content: Element): Text[] {
  const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  return texts;
}

function markText(text: Text, pattern: RegExp): Element[] {
  if (text.parentElement?.closest(UNMARKABLE)) return [];
  // One element takes the text's place, which keeps the layout of a flex container.
  const holder = create('span');
  let reached = 0;
  for (const { 0: word, index } of text.data.matchAll(pattern)) {
    if (isInsideWord(text.data, index, index + word.length)) continue;
    holder.append(text.data.slice(reached, index), create('mark', { class: 'zp-found' }, word));
    reached = index + word.length;
  }
  if (reached === 0) return [];
  holder.append(text.data.slice(reached));
  text.replaceWith(holder);
  replaced.set(holder, text);
  return [...holder.children];
}

/** "port" is not in "import", nor "is" in "island", but "Retry" is in "setRetryLimit". */
function isInsideWord(text: string, start: number, end: number): boolean {
  const splitsWord = (at: number): boolean => at > 0 && /^\p{LC}\p{Ll}/u.test(text.slice(at - 1, at + 1));
  return splitsWord(start) || (end - start < 4 && splitsWord(end));
}

function unmarkOnEscape(event: KeyboardEvent): void {
  if (event.key === 'Escape') unmark();
}

function unmarkOnTap({ target }: Event): void {
  // A click in the search dialog may be about to mark other words.
  if (target instanceof Element && target.closest('dialog')) return;
  // A drag to select text ends in a click too, and replacing the text would lose the selection.
  // The timer lets a link or a fold around the mark act first.
  if (getSelection()?.isCollapsed !== false) setTimeout(unmark);
}

function unmark(): void {
  for (const [holder, text] of replaced) holder.replaceWith(text);
  replaced.clear();
}
