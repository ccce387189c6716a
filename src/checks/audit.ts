import type { Site } from '../site/site.js';
import type { Rule } from './rule.js';
import { codeLanguage } from './rules/code-language.js';
import { dateOrder } from './rules/date-order.js';
import { descriptionLength } from './rules/description-length.js';
import { duplicateTitle } from './rules/duplicate-title.js';
import { headingSkip } from './rules/heading-skip.js';
import { imageAlt } from './rules/image-alt.js';
import { imageSize } from './rules/image-size.js';
import { linkOwnSite } from './rules/link-own-site.js';
import { linkText } from './rules/link-text.js';
import { orphan } from './rules/orphan.js';
import { placeholder } from './rules/placeholder.js';
import { tagSpelling } from './rules/tag-spelling.js';
import { translationMissing } from './rules/translation-missing.js';
import { translationStale } from './rules/translation-stale.js';

export const RULES: readonly Rule[] = [
  headingSkip,
  imageAlt,
  placeholder,
  linkText,
  linkOwnSite,
  codeLanguage,
  dateOrder,
  tagSpelling,
  descriptionLength,
  orphan,
  duplicateTitle,
  imageSize,
  translationMissing,
  translationStale,
];

/** Runs every rule over the working tree. Old versions are past mending. */
export function audit(site: Site): void {
  const pages = [...site.current.pageOf].map(([content, page]) => ({ page, content, facts: content.document.audit() }));
  for (const rule of RULES) {
    if (site.loaded.config.checks[rule.name] === 'off') continue;
    for (const finding of rule.check(pages, site)) site.report(finding);
  }
}
