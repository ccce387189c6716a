import type { Token } from 'markdown-it';

const OPENERS = new Set(['component_start', 'part_start']);
const CLOSERS = new Set(['component_end', 'part_end']);

export function isMarkup({ type }: Token): boolean {
  return type === 'html_block' || type === 'jsx_block';
}

/** The index of the first token from `from` on that starts a block, or the number of tokens. */
export function startOfBlock(tokens: Token[], from: number, skips: (token: Token) => boolean = () => false): number {
  let index = from;
  for (let token = tokens[index]; token; token = tokens[++index]) {
    if (levelChange(token) >= 0 && token.type !== 'softbreak' && !skips(token)) break;
  }
  return index;
}

/** The index of the token that ends a block. A tag runs to its end tag, or is a block by itself if it has none. */
export function endOfBlock(tokens: Token[], first: number): number {
  const opener = tokens[first];
  const name = opener && isMarkup(opener) ? /^\s*<([a-z][\w-]*)/i.exec(opener.content)?.[1] : undefined;
  const change = name ? tagCounter(name) : levelChange;
  let depth = 0;
  for (let index = first, token = opener; token; token = tokens[++index]) {
    depth += change(token);
    if (depth <= 0) return index;
  }
  return first;
}

function levelChange({ type, nesting }: Token): number {
  if (OPENERS.has(type)) return 1;
  return CLOSERS.has(type) ? -1 : nesting;
}

/** Counts how many more tags of this name a token opens than it closes. */
function tagCounter(name: string): (token: Token) => number {
  const starts = new RegExp(`<${name}(?![\\w-])(?![^<>]*/>)`, 'g');
  const ends = new RegExp(`</${name}\\s*>`, 'g');
  return (token) => {
    if (!isMarkup(token) && token.type !== 'inline') return 0;
    return (token.content.match(starts)?.length ?? 0) - (token.content.match(ends)?.length ?? 0);
  };
}
