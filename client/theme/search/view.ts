import { create } from '../dom.js';
import type { Answer, Changes } from './engine.js';
import { mixedText } from './mixed-text.js';
import { option, renderHit } from './results.js';
import { manageSelection } from './selection.js';
import type { Shell } from './shell.js';

/** What the dialog shows in each of its states. */
export class View {
  readonly list = create('div', { id: 'zp-results', class: 'zp-results', role: 'listbox', tabindex: '-1' });
  readonly selection;
  readonly clearButton;
  readonly forgetButton;
  /** The last option, while there are more results. */
  readonly more;
  private readonly recentTitle;
  private readonly changes = create('div', { class: 'zp-search-changes', 'aria-live': 'polite' });
  private readonly note = create('p');

  constructor(private readonly shell: Shell) {
    const { input, status, settings } = shell;
    const { clear = '×', recent = '', more = '…' } = settings;
    this.selection = manageSelection(input, this.list);
    this.clearButton = create('button', { type: 'button', class: 'zp-icon zp-search-clear', 'aria-label': clear });
    this.forgetButton = create('button', { type: 'button' }, clear);
    this.recentTitle = create('div', { class: 'zp-search-recent' }, recent, this.forgetButton);
    this.more = option('more', { class: 'zp-results-more' }, more);
    this.list.setAttribute('aria-label', input.placeholder);
    input.setAttribute('aria-autocomplete', 'list');
    input.setAttribute('aria-controls', this.list.id);
    input.after(this.clearButton);
    status.before(this.recentTitle, this.changes, this.list);
    status.after(this.note, keyHints(settings));
    this.show([], '', '');
  }

  showRecent(queries: string[]): void {
    const options = queries.map((query, at) =>
      option(`recent-${at}`, { 'data-query': query }, mixedText('span', query)),
    );
    const group = create('div', { role: 'group', 'aria-label': this.shell.settings.recent ?? '' }, ...options);
    if (queries.length > 0) this.show([group], '', '');
    else this.show([], '', this.shell.settings.prompt);
    this.recentTitle.hidden = queries.length === 0;
  }

  /** The results of the query before stay in sight, so that the list does not flicker with each key. */
  showLoading(): void {
    if (!this.list.querySelector('[href]')) this.show([], '', this.shell.settings.loading);
    this.list.setAttribute('aria-busy', 'true');
  }

  showFailure(): void {
    this.show([], this.shell.settings.failed ?? '', '');
  }

  showAnswer(query: string, answer: Answer): void {
    const { none = '', advice } = this.shell.settings;
    if (answer.hits.length === 0) return this.show([], none.split('{query}').join(query), advice);
    this.show(this.rowsOf(answer), this.countOf(answer), '');
    this.changes.textContent = this.describe(answer);
    this.selection.select(this.list.querySelector<HTMLElement>('[data-best]'));
  }

  /** Adds the results that are not shown yet, and leaves the reader's place in the list. */
  extend(answer: Answer): void {
    const wasAtEnd = this.selection.current() === this.more;
    this.more.remove();
    const rows = this.rowsOf(answer).slice(this.list.children.length);
    this.list.append(...rows);
    this.shell.status.textContent = this.countOf(answer);
    if (wasAtEnd) this.selection.select(rows[0]?.querySelector('a'));
  }

  private describe({ corrected = [], dropped = [] }: Changes): string {
    const { settings } = this.shell;
    const fill = (sentence = '', words: Record<string, string>): string =>
      sentence.replace(/\{(\w+)\}/g, (_, name: string) => words[name] ?? '');
    return [
      ...corrected.map(({ from, to }) => fill(settings.corrected, { typed: from, word: to })),
      ...dropped.map((word) => fill(settings.dropped, { word })),
    ].join(' ');
  }

  private rowsOf({ hits, hasMore }: Answer): HTMLElement[] {
    return [...hits.map(renderHit), ...(hasMore ? [this.more] : [])];
  }

  private countOf({ hits, hasMore }: Answer): string {
    return (this.shell.settings.count ?? '').replace('{count}', `${hits.length}${hasMore ? '+' : ''}`);
  }

  private show(rows: HTMLElement[], message: string, note = ''): void {
    const { list, shell } = this;
    list.replaceChildren(...rows);
    list.removeAttribute('aria-busy');
    list.hidden = rows.length === 0;
    list.scrollTop = 0;
    shell.input.setAttribute('aria-expanded', String(rows.length > 0));
    shell.status.textContent = message;
    this.note.textContent = note;
    this.changes.textContent = '';
    this.recentTitle.hidden = true;
    this.selection.select(undefined);
  }
}

function keyHints({ move, open, close }: DOMStringMap): HTMLElement {
  const hint = (keys: string, action: string | undefined): HTMLElement[] =>
    action ? [create('span', {}, create('kbd', {}, keys), action)] : [];
  const hints = [...hint('↑ ↓', move), ...hint('↵', open), ...hint('Esc', close)];
  return create('div', { class: 'zp-search-keys', 'aria-hidden': 'true' }, ...hints);
}
