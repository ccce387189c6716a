import { parseJsonc } from '../../core/data/jsonc.js';
import { DataError, type ParsedData } from '../../core/data/parsed-data.js';
import { childPointer, keysOf, lineOf } from '../../core/data/pointer.js';
import { quote } from '../../core/data/quote.js';
import { tryParse } from '../../core/data/read-data.js';
import { DiagnosticError, error, notice, warning, type Diagnostic, type Report } from '../../core/diagnostic.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { formatBytes, LIMITS } from '../../core/limits.js';
import { extensionOf, joinPath, leavesRoot, parentOf } from '../../core/paths.js';
import { decodeText } from '../../core/text.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { parseLenientYaml } from '../../source/lenient-yaml.js';
import { mayInclude } from '../../source/publication/includable.js';
import { textOf } from '../../source/read-data.js';
import type { SourceLine } from '../symbol.js';

/** Where an object was written. */
export interface Origin {
  file: string;
  pointer: string;
}

/** What a `$ref` leads to, or else the end of a sentence that says why it leads nowhere. */
type Lookup = { value: JsonValue; file: string } | { problem: string };

const DATA_EXTENSIONS = new Set(['json', 'yaml', 'yml']);
const REMOTE = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
const LONG_INTEGER = /-?\d{16,}/g;

/** An OpenAPI file with the files that it refers to. Each is read once, when it is first needed. */
export class Description {
  readonly root: JsonObject;
  readonly file: string;
  /** The files that were read so far. */
  readonly files = new Set<string>();
  private readonly tree: SourceTree;
  private readonly report: Report;
  private readonly parsed = new Map<string, ParsedData | Diagnostic>();
  private readonly origins = new WeakMap<object, Origin>();
  /** Schemas by their `$id`, and by their file and `$anchor`. A whole description is there by its `$self`. */
  private readonly labelled = new Map<string, JsonObject>();
  private readonly lookups = new Map<string, Lookup>();
  /** Each integer that a number cannot hold as it was typed, by how that number prints. */
  private readonly rounded = new Map<string, string>();
  private readonly reported = new Set<string>();

  /** Throws a DiagnosticError if `file` is no description. */
  constructor(tree: SourceTree, file: string, report: Report) {
    this.tree = tree;
    this.file = file;
    this.report = report;
    const data = this.load(file);
    if ('severity' in data) throw new DiagnosticError(data);
    if (!isJsonObject(data.value) || !('openapi' in data.value || 'swagger' in data.value)) {
      const message =
        'This is no OpenAPI description, as it has neither an "openapi" nor a "swagger" key. Name the file that has one.';
      throw new DiagnosticError(error('openapi-file', message, { file, line: 1 }));
    }
    this.root = data.value;
  }

  originOf(object: JsonObject): Origin {
    return this.origins.get(object) ?? { file: this.file, pointer: '' };
  }

  /** Lets an object that was made from `original` stand in its place. */
  adopt(made: JsonObject, original: JsonObject): JsonObject {
    this.origins.set(made, this.originOf(original));
    return made;
  }

  lineOf(object: JsonObject, key?: string): SourceLine {
    const { file, pointer } = this.originOf(object);
    const data = this.parsed.get(file);
    const lines = data && 'lines' in data ? data.lines : {};
    return { file, line: lineOf(lines, key === undefined ? pointer : childPointer(pointer, key)) };
  }

  /** A value as it was typed, so that the version `1.10` is not `1.1`. */
  spellingOf(object: JsonObject, key: string): string | undefined {
    const { file, pointer } = this.originOf(object);
    const data = this.parsed.get(file);
    const typed = data && 'spellings' in data ? data.spellings[childPointer(pointer, key)] : undefined;
    return typed ?? textOf(object[key]);
  }

  /** Puts back the digits that a 64-bit id or bound lost when it was parsed. */
  readonly withExactNumbers = (code: string): string =>
    this.rounded.size === 0 ? code : code.replace(LONG_INTEGER, (digits) => this.rounded.get(digits) ?? digits);

  /** Reports a problem once, however many pages meet it. */
  say(diagnostic: Diagnostic): void {
    const identity = JSON.stringify(diagnostic);
    if (!this.reported.has(identity)) this.report(diagnostic);
    this.reported.add(identity);
  }

  /** What the reference at `holder[key]` leads to. One that leads nowhere is a warning. */
  target(holder: JsonObject, key = '$ref'): { value: JsonValue; file: string } | undefined {
    const reference = holder[key];
    if (typeof reference !== 'string') return undefined;
    const found = this.lookUp(reference, holder);
    if ('value' in found) return found;
    this.sayBroken(holder, key, found.problem);
    return undefined;
  }

  /** Like `target`, with no warning. */
  peek(reference: JsonValue | undefined, holder: JsonObject): JsonValue | undefined {
    const found = typeof reference === 'string' ? this.lookUp(reference, holder) : undefined;
    return found && 'value' in found ? found.value : undefined;
  }

  /** The object at the end of any `$ref`s, or an empty one. Keys beside a `$ref` override those of its target. */
  resolve(value: JsonValue | undefined): JsonObject {
    const chain = new Set<JsonObject>();
    for (let at = value; isJsonObject(at); at = this.target(at)?.value) {
      if (chain.has(at)) {
        this.sayBroken(at, '$ref', 'leads back to itself. Point it at a definition.');
        break;
      }
      chain.add(at);
    }
    const parts = [...chain].filter((part) => Object.keys(part).some((key) => key !== '$ref')).reverse();
    const [definition = {}] = parts;
    if (parts.length < 2) return definition;
    const entries = parts.flatMap((part) => Object.entries(part)).filter(([key]) => key !== '$ref');
    return this.adopt(Object.fromEntries(entries), definition);
  }

