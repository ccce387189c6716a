// A source folder that is only a part of a generator's pages is a site of its own.
import type { DialectName } from '../config/config.js';
import type { ConfigFile } from '../config/generated/config-file.js';
import { ConfigProblems } from '../config/problems.js';
import { resolveConfig } from '../config/resolve/resolve-config.js';
import { isMarkdown, joinPath, pathWithin, relativePath } from '../core/paths.js';
import type { JsonObject } from '../core/json.js';
import type { SourceTree } from '../repository/source-tree.js';
import { subTree } from '../repository/trees/sub-tree.js';
import { loadFileRules } from '../source/publication/file-rules.js';
import { GENERATORS } from './generators.js';
import { filesBelow, literalGlob, readFrontMatter } from './shared/files.js';

const ignore = (): void => undefined;

/** The part keeps the pages' syntax, their public files and what they hold back. `config` must be valid. */
export async function configOfPart(
  tree: SourceTree,
  name: DialectName,
  pagesFolder: string,
  part: string,
  config: ConfigFile,
): Promise<ConfigFile> {
  const { dialect, variables, exclude = [], site, follow_symlinks } = config;
  const inPart = exclude.flatMap((pattern) => {
    const [, negation = '', glob = ''] = /^(!?)(?:\.?\/)?(.*)$/s.exec(pattern) ?? [];
    const rest = glob.startsWith('**') ? glob : pathWithin(part, glob);
    return rest ? negation + rest : [];
  });
  // A generator's other rules start from its own folder, so the files that they keep back are named one by one.
  const { excludes } = await loadFileRules({ include: [], exclude: inPart });
  const isKeptBack = await keptBackBy(tree, name, pagesFolder, config);
  const named = filesBelow(tree, joinPath(pagesFolder, part)).filter(
    (path) => !excludes(path) && isKeptBack(joinPath(part, path)),
  );
  const folders = (config.folders ?? [])
    .filter(({ type }) => type === 'files')
    .map((folder) => ({
      ...folder,
      source: relativePath(joinPath(pagesFolder, part), joinPath(pagesFolder, folder.source)) || '.',
    }));
  return {
    dialect,
    variables,
    follow_symlinks,
    folders,
    exclude: [...inPart, ...named.map(literalGlob)],
    site: { title: site?.title, description: site?.description, indexing: site?.indexing },
  };
}

/** Tells whether the whole site leaves out the file at a path from `pagesFolder`. */
async function keptBackBy(
  tree: SourceTree,
  name: DialectName,
  pagesFolder: string,
  written: ConfigFile,
): Promise<(path: string) => boolean> {
  const problems = new ConfigProblems(() => ({}), ignore);
  const { config } = await resolveConfig(written, { source: subTree(tree, pagesFolder) }, problems);
  const { excludes } = await loadFileRules(config);
  const { dialect } = await GENERATORS[name].load();
  const options = config.dialect?.options ?? {};
  const project = {
    tree,
    sourceFolder: pagesFolder,
    options,
    config,
    version: { label: '', path: '' },
    report: ignore,
  };
  const conventions = await dialect.conventions(project);
  const isDraft = ({ draft, published }: JsonObject = {}): boolean => draft === true || published === false;

  return (path) => {
    const found = { file: joinPath(pagesFolder, path), path, pathInFolder: path, isDocs: true };
    if (excludes(path) || conventions.withholds?.(found) !== undefined) return true;
    if (!isMarkdown(path)) return false;
    const frontMatter = readFrontMatter(tree, found.file);
    return !isDraft(frontMatter) && isDraft(conventions.frontMatter?.({ ...found, frontMatter }));
  };
}
