import type { JsonObject, JsonValue } from '../../core/json.js';
import { objectAt, textOf } from '../../source/read-data.js';

/** Clears a `status` that is the project's own word, such as "beta". We would withhold the page; its generator did not. */
export function ownStatus({ status }: JsonObject): JsonObject {
  return status === undefined || status === 'draft' ? {} : { status: null };
}

/** Our `prev` or `next`. A text alone only renames the usual link, which keeps its page's title here. */
export function neighbourLink(written: JsonValue | undefined): string | false | null {
  return written === false ? false : (textOf(objectAt(written).link) ?? null);
}
