import { readFileSync } from 'node:fs';
import { jsonForScript } from '../core/escape.js';
import type { OutputFile } from '../core/output-file.js';
import { packagePath } from '../repository/package-files.js';
import { FORMAT, type Catalog, type Manifest } from './format.js';
import { Indexer } from './indexer.js';
import { PAGEFIND_SETTINGS_NAME, type PagefindSettings } from './pagefind-settings.js';
import { keywordsOf, lengthStepOf, passagesOf, searchablePart, storedPage } from './passages.js';
import type { SearchScope } from './search-input.js';
import { ShardWriter } from './shard-writer.js';
import { spellingShards } from './spelling-shards.js';
import { standingsOf } from './standings.js';
import { termShards } from './term-shards.js';
import { TextShards } from './text-shards.js';

/** The search module, an index for each scope, the dialog and the Pagefind adapter. The first scope is the default. */
export function* searchFiles(scopes: SearchScope[], basePath: string): Iterable<OutputFile> {
  const catalog: Catalog = { format: FORMAT, scopes: [] };
  for (const [number, scope] of scopes.entries()) {
    catalog.scopes.push({ prefix: scope.prefix, hash: yield* scopeFiles(scope, number) });
  }
  yield { path: '_zeropress/search.json', render: () => JSON.stringify(catalog) };
  yield { path: '_zeropress/search.js', render: () => readFileSync(packagePath('dist/search/search.js')) };
  yield { path: '_zeropress/search_dialog.js', render: () => readFileSync(packagePath('dist/search/dialog.js')) };
  yield { path: '_zeropress/search_pagefind.js', render: () => pagefindAdapter(scopes, basePath) };
}

/** Returns the hash of the scope's manifest. */
function* scopeFiles(scope: SearchScope, number: number): Generator<OutputFile, string> {
  const indexer = new Indexer();
  const text = new TextShards(number, scope.pages.length);
  const pages: number[] = [];
  const lengths: number[] = [];
  for (const whole of scope.pages) {
    const page = searchablePart(whole);
    const stored = storedPage(page);
    const passages = passagesOf(page);
    pages.push(passages.length);
    lengths.push(lengthStepOf(passages));
    indexer.addPage(stored.title, keywordsOf(page, scope.prefix), passages);
    yield* text.add(stored, passages);
  }
  yield* text.finish();

  const index = indexer.finish();
  const terms = yield* termShards(number, index);
  const spelling = yield* spellingShards(number, index);
  const manifest: Manifest = {
    language: scope.language,
    pages,
    lengths,
    standings: standingsOf(scope.pages),
    text: text.manifest,
    terms,
    spelling,
  };
  const writer = new ShardWriter(number, 'index');
  yield* [...writer.add(JSON.stringify(manifest)), ...writer.finish()];
  return writer.hashes.join('');
}

function pagefindAdapter(scopes: SearchScope[], basePath: string): string {
  const settings: PagefindSettings = {
    basePath,
    htmlUrls: scopes.every((scope) => scope.pages.every((page) => page.url.endsWith('.html'))),
    prefixes: scopes.map((scope) => scope.prefix),
  };
  const adapter = readFileSync(packagePath('dist/search/pagefind.js'), 'utf8');
  return `const ${PAGEFIND_SETTINGS_NAME} = ${jsonForScript(settings)};\n${adapter}`;
}
