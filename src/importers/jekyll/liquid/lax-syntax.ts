// Jekyll runs Ruby's Liquid in its lax mode, which passes over much that liquidjs refuses.

const QUOTED = /"[^"]*"|'[^']*'/g;
const WITH_EXPRESSION = /^(?:if|elsif|unless|for|assign|case|when)\s/;
const OPERAND = String.raw`(?:"[^"]*"|'[^']*'|[^\s|&=!<>])+`;
const COMPARISON = new RegExp(String.raw`^${OPERAND}(?:\s*(?:[=!<>]=|[<>]|contains\b)\s*${OPERAND})?`);

/** A tag's text, as Ruby understands it. */
export function laxTag(written: string): string {
  // The first word is the name, as in `{% capture /dev/null %}`.
  const content = written.replace(/^capture\s+[^\w\s]*([\w-]+).*/s, 'capture $1');
  if (/^(?:cycle|echo)\s/.test(content)) return withoutEscapes(content);
  if (!WITH_EXPRESSION.test(content)) return /^(?:else|end\w+)(?=\s)/.exec(content)?.[0] ?? content;
  const unbraced = outsideQuotes(content, /\{\{|\}\}/, ' ');
  const [, name, condition] = /^(if|elsif|unless)\s+(.*)/s.exec(unbraced) ?? [];
  if (condition !== undefined) return withoutEscapes(`${name} ${laxCondition(condition)}`);
  return content.startsWith('assign') ? laxFilters(unbraced) : withoutEscapes(unbraced);
}

/** What follows a pipe counts only if it names a filter. JavaScript cannot tell `2.0` from `2`, so that becomes text. */
export function laxFilters(value: string): string {
  const marked = outsideQuotes(value, /(?<![\w.-])-?\d+\.0+(?![\w.])/, (float) => `"${Number(float).toFixed(1)}"`);
  return withoutEscapes(outsideQuotes(marked, /\|(?!\s*[a-zA-Z_])(?:"[^"]*"|'[^']*'|[^|"'])*/, ''));
}

/** A backslash in a string is an ordinary character to Ruby's Liquid, and an escape to liquidjs. */
function withoutEscapes(expression: string): string {
  return expression.replace(QUOTED, (quoted) => quoted.replaceAll('\\', '\\\\'));
}

/** Brackets group nothing, and whatever follows a comparison, such as a filter or `&&`, is ignored. */
function laxCondition(written: string): string {
  const condition = outsideQuotes(written, /<>/, '!=');
  const bare = condition.replace(QUOTED, '');
  if (!/[|&()]/.test(bare) || bare.includes('..')) return condition;
  // Each quoted text is kept whole, so that an `and` in it joins nothing.
  const parts = outsideQuotes(outsideQuotes(condition, /[()]/, ' '), /\s(?=(?:and|or)\s)/, '\0').split('\0');
  const comparisons = parts.map((part) => {
    const [joiner = ''] = /^(?:and|or)\s/.exec(part) ?? [];
    const rest = part.slice(joiner.length).trim();
    return joiner + (COMPARISON.exec(rest)?.[0] ?? rest);
  });
  return comparisons.join(' ');
}

function outsideQuotes(text: string, pattern: RegExp, replacement: string | ((found: string) => string)): string {
  const replace = typeof replacement === 'string' ? (): string => replacement : replacement;
  const either = new RegExp(`${QUOTED.source}|${pattern.source}`, 'g');
  return text.replace(either, (part) => (/^["']/.test(part) ? part : replace(part)));
}
