import { truthOf } from '../../core/data/yaml-events.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';

/** The options that the parser reads. The others decide what is published and where, and no page's HTML. */
const SYNTAX_OPTIONS = [
  'snippets',
  'markdown_include',
  'include_markdown',
  'macros',
  'extra_data',
  'arithmatex',
  'autorefs',
  'mkdocstrings',
  'mkautodoc',
  'openapi_tags',
  'foreign',
  'linenums',
  'nl2br',
  'heading_ids',
  'tab_ids',
];

export function syntaxOptions(options: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(options).filter(([key]) => SYNTAX_OPTIONS.includes(key)));
}

/** An option that is `true`, or an object of settings. Undefined if it is off. */
export function featureOf(value: JsonValue | undefined): JsonObject | undefined {
  return isJsonObject(value) ? value : value === true ? {} : undefined;
}

/** MkDocs reads YAML 1.1, which has more words for its two truth values. */
export function switchOf(value: JsonValue | undefined): boolean | undefined {
  if (typeof value === 'boolean') return value;
  return typeof value === 'string' ? truthOf(value) : undefined;
}
