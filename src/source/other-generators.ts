import type { Report } from '../core/diagnostic.js';
import { isJsonObject } from '../core/json.js';
import { joinPath, parentOf, pathWithin } from '../core/paths.js';
import type { SourceTree } from '../repository/source-tree.js';
import { readDataFile, textOf, type DataFile } from './read-data.js';

/** The config files of the generators that this source was written for. */
export interface OtherGenerators {
  mkdocs?: DataFile;
  mdbook: boolean;
  title?: string;
  description?: string;
}

export const GENERATOR_FILES = { mkdocs: ['mkdocs.yml', 'mkdocs.yaml'], mdbook: ['book.toml'] };

export function findOtherGenerators(tree: SourceTree, sourceFolder: string, report: Report): OtherGenerators {
  const bookOf = ({ values }: DataFile): DataFile['values'] => (isJsonObject(values.book) ? values.book : {});

  /** A file beside the source counts unless it names another folder; one further up must name the source. */
  const find = (names: string[], docsFolderOf: (data: DataFile) => string | undefined): DataFile | undefined => {
    for (let folder = sourceFolder; ; folder = parentOf(folder)) {
      const data = readDataFile(tree, folder, names, report);
      const named = data && docsFolderOf(data);
      const isNear = folder === sourceFolder || folder === parentOf(sourceFolder);
      if (data && (named === undefined ? isNear : pathWithin(joinPath(folder, named), sourceFolder) !== undefined)) {
        return data;
      }
      if (folder === '') return undefined;
    }
  };

  const mkdocs = find(GENERATOR_FILES.mkdocs, ({ values }) => textOf(values.docs_dir));
  const mdbook = find(GENERATOR_FILES.mdbook, (data) => textOf(bookOf(data).src));
  const book = mdbook ? bookOf(mdbook) : {};
  return {
    mkdocs,
    mdbook: mdbook !== undefined,
    title: textOf(mkdocs?.values.site_name) ?? textOf(book.title),
    description: textOf(mkdocs?.values.site_description) ?? textOf(book.description),
  };
}
