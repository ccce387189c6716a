import { withSyntax } from '../importers/load-syntax.js';
import type { MarkdownOptions } from '../markdown/document.js';
import type { SourceTree, TreeOrigin } from '../repository/source-tree.js';
import { encodeDocument } from './stored-document.js';

export interface ParseTask {
  file: string;
  bytes: Uint8Array;
}

export interface WorkerSetup {
  origin: TreeOrigin;
  options: MarkdownOptions;
}

export interface BatchRequest {
  batch: number;
  tasks: ParseTask[];
}

export interface BatchAnswer {
  batch: number;
  documents: Uint8Array[];
}

/** The same work on the main thread and on a worker. A build that is wholly cached never loads the parser. */
export async function parseBatch(
  tasks: ParseTask[],
  tree: SourceTree,
  options: MarkdownOptions,
): Promise<Uint8Array[]> {
  const { parseDocument } = await import('../markdown/parse-document.js');
  const parseOptions = await withSyntax(options);
  const documents: Uint8Array[] = [];
  for (const task of tasks) documents.push(encodeDocument(await parseDocument(task, tree, parseOptions)));
  return documents;
}
