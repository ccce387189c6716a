import { LIMITS } from '../core/limits.js';

/** The top of a page that may be front matter. Only parsing it tells a YAML block from text between two rules. */
export interface Block {
  /** As named after the opening fence, else by the fence itself. */
  language: string;
  fence: string;
  /** With a line for each line of the page above it, so that a parser's lines are the file's. */
  source: string;
  /** Where the Markdown starts. Undefined if the block is never closed. */
  end: number | undefined;
}

export function findBlock(text: string): Block | undefined {
  const start = text.search(/[^ \t\n]/);
  if (start === -1 || (start > 0 && text[start - 1] !== '\n')) return undefined;
  return text[start] === '{' ? jsonBlock(text, start) : fencedBlock(text, start);
}

function fencedBlock(text: string, start: number): Block | undefined {
  const opening = /^(---|\+\+\+)(?: ?(ya?ml|toml|json|js|javascript))?[ \t]*(?=\n)/.exec(text.slice(start));
  if (!opening) return undefined;
  const [line, fence = '', language = fence === '+++' ? 'toml' : 'yaml'] = opening;
  const closer = fence === '+++' ? /\n\+\+\+[ \t]*(?:\n|$)/g : /\n(?:-{3,}|\.\.\.)[ \t]*(?:\n|$)/g;
  closer.lastIndex = start + line.length;
  const closing = closer.exec(text);
  const body = text.slice(start + line.length, closing ? closing.index + 1 : undefined);
  return { language, fence, source: text.slice(0, start) + body, end: closing ? closer.lastIndex : undefined };
}

/** An object at the top of the page, which ends at the end of a line. */
function jsonBlock(text: string, start: number): Block | undefined {
  if (!/^\{\s*"[^"\n]*"\s*:/.test(text.slice(start, start + 1000))) return undefined;
  const block = { language: 'json', fence: '}' };
  let depth = 0;
  let isInString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (isInString && character === '\\') at++;
    else if (isInString) isInString = character !== '"' && character !== '\n';
    else if (character === '"') isInString = true;
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) {
      const rest = /^[ \t]*(?:\n|$)/.exec(text.slice(at + 1));
      return rest ? { ...block, source: text.slice(0, at + 1), end: at + 1 + rest[0].length } : undefined;
    }
  }
  return text[start + 1] === '\n' ? { ...block, source: text, end: undefined } : undefined;
}

/** Whether a block that is broken or holds no keys was meant as front matter, and is not prose after a rule. */
export function looksLikeFrontMatter({ language, source, end }: Block): boolean {
  if (language === 'toml') return /^[ \t]*[\w."-]+[ \t]*[=:]/m.test(source);
  if (language !== 'yaml') return true;
  const lines = source.slice(0, LIMITS.frontMatterBytes).split('\n');
  const isKey = (line: string): boolean => /^[ \t]*["']?[a-z_$][\w.-]*["']?[ \t]*(?::(?:\s|$)|= )/.test(line);
  const first = lines.find((line) => line.trim() !== '' && !line.startsWith('#'));
  if (first === undefined) return false;
  if (isKey(first)) return true;
  const startsAtOnce = end !== undefined && !/^\s*\n\n\S/.test(source);
  return startsAtOnce && (lines.some(isKey) || /^(?:\{\s*"|[a-z_]+:(?!\/))/.test(first));
}
