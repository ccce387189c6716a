import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { decodeText } from '../../core/text.js';
import { isScriptUrl } from '../../core/urls.js';
import { textOf } from '../../source/read-data.js';
import type { Candidate, Content, VersionSource } from '../site.js';

/** Enough for "This page has moved. If nothing happens, follow this link." */
const MOST_WORDS = 40;
/** The front matter in which a redirecting layout finds its target. */
const TARGET_KEYS = ['location', 'redirect', 'redirect_url', 'redirect_to', 'new_url', 'destination', 'target', 'to'];
const CODE = /^ *(```|~~~)[^]*?^ *\1|`[^`\n]*`|^(?: {4}|\t).*|<!--[^]*?-->/gm;
const REFRESH = /<meta\s(?=[^<>]*http-equiv=["']?refresh)[^<>]*?content=(?:"([^"]*)"|'([^']*)')/i;
const COMPONENT = /<Redirect\s+to=\{?\s*(?:useBaseUrl\()?["'`]([^"'`$]+)["'`]/;
const SCRIPT =
  /\b(?:location(?:\.href)?\s*=|location\.(?:replace|assign)\(|router\.go\()\s*["']([^"']+)["']\s*(?:[;)<\n]|$)/;

export function isRedirect({ policy }: VersionSource, { meta }: Candidate): boolean {
  return policy.redirectingPage === 'redirect' && meta.redirectTo !== undefined;
}

/**
 * Beside a generator, a page that only sent readers elsewhere gets that target as its `redirectTo`. It stays a page,
 * so that links, sidebars and the home page's place still find it.
 */
export function withRedirect({ policy }: VersionSource, content: Content): Content {
  const { summary } = content.document;
  if (policy.redirectingPage !== 'redirect' || summary.wordCount > MOST_WORDS) return content;
  const value = inFrontMatter(summary.frontMatter.values) ?? inText(content);
  if (value === undefined || isScriptUrl(value)) return content;
  return {
    ...content,
    meta: { ...content.meta, redirectTo: { value, line: 1 }, inSearch: false, inSitemap: false },
    // The removed markup was the redirect, which is kept.
    faults: content.faults.filter(({ code }) => code !== 'html-removed'),
  };
}

function inFrontMatter(values: JsonObject): string | undefined {
  if (/redirect|forward/i.test(textOf(values.template) ?? textOf(values.layout) ?? '')) {
    return TARGET_KEYS.map((key) => textOf(values[key])).find(Boolean);
  }
  const refresh = objectsIn(values.head).find((tag) => textOf(tag['http-equiv'])?.toLowerCase() === 'refresh');
  return targetOfRefresh(textOf(refresh?.content));
}

/** Each generator nests a head tag's attributes in its own way. */
function objectsIn(value: JsonValue | undefined): JsonObject[] {
  if (Array.isArray(value)) return value.flatMap(objectsIn);
  return isJsonObject(value) ? [value, ...Object.values(value).flatMap(objectsIn)] : [];
}

function inText({ input, file }: Content): string | undefined {
  const source = decodeText(input.read().bytes, file, () => undefined) ?? '';
  const text = source
    .replace(/<script\b[^]*?<\/script>|<meta\s[^<>]*>/gi, (tag) => tag.replace(/\s+/g, ' '))
    .replace(CODE, '')
    // A template puts the base path before an address, as we do.
    .replace(/\{\{\s*(["'])([^"']*)\1[^{}]*\}\}/g, '$2')
    .replace(/\{\{\s*site\.(?:base)?url\s*\}\}/g, '');
  const refresh = REFRESH.exec(text);
  // A script with a condition may send only some readers away.
  const script = /<script\b[^]*?<\/script>/i.exec(text)?.[0].replace(/^.*\b(?:if|function|click)\b.*$/, '');
  const target =
    targetOfRefresh(refresh?.[1] ?? refresh?.[2]) ?? COMPONENT.exec(text)?.[1] ?? SCRIPT.exec(script ?? '')?.[1];
  return target?.includes('{') ? undefined : target;
}

function targetOfRefresh(content: string | undefined): string | undefined {
  return /^\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?["']?([^"'\s]+)/i.exec(content ?? '')?.[1];
}
