import type { Rule } from './rule.js';
import type { Scanner } from './scanner.js';
import type { Scope } from './scope.js';

const NO_TEXT: Int32Array[] = [];

/** A rule whose `begin` has matched and whose end has not yet come. */
export class Region {
  readonly parent: Region | undefined;
  readonly rule: Rule;
  /** The scopes of its `begin` and `end`. */
  readonly scope: Scope;
  /** The nearest region around this one that lasts while a pattern matches. */
  readonly outerWhile: Region | undefined;
  contentScope: Scope;
  scanner: Scanner | undefined;
  /** The text of the groups of `begin`, if the end refers to them. */
  begin = NO_TEXT;
  /** Whether `begin` took the line feed, so that `\G` matches at the start of a line. */
  tookLineFeed = false;
  /** The line, and the position in it, of the search that found `begin`, and where `\G` matched until then. */
  lineNumber = -1;
  enteredAt = -1;
  outerAnchor = -1;

  constructor(parent: Region | undefined, rule: Rule, scope: Scope) {
    this.parent = parent;
    this.rule = rule;
    this.scope = this.contentScope = scope;
    this.outerWhile = parent?.rule.while ? parent : parent?.outerWhile;
  }

  wasEnteredAt(lineNumber: number, position: number): boolean {
    return this.lineNumber === lineNumber && this.enteredAt === position;
  }

  /** Whether the same rule was already entered at this very place. */
  repeatsOuter(): boolean {
    for (let outer = this.parent; outer?.wasEnteredAt(this.lineNumber, this.enteredAt); outer = outer.parent) {
      if (outer.rule === this.rule) return true;
    }
    return false;
  }
}
