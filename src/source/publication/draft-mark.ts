import { LIMITS } from '../../core/limits.js';
import { isMarkdown } from '../../core/paths.js';

const FRONT_MATTER = /^\s*(?:<!--[^]*?-->\s*)?(---|\+\+\+)[^\n]*\n([^]*?)\n\1/;
const OPENING_FENCE = /^\ufeff?(?:---|\+\+\+)[ \t]*\r?\n/;
const DRAFT_LINE = /^(?:draft\s*[:=](?!\s*["']?(?:false|no)\b)|published\s*[:=]\s*false|status\s*[:=]\s*["']?draft)/im;

export interface FileReader {
  head: () => Buffer;
  read: () => Buffer;
}

/** A quick look at a file that is copied and never parsed. Pages are judged by `readStatus`. */
export function isDraft(path: string, { head, read }: FileReader): boolean {
  if (!mayHaveFrontMatter(path, head())) return false;
  const text = new TextDecoder().decode(read().subarray(0, LIMITS.frontMatterBytes));
  return DRAFT_LINE.test(FRONT_MATTER.exec(text)?.[2] ?? '');
}

/** Pages in other formats have front matter too. In YAML, the same fences only part documents. */
function mayHaveFrontMatter(path: string, head: Buffer): boolean {
  return isMarkdown(path) || (!/\.ya?ml$/i.test(path) && OPENING_FENCE.test(head.toString('utf8', 0, 16)));
}
