export interface Selector {
  /** A pattern for the scopes of a place, each between spaces. */
  source: string;
  /** -1 to come before the rules of that place, 0 or 1 to come after them. */
  priority: number;
}

/** Reads the scope selectors that say where an injection applies, such as `L:text.html -comment, source.js`. */
export function parseSelectors(text: string): Selector[] {
  const tokens: string[] = text.match(/[LR]:|[\w.:][\w.:-]*|[,|()-]/g) ?? [];
  const take = (pattern: RegExp): string | undefined => (pattern.test(tokens[0] ?? '') ? tokens.shift() : undefined);

  function operand(): string | undefined {
    if (take(/^-/)) return `(?!${operand() ?? ''})`;
    if (take(/^\(/)) {
      const alternatives = [conjunction()];
      while (take(/^[,|]/)) if (!/^[,|]/.test(tokens[0] ?? '')) alternatives.push(conjunction());
      take(/^\)/);
      return `(?:${alternatives.join('|')})`;
    }
    const path: string[] = [];
    for (let name; (name = take(/^[\w.:]/));) path.push(` ${name.replaceAll('.', '\\.')}(?=[. ])`);
    // Each step commits to the outermost scope that fits, which keeps the search linear.
    return path.length > 0 ? `(?=${path.map((step) => `(?:(?!${step}).)*${step}`).join('')})` : undefined;
  }

  function conjunction(): string {
    const first = operand();
    return first === undefined ? '' : first + conjunction();
  }

  const selectors: Selector[] = [];
  do {
    const side = take(/^[LR]:$/);
    selectors.push({ priority: side === 'L:' ? -1 : side ? 1 : 0, source: `^${conjunction()}` });
  } while (take(/^,/) && tokens.length > 0);
  return selectors;
}
