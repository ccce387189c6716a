import type { Context, TagToken, Template, TopLevelToken } from 'liquidjs';
import type { Piece } from './pieces.js';
import type { LiquidRun } from './run.js';

/** What a tag may ask of the parser. */
export interface BlockReader {
  /** The templates up to the tag that ends `name`. */
  bodyOf(name: string, rest: TopLevelToken[]): Template[];
  hasTag(name: string): boolean;
}

export interface TagUse {
  token: TagToken;
  piece: Piece;
  /** The tokens after it, from which a block takes its body. */
  rest: TopLevelToken[];
  parser: BlockReader;
  run: LiquidRun;
}

/** The tag's text, which may itself hold `{{ … }}`. */
export function argumentOf({ token, piece, run }: TagUse, context: Context, text = token.args): string {
  if (!text.includes('{{')) return text.trim();
  return run.renderText(text, piece.place, context).trim();
}
