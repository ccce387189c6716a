import type { Token } from 'markdown-it';
import { DiagnosticError, error } from '../../core/diagnostic.js';
import { LIMITS } from '../../core/limits.js';
import { pageOf, type PageState } from '../page-state.js';
import type { Plugin } from '../plugin.js';

/** A heading also makes an id, a permalink, an outline entry and a section to search. */
const HEADING_WEIGHT = 10;

/** Stops a page whose pieces are so many that they would exhaust the memory, however few its bytes. */
export const size: Plugin = {
  syntax(md) {
    md.block.State = class extends md.block.State {
      override push(type: string, tag: string, nesting: Token['nesting']): Token {
        if (nesting >= 0) countElement(pageOf(this), type === 'heading_open' ? HEADING_WEIGHT : 1);
        return super.push(type, tag, nesting);
      }
    };
    md.inline.State = class extends md.inline.State {
      override push(type: string, tag: string, nesting: Token['nesting']): Token {
        countElement(pageOf(this));
        return super.push(type, tag, nesting);
      }
    };
  },
};

export function countElement(page: PageState, weight = 1): void {
  page.elements += weight;
  if (page.elements > LIMITS.pageElements) refuse(page, LIMITS.pageElements, 'blocks, inline marks and tags');
}

/** Counts HTML that is far longer than what the author typed, such as highlighted code. */
export function countOutput(page: PageState, length: number): void {
  page.output += length;
  if (page.output > LIMITS.pageOutput) refuse(page, LIMITS.pageOutput, 'characters of generated HTML');
}

export function countLines(source: string, page: PageState): void {
  for (let at = source.indexOf('\n'); at !== -1; at = source.indexOf('\n', at + 1)) page.lines++;
  if (page.lines > LIMITS.pageLines) refuse(page, LIMITS.pageLines, 'lines');
}

function refuse({ file }: PageState, limit: number, what: string): never {
  const message = `This page has more than ${limit.toLocaleString('en-US')} ${what}. Split it, or add it to "exclude".`;
  throw new DiagnosticError(error('page-too-large', message, { file }));
}
