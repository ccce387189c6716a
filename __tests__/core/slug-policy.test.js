import * as policy from '../../src/core/slug-policy.js';

test.each([
  ['무료 AI 리뷰', '무료-ai-리뷰'],
  ['  Hello,  World! ', 'hello-world'],
  ['Drop-in - Cafe\u0301 ❤️', 'drop-in-café'],
  ['हिन्दी', 'हिन्दी'],
  ['a'.repeat(300), 'a'.repeat(policy.CONTENT_SLUG_MAX_LENGTH)],
  [`${'a'.repeat(199)}𠀀`, 'a'.repeat(199)],
  [null, ''],
])('%j becomes a slug', (text, slug) => {
  expect(policy.generateContentSlug(text)).toBe(slug);
});

test('slugs are trimmed and decoded where they can be', () => {
  expect(policy.normalizeStoredSlug(' %ED%95%9C ')).toBe('한');
  expect(policy.normalizeSlugCandidate(' 100% ')).toBe('100%');
  expect(policy.resolveSlugCandidate(' ', 'A B')).toBe('a-b');
  expect(policy.resolveSlugCandidate('Kept', 'A B')).toBe('Kept');
  expect([policy.isEmptySlugValue('%20'), policy.hasNonEmptySlug('../a')]).toEqual([true, true]);
});

test.each([
  [1, 'INVALID_TYPE'],
  [' ', 'EMPTY'],
  ['a b', 'WHITESPACE'],
  ['..', 'RESERVED_DOT_SEGMENT'],
  ['a\\b', 'PATH_SEPARATOR'],
  ['a%2Fb', 'PERCENT_ENCODING_OR_CONTROL'],
  ['a\x7f', 'PERCENT_ENCODING_OR_CONTROL'],
])('%j is unsafe: %s', (value, code) => {
  expect(policy.validateSlugSegment(value)).toMatchObject({
    ok: false,
    value,
    issues: [{ code: policy.SLUG_SEGMENT_ISSUE_CODES[code] }],
  });
  expect(policy.isSafeSlugSegment(value)).toBe(false);
  expect(() => policy.assertSafeSlugSegment(value)).toThrow('A slug must');
});

test('a safe segment passes', () => {
  expect(policy.validateSlugSegment('한글-1.0')).toEqual({
    ok: true,
    value: '한글-1.0',
    normalized: '한글-1.0',
    issues: [],
  });
  expect(policy.assertSafeSlugSegment('a')).toBe('a');
});
