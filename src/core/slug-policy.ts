/**
 * The most characters in a slug from {@link generateContentSlug}.
 * @category Slugs
 */
export const CONTENT_SLUG_MAX_LENGTH = 200;

/**
 * The reasons why a value is not a safe slug.
 * @category Slugs
 */
export const SLUG_SEGMENT_ISSUE_CODES = Object.freeze({
  INVALID_TYPE: 'INVALID_TYPE',
  EMPTY: 'EMPTY',
  WHITESPACE: 'WHITESPACE',
  RESERVED_DOT_SEGMENT: 'RESERVED_DOT_SEGMENT',
  PATH_SEPARATOR: 'PATH_SEPARATOR',
  PERCENT_ENCODING_OR_CONTROL: 'PERCENT_ENCODING_OR_CONTROL',
} as const);

/**
 * One of {@link SLUG_SEGMENT_ISSUE_CODES}.
 * @category Slugs
 */
export type SlugSegmentIssueCode = keyof typeof SLUG_SEGMENT_ISSUE_CODES;

/**
 * One reason why a value is not a safe slug.
 * @category Slugs
 */
export interface SlugSegmentIssue {
  code: SlugSegmentIssueCode;
  message: string;
}

/**
 * What {@link validateSlugSegment} found.
 * @category Slugs
 */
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

/**
 * Makes a slug of lower-case letters and digits of any script, with hyphens between words.
 * @category Slugs
 */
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

/**
 * Trims and percent-decodes. What cannot be decoded is only trimmed.
 * @category Slugs
 */
export function normalizeStoredSlug(slug: unknown): string {
  if (typeof slug !== 'string') return '';
  try {
    return decodeURIComponent(slug).trim();
  } catch {
    return slug.trim();
  }
}

/**
 * The same as {@link normalizeStoredSlug}.
 * @category Slugs
 */
export function normalizeSlugCandidate(slug: unknown): string {
  return normalizeStoredSlug(slug);
}

/**
 * The normalised slug, or else one generated from the text.
 * @category Slugs
 */
export function resolveSlugCandidate(slug: unknown, text: unknown): string {
  return normalizeSlugCandidate(slug) || generateContentSlug(text);
}

/**
 * Whether nothing is left of a slug once it is normalised.
 * @category Slugs
 */
export function isEmptySlugValue(slug: unknown): boolean {
  return normalizeSlugCandidate(slug) === '';
}

/**
 * Whether a slug is left once it is normalised. This says nothing about safety: see {@link isSafeSlugSegment}.
 * @category Slugs
 */
export function hasNonEmptySlug(slug: unknown): boolean {
  return !isEmptySlugValue(slug);
}

/**
 * Whether a value is safe as one segment of a URL and of a file's path, and if not, why.
 * @category Slugs
 */
export function validateSlugSegment(value: unknown): SlugValidationResult {
  const issues = issuesOf(value);
  return { ok: issues.length === 0, value, normalized: normalizeStoredSlug(value), issues };
}

/**
 * The test of {@link validateSlugSegment}, as a boolean.
 * @category Slugs
 */
export function isSafeSlugSegment(value: unknown): boolean {
  return issuesOf(value).length === 0;
}

/**
 * Returns the slug, or throws an Error that names its first issue.
 * @category Slugs
 */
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
