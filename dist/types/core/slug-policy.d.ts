/**
 * The most characters in a slug from {@link generateContentSlug}.
 * @category Slugs
 */
export declare const CONTENT_SLUG_MAX_LENGTH = 200;
/**
 * The reasons why a value is not a safe slug.
 * @category Slugs
 */
export declare const SLUG_SEGMENT_ISSUE_CODES: any;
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
/**
 * Makes a slug of lower-case letters and digits of any script, with hyphens between words.
 * @category Slugs
 */
export declare function generateContentSlug(text: unknown): string;
/**
 * Trims and percent-decodes. What cannot be decoded is only trimmed.
 * @category Slugs
 */
export declare function normalizeStoredSlug(slug: unknown): string;
/**
 * The same as {@link normalizeStoredSlug}.
 * @category Slugs
 */
export declare function normalizeSlugCandidate(slug: unknown): string;
/**
 * The normalised slug, or else one generated from the text.
 * @category Slugs
 */
export declare function resolveSlugCandidate(slug: unknown, text: unknown): string;
/**
 * Whether nothing is left of a slug once it is normalised.
 * @category Slugs
 */
export declare function isEmptySlugValue(slug: unknown): boolean;
/**
 * Whether a slug is left once it is normalised. This says nothing about safety: see {@link isSafeSlugSegment}.
 * @category Slugs
 */
export declare function hasNonEmptySlug(slug: unknown): boolean;
/**
 * Whether a value is safe as one segment of a URL and of a file's path, and if not, why.
 * @category Slugs
 */
export declare function validateSlugSegment(value: unknown): SlugValidationResult;
/**
 * The test of {@link validateSlugSegment}, as a boolean.
 * @category Slugs
 */
export declare function isSafeSlugSegment(value: unknown): boolean;
/**
 * Returns the slug, or throws an Error that names its first issue.
 * @category Slugs
 */
export declare function assertSafeSlugSegment(value: unknown): string;
