import { quote } from '../../core/data/quote.js';
import { notice, warning, type Diagnostic } from '../../core/diagnostic.js';
import { LIMITS } from '../../core/limits.js';
import { isMarkdown, isNotebook } from '../../core/paths.js';
import type { FrontMatter } from '../front-matter-types.js';
import { Field } from '../meta/field.js';
import { originalOf } from './secrets.js';

/** `withheld` is a page that may be a draft. It is never published, not even under `drafts`. */
export type PageStatus =
  { status: 'published' | 'draft'; said?: Diagnostic } | { status: 'withheld'; reason: string; said: Diagnostic };

const FRONT_MATTER = /^\s*(?:<!--[^]*?-->\s*)?(---|\+\+\+)[^\n]*\n([^]*?)\n\1/;
const OPENING_FENCE = /^\ufeff?(?:---|\+\+\+)[ \t]*\r?\n/;
const DRAFT_LINE = /^(?:draft\s*[:=](?!\s*["']?(?:false|no)\b)|published\s*[:=]\s*false|status\s*[:=]\s*["']?draft)/im;
/** A cell's text is a string or a list of them. A pattern also finds it in a notebook that is not valid JSON. */
const CELL_SOURCE = /"source"\s*:\s*(?:\[(?:\s*"(?:[^"\\]|\\.){0,9999}"\s*,?){0,999}|"(?:[^"\\]|\\.){0,9999})/g;

export interface FileReader {
  head: () => Buffer;
  read: () => Buffer;
}

/** Whether front matter keeps its page back. A key in another case, or a value that is neither yes nor no, counts. */
export function readStatus(frontMatter: FrontMatter, file: string): PageStatus {
  const root = new Field(frontMatter);
  let found: PageStatus = { status: 'published' };
  for (const key of Object.keys(frontMatter.values)) {
    const field = /^(?:(?:is[_-]?)?drafts?|status|published)$/i.test(key.trim()) ? root.child(key) : undefined;
    const status = field && statusOf(key, field, file);
    if (status?.status === 'withheld') return status;
    if (status?.status === 'draft' && (found.status === 'published' || !status.said)) found = status;
  }
  return found;
}

function statusOf(key: string, field: Field, file: string): PageStatus | undefined {
  const place = { file, line: field.line };
  const name = key.trim().toLowerCase();
  const text = field.text();
  const isDraft = name === 'status' ? text?.toLowerCase() === 'draft' : field.boolean() === (name !== 'published');
  if (key === 'status' && text !== 'draft' && text !== 'published') {
    const message = `"status" is ${quote(field.value)}, so this page is not published. Write "published" or "draft".`;
    return {
      status: 'withheld',
      reason: 'its "status" is unknown',
      said: warning('front-matter-status', message, place),
    };
  }
  if (isDraft) {
    const isUsual = key === 'draft' || key === 'status' || key === 'published';
    const message = `"${key}" is taken to mean a draft, so this page is kept back. Write "draft: true" to silence this.`;
    return { status: 'draft', said: isUsual ? undefined : notice('page-doubtful', message, place) };
  }
  // `published` also holds a date, a place or a publisher. Only a slip of "false" is in doubt.
  const isDoubtful =
    name === 'published' ? /^(?:f[aelsz]{2,5}|not? .*|draft|never)$/i.test(text ?? '') : name === 'draft';
  if (!isDoubtful || field.boolean() !== undefined) return undefined;
  const message = `"${key}" is ${quote(field.value)}, so this page may be a draft and is not published. Write true or false.`;
  return {
    status: 'withheld',
    reason: `its "${key}" is neither true nor false`,
    said: warning('front-matter-status', message, place),
  };
}

/** A quick look at a file that is copied and never parsed. Pages are judged by `readStatus`. */
export function isDraft(path: string, { head, read }: FileReader): boolean {
  const marksDraft = (text: string): boolean => DRAFT_LINE.test(FRONT_MATTER.exec(text)?.[2] ?? '');
  if (isNotebook(originalOf(path))) return marksDraft(firstCellOf(read().toString()));
  if (!mayHaveFrontMatter(path, head())) return false;
  return marksDraft(new TextDecoder().decode(read().subarray(0, LIMITS.frontMatterBytes)));
}

/** The text of the first cell that has any. */
function firstCellOf(notebook: string): string {
  for (const [written] of notebook.matchAll(CELL_SOURCE)) {
    const [, ...lines] = [...written.matchAll(/"((?:[^"\\]|\\.)*)"?/g)].map(([, line]) => line);
    const text = lines.join('').replace(/\\(.)/g, (_, sign: string) => ({ n: '\n', r: '', t: ' ' })[sign] ?? sign);
    if (text.trim() !== '') return text;
  }
  return '';
}

/** Pages in other formats have front matter too. In YAML, the same fences only part documents. */
function mayHaveFrontMatter(path: string, head: Buffer): boolean {
  return isMarkdown(path) || (!/\.ya?ml$/i.test(path) && OPENING_FENCE.test(head.toString('utf8', 0, 16)));
}
