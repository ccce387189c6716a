export const CONTENT_SLUG_MAX_LENGTH = 200;

export const SLUG_SEGMENT_ISSUE_CODES = Object.freeze({
  INVALID_TYPE: 'INVALID_TYPE',
  EMPTY: 'EMPTY',
  WHITESPACE: 'WHITESPACE',
  RESERVED_DOT_SEGMENT: 'RESERVED_DOT_SEGMENT',
  PATH_SEPARATOR: 'PATH_SEPARATOR',
  PERCENT_ENCODING_OR_CONTROL: 'PERCENT_ENCODING_OR_CONTROL',
} as const);

export type SlugSegmentIssueCode = keyof typeof SLUG_SEGMENT_ISSUE_CODES;

export interface SlugSegmentIssue {
  code: SlugSegmentIssueCode;
  message: string;
}

export interface SlugValidationResult {
  ok: boolean;
  /** As given. */
  value: unknown;
  normalized: string;
  issues: SlugSegmentIssue[];
}

const RULES: [SlugSegmentIssueCode, RegExp, string][] = [
  ['WHITESPACE', /\s/, 'A slug must not hold whitespace.'],
  ['RESERVED_DOT_SEGMENT', /^\.\.?$/, 'A slug must not be "." or "..".'],
  ['PATH_SEPARATOR', /[/\\]/, 'A slug must not hold "/" or "\\".'],
  ['PERCENT_ENCODING_OR_CONTROL', /[^ -$&-~\x80-\uffff]/, 'A slug must not hold "%" or a control character.'],
];

/** Lower-case letters and digits of any script, with hyphens between words. */
export function generateContentSlug(text: unknown): string {
  if (typeof text !== 'string') return '';
  const slug = text
    .toLowerCase()
    .normalize()
    // A mark belongs to its letter, as in Hindi; on anything else, such as an emoji, it goes too.
    .replace(/[^\p{L}\p{M}\p{N}\s-]\p{M}*/gu, '')
    .replace(/[\s-]+/g, '-')
    .replace(/^-/, '');
  return slug.slice(0, CONTENT_SLUG_MAX_LENGTH).replace(/[-\ud800-\udbff]+$/, '');
}

/** Trims and percent-decodes. What cannot be decoded is only trimmed. */
export function normalizeStoredSlug(slug: unknown): string {
  if (typeof slug !== 'string') return '';
  try {
    return decodeURIComponent(slug).trim();
  } catch {
    return slug.trim();
  }
}

export function normalizeSlugCandidate(slug: unknown): string {
  return normalizeStoredSlug(slug);
}

/** The normalised slug, or else one generated from the text. */
export function resolveSlugCandidate(slug: unknown, text: unknown): string {
  return normalizeSlugCandidate(slug) || generateContentSlug(text);
}

export function isEmptySlugValue(slug: unknown): boolean {
  return normalizeSlugCandidate(slug) === '';
}

/** Says nothing about safety: see `isSafeSlugSegment`. */
export function hasNonEmptySlug(slug: unknown): boolean {
  return !isEmptySlugValue(slug);
}

/** Whether a value is safe as one segment of a URL and of a file's path, and if not, why. */
export function validateSlugSegment(value: unknown): SlugValidationResult {
  const issues = issuesOf(value);
  return { ok: issues.length === 0, value, normalized: normalizeStoredSlug(value), issues };
}

export function isSafeSlugSegment(value: unknown): boolean {
  return issuesOf(value).length === 0;
}

/** Returns the slug, or throws an Error that names its first issue. */
export function assertSafeSlugSegment(value: unknown): string {
  const [issue] = issuesOf(value);
  if (issue) throw Object.assign(new Error(issue.message), { code: issue.code });
  return normalizeStoredSlug(value);
}

function issuesOf(value: unknown): SlugSegmentIssue[] {
  if (typeof value !== 'string') return [{ code: 'INVALID_TYPE', message: 'A slug must be a string.' }];
  if (value.trim() === '') return [{ code: 'EMPTY', message: 'A slug must not be empty.' }];
  return RULES.filter(([, pattern]) => pattern.test(value)).map(([code, , message]) => ({ code, message }));
}
