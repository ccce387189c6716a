import type { MessagePort } from 'node:worker_threads';
import { withSyntax } from '../importers/load-syntax.js';
import type { MarkdownOptions } from '../markdown/document.js';
import type { SourceTree, TreeOrigin } from '../repository/source-tree.js';
import type { PageText } from '../source/page-input.js';
import type { Facts } from '../source/reads.js';
import { encodeDocument } from './stored-document.js';

export interface ParseTask extends PageText {
  id: string;
}

export interface WorkerSetup {
  origin: TreeOrigin;
  options: MarkdownOptions;
  /** The worker posts a fact's name here, and the main thread posts its value and sets `isAnswered`. */
  factsPort: MessagePort;
  isAnswered: Int32Array;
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
  facts: Facts,
): Promise<Uint8Array[]> {
  const { parseDocument } = await import('../markdown/parse-document.js');
  const parseOptions = await withSyntax(options);
  const documents: Uint8Array[] = [];
  for (const task of tasks) documents.push(encodeDocument(await parseDocument(task, tree, parseOptions, facts)));
  return documents;
}
