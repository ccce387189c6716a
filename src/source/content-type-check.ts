import { createContext, Script } from 'node:vm';
import { Minimatch } from 'minimatch';
import type { Config, LoadedConfig } from '../config/config.js';
import { explainSchemaErrors } from '../config/schema/schema-problems.js';
import { keysOf, lineOf } from '../core/data/pointer.js';
import { quote } from '../core/data/quote.js';
import { error, type Report } from '../core/diagnostic.js';
import { LIMITS } from '../core/limits.js';
import { messageOf, systemCodeOf } from '../core/thrown.js';
import { compileSchema } from './content-type-schema.js';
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
