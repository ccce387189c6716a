import { jsFetch } from '@scalar/snippetz/plugins/js/fetch';
import { pythonRequests } from '@scalar/snippetz/plugins/python/requests';
import { shellCurl } from '@scalar/snippetz/plugins/shell/curl';
import { isJsonObject, listOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { LIMITS } from '../../core/limits.js';
import { objectAt, textOf } from '../../source/read-data.js';
import type { Sample } from '../symbol.js';
import type { Api } from './api.js';
import { bodyText, exampleOf, examplesOf, languageOf, writtenExamples } from './examples.js';
import type { Operation } from './operations.js';
import { credentialsOf } from './security.js';
import { baseUrlOf } from './servers.js';
import { isHidden, lineOfText, requestBodyOf, shownEntries } from './values.js';

interface Pair {
  name: string;
  value: string;
}

type Request = NonNullable<Parameters<typeof shellCurl.generate>[0]>;

const CLIENTS = [
  { title: 'curl', language: 'sh', plugin: shellCurl, start: '' },
  { title: 'JavaScript', language: 'js', plugin: jsFetch, start: '' },
  { title: 'Python', language: 'python', plugin: pythonRequests, start: 'import requests\n\n' },
];

const LANGUAGES: Record<string, string> = { curl: 'sh', 'node.js': 'js', node: 'js', 'c#': 'csharp', 'c++': 'cpp' };

/** How to make the request with each of the clients. */
export function clientSamples(api: Api, operation: Operation): Sample[] {
  const request = requestOf(api, operation);
  return CLIENTS.map(({ title, language, plugin, start }) => ({
    title,
    language,
    code: start + plugin.generate(request),
  }));
}

/** The file's own samples of the request. */
export function writtenSamples({ description }: Api, definition: JsonObject): Sample[] {
  const list =
    definition['x-codeSamples'] ?? definition['x-code-samples'] ?? objectAt(definition['x-readme'])['code-samples'];
  return listOf(list).flatMap((value) => {
    const written = description.resolve(value);
    const language = lineOfText(written.lang ?? written.language) ?? 'text';
    const code = (description.text(written, 'source') ?? description.text(written, 'code'))?.text.trimEnd();
    const id = language.toLowerCase();
    const title = lineOfText(written.label ?? written.name) ?? language;
    return code && !isHidden(written)
      ? [{ title, language: Object.hasOwn(LANGUAGES, id) ? String(LANGUAGES[id]) : id, code }]
      : [];
  });
}

function requestOf(api: Api, operation: Operation): Request {
  const credentials = credentialsOf(api, operation);
  const pairs = (location: string): Pair[] => [
    ...credentials.filter((credential) => credential.location === location).map(({ name, value }) => ({ name, value })),
    ...operation.parameters
      .filter((parameter) => parameter.in === location && parameter.required === true)
      .flatMap((parameter) => pairsOf(parameter, valueOf(api, parameter))),
  ];
  const postData = bodyOf(api, operation);
  // A client sets the type of a multipart body itself, with the boundary that it chose.
  const isTyped = postData !== undefined && postData.mimeType !== 'multipart/form-data';
  const headers = [...pairs('header'), ...(isTyped ? [{ name: 'Content-Type', value: postData.mimeType }] : [])];
  return {
    method: operation.method,
    url: baseUrlOf(api, operation) + filledPath(api, operation),
    headers: [...new Map(headers.map((header) => [header.name.toLowerCase(), header])).values()],
    queryString: [...pairs('query'), ...pairs('querystring')],
    cookies: pairs('cookie'),
    ...(postData && { postData }),
  };
}

/** A made-up value would pass for a real one, so a parameter with no example keeps its braces. */
function filledPath(api: Api, { path, parameters }: Operation): string {
  return path.replace(/\{([^{}]+)\}/g, (placeholder, name: string) => {
    const parameter = parameters.find((candidate) => candidate.in === 'path' && candidate.name === name) ?? {};
    const { example, examples } = api.shapes.of(parameter.schema).keywords;
    const value = textOf(writtenExamples(api, parameter)[0]?.value ?? example ?? listOf(examples)[0]);
    return value === undefined ? placeholder : encodeURIComponent(wellFormed(value));
  });
}

function valueOf(api: Api, parameter: JsonObject): JsonValue {
  const [, media] = shownEntries(api.description, parameter.content)[0] ?? [];
  const shape = api.shapes.of(parameter.schema ?? media?.schema);
  const value = writtenExamples(api, parameter)[0]?.value ?? exampleOf(api, shape, 'sent') ?? 'string';
  return media === undefined || parameter.in === 'querystring' ? value : plainText(value);
}

/** A value as the pairs that its `style` and `explode` make of it. */
function pairsOf({ name: written, style, explode, in: location }: JsonObject, value: JsonValue): Pair[] {
  const name = wellFormed(String(written));
  const isExploded = explode ?? (location !== 'header' && (style ?? 'form') === 'form');
  const separator = style === 'spaceDelimited' ? ' ' : style === 'pipeDelimited' ? '|' : ',';
  if (Array.isArray(value)) {
    const items = value.map(plainText);
    return (isExploded ? items : [items.join(separator)]).map((item) => ({ name, value: item }));
  }
  if (!isJsonObject(value)) return [{ name, value: plainText(value) }];
  const entries = Object.entries(value);
  if (style === 'deepObject') {
    return entries.flatMap(([key, item]) => pairsOf({ name: `${name}[${key}]`, style, explode: true }, item));
  }
  if (isExploded) return entries.map(([key, item]) => ({ name: wellFormed(key), value: plainText(item) }));
  return [{ name, value: entries.flat().map(plainText).join(separator) }];
}

function bodyOf(api: Api, { definition }: Operation): Request['postData'] {
  const contents = shownEntries(api.description, requestBodyOf(api.description, definition).content);
  const [written, media] = contents.find(([type]) => languageOf(type) === 'json') ?? contents[0] ?? [];
  if (written === undefined || media === undefined) return undefined;
  const mimeType = written.includes('*') ? 'application/json' : written;
  const value = examplesOf(api, media, mimeType, 'sent')[0]?.value ?? '';
  const isMultipart = mimeType.startsWith('multipart/');
  if (!isJsonObject(value) || !(isMultipart || mimeType.includes('x-www-form-urlencoded'))) {
    return { mimeType, text: bodyText(value, mimeType).slice(0, LIMITS.openapiExampleLength) };
  }
  const { properties } = api.shapes.of(media.schema);
  const params = Object.entries(value).flatMap(([name, item]): (Pair | { name: string; fileName: string })[] => {
    const { format, contentEncoding, contentMediaType } =
      api.shapes.layersOf(api.shapes.of(properties.get(name))).at(-1)?.keywords ?? {};
    const isFile = format === 'binary' || contentEncoding === 'binary' || contentMediaType !== undefined;
    if (isMultipart && isFile) return [{ name, fileName: 'file' }];
    const encoding = objectAt(media.encoding, name);
    const isJsonPart = isJsonObject(item) && encoding.style === undefined;
    return pairsOf({ ...encoding, name }, isJsonPart ? plainText(item) : item);
  });
  return { mimeType: isMultipart ? 'multipart/form-data' : 'application/x-www-form-urlencoded', params };
}

function plainText(value: JsonValue): string {
  return typeof value === 'string' ? wellFormed(value) : JSON.stringify(value);
}

/** Half of a surrogate pair cannot be put in a URL. */
function wellFormed(text: string): string {
  return text.replace(/\p{Cs}/gu, '\ufffd');
}
