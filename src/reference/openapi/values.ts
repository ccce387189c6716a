// A real description is often not quite valid, so each of these takes a value of any type.
import { oneLine } from '../../core/text.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { textOf } from '../../source/read-data.js';
import type { Prose } from '../symbol.js';
import type { Description } from './description.js';

export function entriesOf(value: JsonValue | undefined): [string, JsonValue][] {
  return isJsonObject(value) ? Object.entries(value) : [];
}

/** Text for a title. */
export function lineOfText(value: JsonValue | undefined): string | undefined {
  return oneLine(textOf(value) ?? '') || undefined;
}

/** Tools that read YAML 1.1 take `yes` and `on` for true. */
export function isHidden(object: JsonObject): boolean {
  const isSet = (mark: JsonValue | undefined): boolean =>
    mark === true || (typeof mark === 'string' && /^(?:true|yes|on)$/i.test(mark));
  return isSet(object['x-internal']) || isSet(object['x-hidden']);
}

/** The resolved objects of a map such as `responses`, without those that are hidden. */
export function shownEntries(description: Description, map: JsonValue | undefined): [string, JsonObject][] {
  const isReference = isJsonObject(map) && typeof map.$ref === 'string';
  return entriesOf(isReference ? description.resolve(map) : map)
    .map(([key, value]): [string, JsonObject] => [key, description.resolve(value)])
    .filter(([, object]) => !isHidden(object));
}

/** An operation's request body, which is empty if it has none or that is hidden. */
export function requestBodyOf(description: Description, operation: JsonObject): JsonObject {
  const body = description.resolve(operation.requestBody);
  return isHidden(body) ? {} : body;
}

/** `startFiring`, `start_firing` and `StartHTTPFiring` as their words. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, '$1 $2').replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2');
  return spaced.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** `start_firing` as `Start firing`. */
export function sentenceOf(name: string): string {
  const words = wordsOf(name).map((word) => (/^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()));
  return words.join(' ').replace(/^./u, (first) => first.toUpperCase()) || name;
}

/** Markdown that shows `text` as it is. */
export function escaped(text: string): string {
  return oneLine(text).replace(/^-|(?<=^\d+)[.)]|[!#$&*+<=>[-`{|}~]|:(?!\/\/)/g, '\\$&');
}

export function linkTo(url: string, label = url): string {
  return `[${escaped(label)}](<${url.replace(/[<>\\\s]/g, encodeURIComponent)}>)`;
}

/** The links by which Redoc and Swagger UI name a part of their one page. Each pattern's group is the part's name. */
const OWN_LINKS: [pattern: RegExp, prefix: string][] = [
  [/^(?:tag\/[^/]+\/)?operations?\/([^/]+)$/, ''],
  [/^\/?(?:components\/schemas|definitions|schema)\/([^/]+)$/, 'schemas/'],
  [/^tag\/([^/]+)$/, 'tags/'],
  [/^\/[^/]+\/([^/]+)$/, ''],
];

function withSiteLinks(markdown: string): string {
  return markdown.replace(/(\]\(|href=")#([^\s()"]{1,300})/g, (link, start: string, fragment: string) => {
    const [pattern, prefix] = OWN_LINKS.find(([candidate]) => candidate.test(fragment)) ?? [];
    return pattern ? `${start}api:?${prefix}${pattern.exec(fragment)?.[1]}` : link;
  });
}

/** Redoc lets a description place its own parts. The overview has the security schemes, and a schema has a page. */
function withoutRedocTags(markdown: string): string {
  return markdown.replace(
    /^<(?:SecurityDefinitions|SchemaDefinition)\b([^<>]{0,500})\/>[ \t]*$/gm,
    (_, rest: string) => {
      const name = /schemaRef=["'][^"']*\/([^"'/]+)["']/.exec(rest)?.[1];
      const lineBreaks = rest.replace(/[^\n]/g, '');
      return (name === undefined ? '' : linkTo(`api:?schemas/${name}`, name)) + lineBreaks;
    },
  );
}

/** An object's description, and its link to further docs. */
export function proseOf(description: Description, object: JsonObject, key = 'description'): Prose | undefined {
  const { text = '', ...line } = description.text(object, key) ?? { text: '', ...description.lineOf(object) };
  const docs = isJsonObject(object.externalDocs) && key === 'description' ? object.externalDocs : {};
  const url = textOf(docs.url);
  const markdown = [
    withSiteLinks(withoutRedocTags(text)).trimEnd(),
    url && linkTo(url, textOf(docs.description)),
  ].filter(Boolean);
  return markdown.length > 0 ? { ...line, markdown: markdown.join('\n\n') } : undefined;
}
