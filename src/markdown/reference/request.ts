import type { StateBlock } from 'markdown-it';
import type { SymbolQuery } from '../../reference/libraries.js';
import { lineText } from '../lines.js';
import { pushToken } from '../tokens.js';

/** What a page asks to be shown. A dialect makes one from its own spelling, such as mkdocstrings' `::: name`. */
export interface ReferenceRequest {
  query: SymbolQuery;
  /** The level of the symbol's heading. By default it is one below the heading before it. */
  level?: number;
  /** The symbol gets an anchor and no heading, and its members take its level. */
  hidesHeading?: boolean;
  /** The symbol's heading has its whole name, and not only the last part. */
  showsFullName?: boolean;
  /** The generator may have found the package installed. If the repository lacks it, that is said once for the site. */
  mayBeForeign?: boolean;
}

/** The lines of the page that a request takes, which the Markdown copy replaces. */
export interface WrittenRequest extends ReferenceRequest {
  written: string;
  moreLines: number;
}

/** Adds the token for a request that starts on `line`. The block rule must have moved `state.line` past it. */
export function pushReference(state: StateBlock, line: number, request: ReferenceRequest): void {
  const written: WrittenRequest = { ...request, written: lineText(state, line), moreLines: state.line - line - 1 };
  pushToken(state, 'reference', line).meta = { request: written };
}
