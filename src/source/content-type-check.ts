import { createContext, Script } from 'node:vm';
import { Ajv, type Options, type ValidateFunction } from 'ajv';
import formats from 'ajv-formats';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { Minimatch } from 'minimatch';
import type { Config, LoadedConfig } from '../config/config.js';
import { explainSchemaErrors, type SchemaProblem } from '../config/schema/schema-problems.js';
import { childPointer, keysOf, lineOf } from '../core/data/pointer.js';
import { quote } from '../core/data/quote.js';
import { error, type Report } from '../core/diagnostic.js';
import type { JsonObject, JsonValue } from '../core/json.js';
import { LIMITS } from '../core/limits.js';
import { didYouMean, nearest } from '../core/nearest.js';
import { messageOf, systemCodeOf } from '../core/thrown.js';
import type { ContentTypeCheck } from './content-types.js';

// Only a script's timeout can interrupt a regular expression.
const sandbox = createContext({ task: undefined });
const runTask = new Script('task()');

/** Undefined, and an error at its place in the config, if the type's schema is faulty. */
export function compileContentType(
  name: string,
  { match, schema }: Config['content_types'][string],
  loaded: LoadedConfig,
  report: Report,
): ContentTypeCheck | undefined {
  const type = `content type ${quote(name)}`;
  let isPage: (reference: string) => boolean = () => false;
  const validate = compileSchema(schema, (reference) => isPage(reference));
  if (Array.isArray(validate)) {
    for (const { pointer, message } of validate) {
      const place = loaded.placeOf('content_types', name, 'schema', ...keysOf(pointer));
      report(error('content-type-schema', `The schema of the ${type} is faulty. ${message}`, place));
    }
    return undefined;
  }
  const matches = matcherOf(match);
  // A schema that ran away once would cost as much again on every page.
  let isStopped = false;
  return ({ path, file, frontMatter }, namesPage) => {
    if (isStopped || !matches(path)) return;
    isPage = namesPage;
    try {
      sandbox.task = () => validate(frontMatter.values);
      runTask.runInContext(sandbox, { timeout: LIMITS.patternMilliseconds });
    } catch (thrown) {
      isStopped = true;
      const cause =
        systemCodeOf(thrown) === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
          ? `took more than ${LIMITS.patternMilliseconds / 1000} seconds on this page. Simplify each "pattern" in its schema`
          : `cannot be checked on this page (${messageOf(thrown)}). Look for a "$ref" that leads to itself`;
      report(error('content-type-limit', `The ${type} ${cause}.`, { file, line: 1 }));
      return;
    }
    for (const { pointer, message } of explainSchemaErrors(validate.errors ?? [], 'The front matter')) {
      const place = { file, line: lineOf(frontMatter.lines, pointer) };
      report(error('content-type', `This page does not fit the ${type}. ${message}`, place));
    }
  };
}

/** A path must match one of the globs, and none of those that start with `!`. */
export function matcherOf(globs: string[]): (path: string) => boolean {
  const all = globs.map((glob) => new Minimatch(glob, { nocomment: true, platform: 'linux' }));
  const wanted = all.filter(({ negate }) => !negate);
  const refused = all.filter(({ negate }) => negate);
  return (path) => wanted.some((glob) => glob.match(path)) && refused.every((glob) => glob.match(path));
}

/** A user's JSON Schema as a validator, or else its faults. */
function compileSchema(
  written: JsonObject,
  isPage: (reference: string) => boolean,
): ValidateFunction | SchemaProblem[] {
  const { $schema: draft, ...rest } = written;
  // An asynchronous validator would answer after the build has moved on.
  const schema = { ...rest, $async: false as const };
  const unknownKeywords = new Set<string>();
  const ajv = createAjv(typeof draft === 'string' ? draft : impliedDraft(written), (text) => {
    const keyword = /unknown keyword: "(.*)"/s.exec(String(text))?.[1];
    if (keyword !== undefined && !keyword.startsWith('x-')) unknownKeywords.add(keyword);
  });
  ajv.addFormat('page', isPage);
  try {
    if (!ajv.validateSchema(schema)) return explainSchemaErrors(ajv.errors ?? [], 'It');
    const validate = ajv.compile(schema);
    const problems = [...unknownKeywords].map((keyword) => ({
      pointer: findPointer(written, (key) => key === keyword) ?? '',
      message: `${quote(keyword)} is not a keyword.${didYouMean(nearest(keyword, Object.keys(ajv.RULES.keywords))) || ' Remove it, or start its name with "x-".'}`,
    }));
    return problems.length > 0 ? problems : validate;
  } catch (thrown) {
    return [explainFailure(messageOf(thrown), written, Object.keys(ajv.formats))];
  }
}

/** The latest, unless the schema has a list under `items`, which only earlier drafts allow. */
function impliedDraft(schema: JsonObject): string {
  return findPointer(schema, (key, value) => key === 'items' && Array.isArray(value)) ? '2019-09' : '2020-12';
}

function createAjv(draft: string, warn: (text: unknown) => void): Ajv {
  const options: Options = {
    allErrors: true,
    verbose: true,
    ownProperties: true,
    strict: false,
    strictSchema: 'log',
    keywords: ['patternErrorMessage'],
    logger: { log: warn, warn, error: warn },
  };
  const Draft = draft.includes('draft-0') ? Ajv : draft.includes('2019-09') ? Ajv2019 : Ajv2020;
  return formats(new Draft(options));
}

/** ajv's compiler throws only text, so the place is found by the value that the text quotes. */
function explainFailure(reason: string, schema: JsonObject, knownFormats: string[]): SchemaProblem {
  const format = /^unknown format "(.*?)" /s.exec(reason)?.[1];
  if (format !== undefined) {
    return {
      pointer: findPointer(schema, (key, value) => key === 'format' && value === format) ?? '',
      message: `${quote(format)} is not a known format.${didYouMean(nearest(format, knownFormats)) || ' Remove it.'}`,
    };
  }
  const isQuoted = (key: string, value: JsonValue): boolean =>
    (key === 'pattern' && reason.includes(`/${String(value)}/`)) ||
    (key === '$ref' && reason.includes(` ${String(value)} `));
  return { pointer: findPointer(schema, isQuoted) ?? '', message: `Correct this: ${reason}.` };
}

function findPointer(value: JsonValue, test: (key: string, value: JsonValue) => boolean): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  for (const [key, child] of Object.entries(value)) {
    const below = test(key, child) ? '' : findPointer(child, test);
    if (below !== undefined) return childPointer('', key) + below;
  }
  return undefined;
}
