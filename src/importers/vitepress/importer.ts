import type { Importer } from '../importer.js';
import { conventions } from './conventions.js';

export const importer: Importer = {
  read: async (tree, file, reading) => (await import('./translate.js')).translate(tree, file, reading),
  dialect: { syntax: async (options) => (await import('./syntax.js')).syntaxFor(options), conventions },
};
