import { DiagnosticError, error } from '../core/diagnostic.js';
import { LIMITS } from '../core/limits.js';
import type { PageState } from './page-state.js';
import type { Node } from './tree/nodes.js';

// A page that passes one of these limits would exhaust the memory, however few its bytes.

export function countElement(page: PageState, weight = 1): void {
  page.elements += weight;
  if (page.elements > LIMITS.pageElements) refuse(page, LIMITS.pageElements, 'blocks, inline marks and tags');
}

/** Counts HTML that is far longer than what the author typed, such as highlighted code. */
export function countOutput(page: PageState, length: number): void {
  page.output += length;
  if (page.output > LIMITS.pageOutput)
    refuse(page, LIMITS.pageOutput, 'characters once its code, formulas and references are written as HTML');
}

/** About how long a node's HTML is. A link repeats the address of its reference. */
export function generatedLength(node: Node): number {
  if (node.type === 'label') return 0;
  if (node.type !== 'element') return (node.type === 'markup' ? node.html : node.text).length;
  let length = 0;
  for (const name in node.attributes) length += node.attributes[name]?.length ?? 0;
  for (const child of node.children) length += generatedLength(child);
  return length;
}

export function countLines(source: string, page: PageState): void {
  for (let at = source.indexOf('\n'); at !== -1; at = source.indexOf('\n', at + 1)) page.lines++;
  if (page.lines > LIMITS.pageLines) refuse(page, LIMITS.pageLines, 'lines');
}

function refuse({ file }: PageState, limit: number, what: string): never {
  const message = `This page has more than ${limit.toLocaleString('en-US')} ${what}. Split it, or add it to "exclude".`;
  throw new DiagnosticError(error('page-too-large', message, { file }));
}
