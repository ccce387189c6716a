import { pathToFileURL } from 'node:url';
import type * as TreeSitter from 'web-tree-sitter';
import { packagePath } from '../../repository/package-files.js';

export const PARSER_FOLDER = 'dist/python';

/** The files that the bundler copies there, each from its package. */
export const PARSER_FILES = {
  'web-tree-sitter.js': 'web-tree-sitter/web-tree-sitter.js',
  'web-tree-sitter.wasm': 'web-tree-sitter/web-tree-sitter.wasm',
  'python.wasm': 'tree-sitter-python/tree-sitter-python.wasm',
};

let loading: Promise<TreeSitter.Parser> | undefined;

export function loadParser(): Promise<TreeSitter.Parser> {
  return (loading ??= startParser());
}

async function startParser(): Promise<TreeSitter.Parser> {
  const shipped = (name: keyof typeof PARSER_FILES): string => packagePath(`${PARSER_FOLDER}/${name}`);
  // Tree-sitter names its WebAssembly by URL, which ncc cannot bundle, so it ships as it is beside that file.
  const script = pathToFileURL(shipped('web-tree-sitter.js')).href;
  const { Parser, Language } = (await import(/* webpackIgnore: true */ script)) as typeof TreeSitter;
  await Parser.init();
  return new Parser().setLanguage(await Language.load(shipped('python.wasm')));
}
