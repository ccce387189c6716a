import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/core/slug-policy.ts
var CONTENT_SLUG_MAX_LENGTH = 200;
var SLUG_SEGMENT_ISSUE_CODES = Object.freeze({
  INVALID_TYPE: "INVALID_TYPE",
  EMPTY: "EMPTY",
  WHITESPACE: "WHITESPACE",
  RESERVED_DOT_SEGMENT: "RESERVED_DOT_SEGMENT",
  PATH_SEPARATOR: "PATH_SEPARATOR",
  PERCENT_ENCODING_OR_CONTROL: "PERCENT_ENCODING_OR_CONTROL"
});
var RULES = [
  ["WHITESPACE", /\s/, "A slug must not hold whitespace."],
  ["RESERVED_DOT_SEGMENT", /^\.\.?$/, 'A slug must not be "." or "..".'],
  ["PATH_SEPARATOR", /[/\\]/, 'A slug must not hold "/" or "\\".'],
  ["PERCENT_ENCODING_OR_CONTROL", /[^ -$&-~\x80-\uffff]/, 'A slug must not hold "%" or a control character.']
];
function generateContentSlug(text) {
  if (typeof text !== "string") return "";
  const slug = text.toLowerCase().normalize().replace(new RegExp("[^\\p{L}\\p{M}\\p{N}\\s-]\\p{M}*", "gu"), "").replace(/[\s-]+/g, "-").replace(/^-/, "");
  return slug.slice(0, CONTENT_SLUG_MAX_LENGTH).replace(/[-\ud800-\udbff]+$/, "");
}
function normalizeStoredSlug(slug) {
  if (typeof slug !== "string") return "";
  try {
    return decodeURIComponent(slug).trim();
  } catch {
    return slug.trim();
  }
}
function normalizeSlugCandidate(slug) {
  return normalizeStoredSlug(slug);
}
function resolveSlugCandidate(slug, text) {
  return normalizeSlugCandidate(slug) || generateContentSlug(text);
}
function isEmptySlugValue(slug) {
  return normalizeSlugCandidate(slug) === "";
}
function hasNonEmptySlug(slug) {
  return !isEmptySlugValue(slug);
}
function validateSlugSegment(value) {
  const issues = issuesOf(value);
  return { ok: issues.length === 0, value, normalized: normalizeStoredSlug(value), issues };
}
function isSafeSlugSegment(value) {
  return issuesOf(value).length === 0;
}
function assertSafeSlugSegment(value) {
  const [issue] = issuesOf(value);
  if (issue) throw Object.assign(new Error(issue.message), { code: issue.code });
  return normalizeStoredSlug(value);
}
function issuesOf(value) {
  if (typeof value !== "string") return [{ code: "INVALID_TYPE", message: "A slug must be a string." }];
  if (value.trim() === "") return [{ code: "EMPTY", message: "A slug must not be empty." }];
  return RULES.filter(([, pattern]) => pattern.test(value)).map(([code, , message]) => ({ code, message }));
}

export {
  CONTENT_SLUG_MAX_LENGTH,
  SLUG_SEGMENT_ISSUE_CODES,
  generateContentSlug,
  normalizeStoredSlug,
  normalizeSlugCandidate,
  resolveSlugCandidate,
  isEmptySlugValue,
  hasNonEmptySlug,
  validateSlugSegment,
  isSafeSlugSegment,
  assertSafeSlugSegment
};
