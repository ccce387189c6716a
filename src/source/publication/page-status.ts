import { quote } from '../../core/data/quote.js';
import { notice, warning, type Diagnostic } from '../../core/diagnostic.js';
import type { FrontMatter } from '../front-matter-types.js';
import { Field } from '../meta/field.js';

/** `withheld` is a page that may be a draft. It is never published, not even under `drafts`. */
export type PageStatus =
  { status: 'published' | 'draft'; said?: Diagnostic } | { status: 'withheld'; reason: string; said: Diagnostic };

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
