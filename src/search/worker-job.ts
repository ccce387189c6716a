import { Worker } from 'node:worker_threads';
import type { OutputFile } from '../core/output-file.js';
import { packagePath } from '../repository/package-files.js';
import type { SearchPage, SearchScope } from './search-input.js';

export type PageFacts = Omit<SearchPage, 'sections'>;
export type ScopeOf<Page> = Omit<SearchScope, 'pages'> & { pages: Page[] };

export interface IndexJob {
  /** A page's sections are the JSON between `start` and `end` of `text`. */
  scopes: ScopeOf<{ facts: PageFacts; start: number; end: number }>[];
  text: ArrayBuffer;
  basePath: string;
}

export type IndexAnswer = { path: string; bytes: Uint8Array<ArrayBuffer> }[];

/** Makes the search files on a thread of their own. `sections` is JSON. Undefined if the worker dies. */
export function indexOnWorker(
  scopes: ScopeOf<{ facts: PageFacts; sections: Uint8Array }>[],
  basePath: string,
): Promise<OutputFile[] | undefined> {
  const text = new Uint8Array(
    scopes.flatMap(({ pages }) => pages).reduce((sum, page) => sum + page.sections.length, 0),
  );
  let end = 0;
  const packed = scopes.map((scope) => ({
    ...scope,
    pages: scope.pages.map(({ facts, sections }) => {
      const start = end;
      text.set(sections, start);
      end += sections.length;
      return { facts, start, end };
    }),
  }));
  const workerData: IndexJob = { scopes: packed, text: text.buffer, basePath };
  return new Promise((resolve) => {
    new Worker(packagePath('dist/index-worker.js'), { workerData, transferList: [text.buffer], execArgv: [] })
      .on('message', (answer: IndexAnswer) => resolve(answer.map(({ path, bytes }) => ({ path, render: () => bytes }))))
      .on('error', () => resolve(undefined))
      .on('exit', () => resolve(undefined));
  });
}
