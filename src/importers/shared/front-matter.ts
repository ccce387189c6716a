import { notice, type Report } from '../../core/diagnostic.js';
import type { JsonObject, JsonValue } from '../../core/json.js';
import type { SourcePage } from '../../source/conventions.js';
import { objectAt, textOf } from '../../source/read-data.js';

/** Clears a `status` that is the project's own word, such as "beta". We would withhold the page; its generator did not. */
export function ownStatus({ status }: JsonObject): JsonObject {
  return status === undefined || status === 'draft' ? {} : { status: null };
}

/** Our `prev` or `next`. A text alone only renames the usual link, which keeps its page's title here. */
export function neighbourLink(written: JsonValue | undefined): string | false | null {
  return written === false ? false : (textOf(objectAt(written).link) ?? null);
}

/** Says so where we keep back a page that `generator` published. `knowsDrafts`: whether it obeys `draft` itself. */
export function noteKeptBack(
  { file, frontMatter }: SourcePage,
  generator: string,
  knowsDrafts: boolean,
  report: Report,
): void {
  const { draft, published, status } = frontMatter;
  if (draft === true ? knowsDrafts : published !== false && status !== 'draft') return;
  const message = `${generator} published this page, but its front matter calls it a draft, so it is kept back. Remove that key to publish it.`;
  report(notice('page-doubtful', message, { file }));
}
