// Gives the scopes that VS Code's TextMate tokenizer gives, quirks included: grammars are written against it.
import { LIMITS } from '../core/limits.js';
import type { Language } from './language.js';
import { type Line, START, cutAt, put } from './line.js';
import { scopeName, textOfGroups } from './match-text.js';
import { Region } from './region.js';
import type { Capture, Rule } from './rule.js';
import type { Match, Scanner } from './scanner.js';
import type { Scope } from './scope.js';
import { descend, search, spend } from './search.js';

export interface TokenSink {
  /** Tokens come in order and cover the line. */
  token(scope: Scope, start: number, end: number): void;
}

/** Tokenizes one block of code, line after line. */
export class Tokenizer {
  readonly #language: Language;
  #region: Region;
  #sink: TokenSink | undefined;
  #lineNumber = -1;
  #emitted = START;

  constructor(language: Language) {
    this.#language = language;
    this.#region = new Region(undefined, language.rootRule, language.rootScope);
  }

  /** Throws a `RunawayError` if the line takes too many steps. */
  tokenize(line: Line, sink: TokenSink): void {
    this.#sink = sink;
    this.#lineNumber++;
    this.#emitted = START;
    search.stepsLeft = LIMITS.highlightLineSteps;
    search.depth = 0;

    let position = START;
    let anchor = this.#region.tookLineFeed ? START : -1;
    const lasting: Region[] = [];
    const innermost = this.#region.rule.while ? this.#region : this.#region.outerWhile;
    for (let region = innermost; region; region = region.outerWhile) lasting.push(region);
    for (let region; (region = lasting.pop());) {
      const match = this.#find(this.#language.whileScanner(region.rule), region, position, anchor);
      if (!match) {
        this.#region = region.parent ?? region;
        break;
      }
      this.#emit(region.contentScope, match.start);
      this.#emitMatch(match, region.rule.closingCaptures, region, region.contentScope);
      position = anchor = match.end;
    }
    this.#region = this.#scan(this.#region, position, line.end, anchor);
  }

  /** Returns the region that is open at `end`. Where a grammar stops advancing, the rest of the line is one token. */
  #scan(region: Region, position: number, end: number, anchor: number): Region {
    for (;;) {
      region.scanner ??= this.#language.scanner(region.rule, region.contentScope);
      const match = this.#find(region.scanner, region, position, anchor);
      if (!match) break;
      const { rule } = match;
      const stalled = match.end === position;
      this.#emit(region.contentScope, match.start);

      if (!rule) {
        this.#emitMatch(match, region.rule.closingCaptures, region, region.scope);
        if (stalled && region.wasEnteredAt(this.#lineNumber, position)) {
          region.contentScope = region.scope;
          region.scanner = undefined;
          break;
        }
        anchor = region.lineNumber === this.#lineNumber ? region.outerAnchor : -1;
        region = region.parent ?? region;
      } else if (rule.end || rule.while) {
        const inner = this.#enter(region, rule, region.contentScope.push(scopeName(rule.name, match)), position);
        inner.outerAnchor = anchor;
        inner.tookLineFeed = match.end === end;
        if (rule.quotesBegin) inner.begin = textOfGroups(match);
        this.#emitMatch(match, rule.captures, inner, inner.scope);
        inner.contentScope = inner.scope.push(scopeName(rule.contentName, match));
        if (stalled && inner.repeatsOuter()) break;
        anchor = match.end;
        region = inner;
      } else {
        this.#emitMatch(match, rule.captures, region, region.contentScope.push(scopeName(rule.name, match)));
        if (stalled) {
          region = region.parent ?? region;
          break;
        }
      }
      position = match.end;
    }
    this.#emit(region.contentScope, end);
    return region;
  }

  #find(scanner: Scanner, region: Region, position: number, anchor: number): Match | undefined {
    spend(1);
    search.anchor = position === anchor ? anchor : -1;
    search.atTextStart = this.#lineNumber === 0 && position === START;
    search.begin = region.begin;
    return scanner.find(position);
  }

  #enter(parent: Region, rule: Rule, scope: Scope, position: number): Region {
    const region = new Region(parent, rule, scope);
    region.lineNumber = this.#lineNumber;
    region.enteredAt = position;
    return region;
  }

  #emitMatch(match: Match, captures: Capture[], region: Region, scope: Scope): void {
    let open: OpenCapture | undefined;
    for (let index = 0; index < captures.length; index++) {
      const { group, name, contentName, rule } = captures[index] as Capture;
      const start = match.groups[group * 2];
      const end = match.groups[group * 2 + 1];
      if (start === undefined || end === undefined || start === end) continue;
      if (start > match.end) break;
      for (; open && open.end <= start; open = open.outer) this.#emit(open.scope, open.end);
      this.#emit(open?.scope ?? scope, start);
      if (!rule) {
        open = { scope: (open?.scope ?? scope).push(scopeName(name, match)), end, outer: open };
        continue;
      }
      const inner = scope.push(scopeName(name, match)).push(scopeName(contentName, match));
      const hidden = cutAt(end);
      descend();
      this.#scan(this.#enter(region, rule, inner, start), start, end, -1);
      search.depth--;
      put(end, hidden);
    }
    for (; open; open = open.outer) this.#emit(open.scope, open.end);
    this.#emit(scope, match.end);
  }

  #emit(scope: Scope, end: number): void {
    if (end <= this.#emitted) return;
    this.#sink?.token(scope, this.#emitted, end);
    this.#emitted = end;
  }
}

interface OpenCapture {
  scope: Scope;
  end: number;
  outer: OpenCapture | undefined;
}
