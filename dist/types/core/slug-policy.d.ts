export declare const CONTENT_SLUG_MAX_LENGTH = 200;
export declare const SLUG_SEGMENT_ISSUE_CODES: any;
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
/** Lower-case letters and digits of any script, with hyphens between words. */
export declare function generateContentSlug(text: unknown): string;
/** Trims and percent-decodes. What cannot be decoded is only trimmed. */
export declare function normalizeStoredSlug(slug: unknown): string;
export declare function normalizeSlugCandidate(slug: unknown): string;
/** The normalised slug, or else one generated from the text. */
export declare function resolveSlugCandidate(slug: unknown, text: unknown): string;
export declare function isEmptySlugValue(slug: unknown): boolean;
/** Says nothing about safety: see `isSafeSlugSegment`. */
export declare function hasNonEmptySlug(slug: unknown): boolean;
/** Whether a value is safe as one segment of a URL and of a file's path, and if not, why. */
export declare function validateSlugSegment(value: unknown): SlugValidationResult;
export declare function isSafeSlugSegment(value: unknown): boolean;
/** Returns the slug, or throws an Error that names its first issue. */
export declare function assertSafeSlugSegment(value: unknown): string;
