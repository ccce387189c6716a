import { escapeHtml } from '../core/escape.js';
import { type Line, START, kinds } from './line.js';
import type { Scope } from './scope.js';
import type { TokenSink } from './tokenizer.js';

const SPACE = 32;
const ENTITIES = Array.from({ length: 256 }, (_, code) => escapeHtml(String.fromCharCode(code)));
const ESCAPED = Uint8Array.from(ENTITIES, (entity) => Number(entity.length > 1));

/** Writes a line's tokens as HTML. Neighbours of one class share a span, even across white space. */
export class LineHtml implements TokenSink {
  readonly #line: Line;
  #html = '';
  #written = START;
  /** The class of the last token that is not blank, and where that token ends. */
  #className = '';
  #end = START;

  constructor(line: Line) {
    this.#line = line;
  }

  token({ className }: Scope, start: number, end: number): void {
    while (start < end && (kinds[start] as number) <= SPACE) start++;
    if (start === end) return;
    while ((kinds[end - 1] as number) <= SPACE) end--;
    if (className !== this.#className) {
      if (this.#className) this.#write(this.#end, '</span>');
      if (className) this.#write(start, `<span class="${className}">`);
      this.#className = className;
    }
    this.#end = end;
  }

  finish(): string {
    if (this.#className) this.#write(this.#end, '</span>');
    this.#write(this.#line.end, '');
    return this.#html;
  }

  /** The text up to `end`, then `tag`. Calling `escapeHtml` on each piece would double the cost. */
  #write(end: number, tag: string): void {
    let start = this.#written;
    for (let at = start; at < end; at++) {
      const kind = kinds[at] as number;
      if (ESCAPED[kind] === 0) continue;
      this.#html += this.#line.slice(start, at) + (ENTITIES[kind] as string);
      start = at + 1;
    }
    this.#html += this.#line.slice(start, end) + tag;
    this.#written = end;
  }
}
