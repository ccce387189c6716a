import type { ConfigFile } from '../../config/generated/config-file.js';
import { isJsonObject, type JsonValue } from '../../core/json.js';

export type Outline = NonNullable<ConfigFile['site']>['outline'];

/** Our `site.outline` for a range of heading levels. A range that holds only the title lists nothing. */
export function outlineBetween(first: JsonValue | undefined, last: JsonValue | undefined): Outline {
  const [from, to] = [Math.max(2, Number(first)), Math.min(6, Number(last))];
  if (!Number.isInteger(from) || !Number.isInteger(to)) return undefined;
  return from <= to && { from, to };
}

/** Docusaurus and Starlight spell this setting alike, and have the same defaults for it. */
export function outlineOfContents(tableOfContents: JsonValue | undefined): Outline {
  if (!isJsonObject(tableOfContents)) return tableOfContents === false ? false : undefined;
  return outlineBetween(tableOfContents.minHeadingLevel ?? 2, tableOfContents.maxHeadingLevel ?? 3);
}
