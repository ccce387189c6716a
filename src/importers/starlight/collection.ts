import { DiagnosticError } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';
import { evaluateConfig, type EvaluateOptions } from '../../sandbox/evaluate.js';
import { VIRTUAL_ROOT } from '../../sandbox/protocol.js';
import { pathInTree } from '../../sandbox/virtual-paths.js';
import { requireKnown } from '../shared/doubts.js';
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
  sandbox: EvaluateOptions & { workingFolder: string },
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
  if (file === undefined || !/\bglob\(|\bgenerateId\b/.test(text)) return usual;

  const evaluated = await evaluateConfig(tree, file, sandbox).catch((thrown: unknown) => {
    // Only a negated pattern shows that pages may be kept back.
    if (!(thrown instanceof DiagnosticError) || /["'`]!/.test(text)) throw thrown;
  });
  if (!evaluated) return { ...usual, passedOver: [`the loaders in ${file}`] };
  requireKnown(evaluated, [`${LOADER}/pattern`, `${LOADER}/base`], file);
  const { pattern, base } = objectAt(evaluated.value, 'collections', 'docs', 'loader');
  const source = (textOf(base) && pathInTree(sandbox.workingFolder, String(base))) ?? usual.source;
  const collection = {
    ...usual,
    source,
    options: { patterns: textsOf(pattern) },
    dependsOn: [file, ...evaluated.dependsOn],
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
    passedOver: named.length < pages.length ? ['the function "generateId"'] : [],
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