  /** The text at `object[key]`, which may be a `$ref` to a file of text. */
  text(object: JsonObject, key: string): (SourceLine & { text: string }) | undefined {
    const value = object[key];
    if (typeof value === 'string') return { text: value, ...this.lineOf(object, key) };
    const found = isJsonObject(value) ? this.target(value) : undefined;
    return typeof found?.value === 'string' ? { text: found.value, file: found.file, line: 1 } : undefined;
  }

  private sayBroken(holder: JsonObject, key: string, problem: string): void {
    this.say(warning('openapi-ref', `The reference ${quote(holder[key])} ${problem}`, this.lineOf(holder, key)));
  }

  private lookUp(reference: string, holder: JsonObject): Lookup {
    const from = this.originOf(holder).file;
    const key = `${from}\n${reference}`;
    const found = this.lookups.get(key) ?? this.search(reference, from);
    this.lookups.set(key, found);
    return found;
  }

  private search(reference: string, from: string): Lookup {
    const [address = '', fragment = ''] = reference.split(/#(.*)/s).map(decoded);
    const identified = this.labelled.get(address);
    if (!identified && REMOTE.test(address)) {
      return { problem: 'is on the web, and a build fetches nothing. Copy that file into the repository.' };
    }
    const path = address === '' ? from : joinPath(address.startsWith('/') ? '' : parentOf(from), address);
    const file = identified ? this.originOf(identified).file : path;
    if (leavesRoot(file)) return { problem: 'is outside the repository. Move that file into it.' };
    if (this.tree.kind(file) !== 'file') return { problem: 'names no file. Correct its path.' };
    if (file !== from && !mayInclude(this.tree, file)) return { problem: 'names a private file. Move that file.' };
    const data = this.load(file, fragment === '' && !DATA_EXTENSIONS.has(extensionOf(file)));
    if ('severity' in data) return { problem: `names a file that fails at line ${data.line ?? 1}. ${data.message}` };
    const isAnchor = fragment !== '' && !fragment.startsWith('/');
    const value = isAnchor ? this.labelled.get(`${file}#${fragment}`) : valueAt(identified ?? data.value, fragment);
    return value === undefined ? { problem: 'names nothing. Correct it, or add what it names.' } : { value, file };
  }

  private load(file: string, isText = false): ParsedData | Diagnostic {
    const known = this.parsed.get(file);
    if (known) return known;
    const text = this.read(file);
    if (typeof text !== 'string') return text;
    if (isText) return { value: text, lines: {}, spellings: {}, duplicates: [] };
    const data = this.parse(text, file);
    this.parsed.set(file, data);
    return data;
  }

  private read(file: string): string | Diagnostic {
    this.files.add(file);
    const size = this.tree.size(file);
    if (size > LIMITS.openapiBytes) {
      const message = `This file is ${formatBytes(size)}, and the limit is ${formatBytes(LIMITS.openapiBytes)}. Split it, and join the parts with $ref.`;
      return error('data-limit', message, { file });
    }
    let failure = error('openapi-file', 'This file is not text. Save it as UTF-8.', { file });
    const text = decodeText(this.tree.read(file), file, (found) => {
      if (found.severity === 'error') failure = found;
      else this.say(found);
    });
    return text ?? failure;
  }

  private parse(text: string, file: string): ParsedData | Diagnostic {
    const data = tryParse(extensionOf(file) === 'json' ? parseJsonc : parseLenientYaml, text);
    if (data instanceof DataError) {
      const place = { file, line: data.line };
      return data.isLimit ? error('data-limit', data.message, place) : error('data-syntax', data.message, place);
    }
    for (const { key, line } of data.duplicates) {
      const message = `The key ${quote(key)} is written twice, and only this later value counts. Remove one of them.`;
      this.say(notice('openapi-invalid', message, { file, line }));
    }
    for (const typed of Object.values(data.spellings)) {
      if (/^-?\d+$/.test(typed) && !Number.isSafeInteger(Number(typed))) this.rounded.set(String(Number(typed)), typed);
    }
    if (isJsonObject(data.value) && typeof data.value.$self === 'string')
      this.labelled.set(data.value.$self, data.value);
    this.index(data.value, file, '');
    return data;
  }

  private index(value: JsonValue, file: string, pointer: string): void {
    if (typeof value !== 'object' || value === null || this.origins.has(value)) return;
    this.origins.set(value, { file, pointer });
    if (isJsonObject(value)) {
      if (typeof value.$id === 'string' && value.$id !== '') this.labelled.set(value.$id, value);
      if (typeof value.$anchor === 'string') this.labelled.set(`${file}#${value.$anchor}`, value);
    }
    for (const [key, child] of Object.entries(value)) {
      if (typeof child === 'object') this.index(child, file, childPointer(pointer, key));
    }
  }
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function valueAt(root: JsonValue, pointer: string): JsonValue | undefined {
  return keysOf(pointer === '/' ? '' : pointer).reduce<JsonValue | undefined>((parent, key) => {
    if (Array.isArray(parent)) return parent[Number(key)];
    return isJsonObject(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
  }, root);
}
