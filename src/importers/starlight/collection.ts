import { DiagnosticError } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';
import { evaluateConfig } from '../../sandbox/evaluate.js';
import { VIRTUAL_ROOT, type Answer } from '../../sandbox/protocol.js';
import { pathInTree } from '../../sandbox/virtual-paths.js';
import type { Reading } from '../importer.js';
import {
  evaluateSettled,
  folderChoice,
  requireKnown,
  sandboxOptions,
  undecided,
  type Choice,
} from '../shared/doubts.js';
import { isNegation } from '../shared/globs.js';
import { filesBelow, readFrontMatter } from '../shared/files.js';
import { idOf, PAGE_EXTENSION } from './slugs.js';

const FILES = ['content.config', 'content/config'].flatMap((name) =>
  ['ts', 'mts', 'js', 'mjs'].map((extension) => `${name}.${extension}`),
);
const LOADER = '/collections/docs/loader';

/** Astro's collection `docs`. */
export interface Collection {
  /** The folder of pages, from the repository's root. */
  source: string;
  /** Whether it is loaded as since Astro 5, which no longer passes over a folder with an underscore. */
  hasLoader: boolean;
  /** Its part of `dialect.options`. */
  options: { patterns?: string[]; keep_file_names?: true; ids?: Record<string, string> };
  dependsOn: string[];
  passedOver: string[];
}

/** The file that defines the collections is evaluated only if it may choose or name the pages in a way of its own. */
export async function readCollection(
  tree: SourceTree,
  srcDir: string,
  reading: Reading,
  workingFolder: string,
): Promise<Collection> {
  const file = FILES.map((name) => joinPath(srcDir, name)).find((path) => tree.kind(path) === 'file');
  const text = file === undefined ? '' : tree.read(file).toString();
  const usual: Collection = {
    source: joinPath(srcDir, 'content/docs'),
    hasLoader: /\bloader\b|\bdocsLoader\(/.test(text),
    options: {},
    dependsOn: file === undefined ? [] : [file],
    passedOver: [],
  };
  if (file === undefined || !mayChoosePages(text)) return usual;

  const sourceIn = (answer: Answer): string => {
    const base = textOf(loaderIn(answer).base);
    return (base && pathInTree(workingFolder, base)) ?? usual.source;
  };
  const sandbox = { ...sandboxOptions(reading), workingFolder };
  // A loader that is built on Starlight's own, and on no `glob`, is there to add pages.
  const wrapsUsualLoader = /\bdocsLoader\(/.test(text) && !/\bglob\(/.test(text);
  let isEvaluated = false;
  const evaluated = await evaluateSettled(tree, file, reading, sandbox, (answer) => {
    isEvaluated = true;
    requireKnownLoader(answer, file, wrapsUsualLoader);
    return [folderChoice(tree, 'base', sourceIn(answer)), patternChoice(answer)];
  }).catch((thrown: unknown) => {
    // Where the file cannot be evaluated at all, only a `glob` loader shows that pages may be kept back.
    if (!(thrown instanceof DiagnosticError) || isEvaluated || /\bglob\(/.test(text)) throw thrown;
  });
  if (!evaluated) return { ...usual, passedOver: [`the loaders in ${file}`] };
  const { pattern } = loaderIn(evaluated);
  const source = sourceIn(evaluated);
  const collection = {
    ...usual,
    source,
    hasLoader: usual.hasLoader || pattern !== undefined,
    options: { patterns: textsOf(pattern) },
    dependsOn: [file, ...evaluated.dependsOn],
    passedOver: hasOwnLoader(evaluated) ? [`the loader in ${file}`] : [],
  };
  const pointer = `${LOADER}/generateId`;
  if (!evaluated.unknown.some((gap) => gap.pointer === pointer)) return collection;

  const pages = filesBelow(tree, source)
    .filter((path) => PAGE_EXTENSION.test(path))
    .map((entry) => ({ entry, data: readFrontMatter(tree, joinPath(source, entry)) }));
  const inputs = pages.map((page) => [{ ...page, base: `file://${VIRTUAL_ROOT}/${source}/` }]);
  const { results } = await evaluateConfig(tree, file, { ...sandbox, call: { pointer, inputs } });
  const named = pages.flatMap((page, at) => {
    const slug = textOf(results[at]);
    return slug === undefined ? [] : { ...page, slug };
  });
  return {
    ...collection,
    options: { ...collection.options, ...namingOf(named) },
    passedOver: named.length < pages.length ? ['the function "generateId"'] : collection.passedOver,
  };
}

/** False where the text shows that the docs have Starlight's own loader as it comes, or none. */
function mayChoosePages(text: string): boolean {
  const loaders = text.match(/\bloader\b(?:: *\w+Loader\(\),)?/g) ?? [];
  const isPlain =
    /\bdocs: *defineCollection\(/.test(text) && loaders.every((each) => /docsLoader|i18nLoader/.test(each));
  return !isPlain || /\bglob\(|\bgenerateId\b|\.\.\./.test(text);
}

function loaderIn({ value }: Answer): JsonObject {
  return objectAt(value, 'collections', 'docs', 'loader');
}

/** Whether code that is not Astro's or Starlight's loads the pages. */
function hasOwnLoader({ unknown }: Answer): boolean {
  return unknown.some(({ pointer, from }) => [LOADER, `${LOADER}/load`].includes(pointer) && !from?.includes('astro'));
}

function requireKnownLoader(answer: Answer, file: string, wrapsUsualLoader: boolean): void {
  const isOwn = hasOwnLoader(answer);
  if (isOwn && wrapsUsualLoader) return;
  requireKnown(answer, [`${LOADER}/pattern`, `${LOADER}/base`], file);
  if (isOwn) throw undecided('loader', [undefined], file);
}

function patternChoice(answer: Answer): Choice {
  const patterns = textsOf(loaderIn(answer).pattern ?? '**');
  return {
    setting: 'pattern',
    publishes: patterns.filter((glob) => !isNegation(glob)),
    keepsBack: patterns.filter(isNegation),
  };
}

/** The shortest way to say what `generateId` gave: one of the two usual rules, and the pages that depart from it. */
function namingOf(pages: { entry: string; data: JsonObject; slug: string }[]): Collection['options'] {
  const departures = (keepsNames: boolean): [string, string][] =>
    pages
      .filter(({ entry, data, slug }) => idOf(entry, data, keepsNames) !== idOf(entry, { slug }))
      .map(({ entry, slug }) => [entry, slug]);
  const [fromSlugs, fromNames] = [departures(false), departures(true)];
  return fromNames.length < fromSlugs.length
    ? { keep_file_names: true, ids: Object.fromEntries(fromNames) }
    : { ids: Object.fromEntries(fromSlugs) };
}
