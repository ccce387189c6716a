import { joinPath, nameOf, parentOf } from '../../core/paths.js';
import { objectAt, readDataFile, textOf } from '../../source/read-data.js';
import type { Importer } from '../importer.js';

export const importer: Importer = {
  async read(tree, file, report) {
    const book = objectAt(readDataFile(tree, parentOf(file), [nameOf(file)], report)?.values, 'book');
    return {
      source: joinPath(parentOf(file), textOf(book.src) ?? 'src'),
      config: { dialect: 'mdbook', site: { title: textOf(book.title), description: textOf(book.description) } },
      dependsOn: [],
    };
  },
  dialect: { syntax: async () => (await import('./syntax.js')).syntax, conventions: () => ({}) },
};
