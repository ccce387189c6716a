import { escapeHtml } from '../../core/escape.js';
import { type Line, characters } from './line.js';
import type { Scope } from './scope.js';
import type { TokenSink } from './tokenizer.js';

/** Writes a line's tokens as HTML. Neighbours of one class share a span, even across white space. */
export class LineHtml implements TokenSink {
  /** The spans so far, in threes: class, start and end. */
  readonly #spans: { className: string; start: number; end: number }[] = [];
  #lastClass = '';

  token({ className }: Scope, start: number, end: number): void {
    if (!className && !this.#lastClass) return;
    while (start < end && (characters[start] as number) <= 32) start++;
    if (start === end) return;
    while ((characters[end - 1] as number) <= 32) end--;
    const last = className === this.#lastClass ? this.#spans.at(-1) : undefined;
    if (last) last.end = end;
    else if (className) this.#spans.push({ className, start, end });
    this.#lastClass = className;
  }

  /** Ends the line. */
  take(line: Line): string {
    let html = '';
    let written = 0;
    for (const { className, start, end } of this.#spans) {
      html += `${escapeHtml(line.slice(written, start))}<span class="${className}">${escapeHtml(line.slice(start, end))}</span>`;
      written = end;
    }
    this.#spans.length = 0;
    this.#lastClass = '';
    return html + escapeHtml(line.slice(written, line.length));
  }
}
