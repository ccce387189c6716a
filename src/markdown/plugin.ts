import type { MarkdownIt, StateBlock, Token } from 'markdown-it';
import { memoize } from '../core/memoize.js';
import type { MarkdownOptions } from './document.js';
import type { Page } from './page.js';

/** Adds a token to the page's tree. Returns a promise only if it has to wait. */
export type TokenHandler = (token: Token, page: Page) => Promise<void> | undefined;

export type BlockRule = (state: StateBlock, startLine: number, endLine: number, silent: boolean) => boolean;

/** One feature, with a step for each stage that it takes part in: text, tokens, tree. */
export interface Plugin {
  /** Whether it is on. By default it is. */
  when?(options: MarkdownOptions): boolean;
  /** Teaches markdown-it the syntax. */
  syntax?(md: MarkdownIt, options: MarkdownOptions): void;
  /** Changes the page's block tokens before their text is parsed. */
  blocks?(tokens: Token[], page: Page): Token[];
  /** By token type. Any other token becomes the element that it names. */
  tokens?: Record<string, TokenHandler>;
  /** Changes the finished tree. */
  finish?(page: Page): Promise<void> | undefined;
}

/** For a block rule that may start in the middle of any other block. */
export const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };

export function isMkdocs(options: MarkdownOptions): boolean {
  return options.mkdocsFolder !== undefined;
}

/** A plugin's own state, made on first use for each page or parser state. */
export function stateOf<Value>(create: () => Value): (owner: object) => Value {
  return memoize(create);
}
