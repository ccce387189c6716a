import type { Context, Emitter, Liquid, TagToken, Template, TopLevelToken } from 'liquidjs';
import type { SourceLine } from '../../../markdown/document.js';
import type { PageState } from '../../../markdown/page-state.js';
import type { Settings } from '../settings.js';
import type { Piece } from './pieces.js';

/** Gives what a piece shows, or a generator of it, or writes it to `emitter`. */
export type Render = (context: Context, emitter: Emitter) => unknown;

/** The Liquid of one page, as its tags, filters and variables see it. `render-page.ts` puts them together. */
export interface LiquidRun {
  readonly page: PageState;
  readonly settings: Settings;
  readonly liquid: Liquid;
  /** The variables that Jekyll gives, and those that the templates set. */
  readonly names: Set<string>;
  /** Renders another file's text. It shares the variables of a Context, or else has its own and its own `page`. */
  renderFile(source: string, start: SourceLine, scope: Context | { page: object }): string;
  /** Renders the Liquid within a tag's own text. */
  renderText(source: string, place: SourceLine, context: Context): string;
  textOf(templates: Template[], context: Context): string;
}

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
