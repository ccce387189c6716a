import type { MarkdownIt, StateBlock, Token } from 'markdown-it';
import { memoize } from '../core/memoize.js';
import type { ComponentTag } from './components/component-tag.js';
import type { Component } from './components/component.js';
import type { MarkdownOptions } from './document.js';
import type { PageState } from './page-state.js';
import type { Element } from './tree/nodes.js';

/** Adds a token to the page's tree. Returns a promise only if it has to wait. */
export type TokenHandler = (token: Token, page: PageState) => Promise<void> | undefined;

export type BlockRule = (state: StateBlock, startLine: number, endLine: number, silent: boolean) => boolean;

/** One feature, with a step for each stage that it takes part in: text, tokens, tree. */
export interface Plugin {
  /** Whether it is on. By default it is. */
  when?(options: ParseOptions): boolean;
  /** Teaches markdown-it the syntax. */
  syntax?(md: MarkdownIt, options: ParseOptions): void;
  /** Changes the text of the page, and of each part that it includes, without moving a line. */
  source?(markdown: string, page: PageState): string;
  /** Changes the page's block tokens before their text is parsed. */
  blocks?(tokens: Token[], page: PageState): Token[];
  /** By token type. Any other token becomes the element that it names. */
  tokens?: Record<string, TokenHandler>;
  /** Changes the finished tree. */
  finish?(page: PageState): Promise<void> | undefined;
}

/** Syntax that would misread a page written for GitHub, and so is off until a dialect asks for it. */
export type Feature =
  | 'abbreviations'
  | 'attribute-lists'
  | 'bracket-math'
  | 'definition-lists'
  | 'hyphenated-components'
  | 'named-footnotes'
  | 'slash-blocks'
  | 'subscript'
  | 'trimmed-ids';

/** How a dialect's Markdown differs from ours. */
export interface Syntax {
  features?: Feature[];
  /** Adds the dialect's own plugins to the common ones, each where it must run. */
  arrange?(common: Plugin[]): Plugin[];
  /** Rewrites a page's text before it is parsed, as a template language does. */
  prepare?(markdown: string, page: PageState): string | Promise<string>;
  /** Its generator publishes a page whose front matter cannot be read, as if that were empty. */
  forgivesFrontMatter?: boolean;
  /** Whether a file that is not named `.mdx` holds MDX all the same. */
  holdsMdx?(page: PageState): boolean;
  /**
   * What a component's tag is shown as, or undefined to leave it to the common names. The config's `components` come
   * first. It may be asked twice about one tag, so it must change nothing.
   */
  component?(tag: ComponentTag, page: PageState): Component | undefined;
  /** The path in the repository of a file that MDX imports by an alias, such as `~/parts/a.mdx`. */
  resolveImport?(specifier: string, page: PageState): string | undefined;
  /**
   * Starts on one page, and returns a function that is called for each heading in order. It gives the id that the
   * generator gave that heading, which the page then has beside GitHub's. `heading.attributes.id` is set only if the
   * author chose one, and `idText` gives the heading's words.
   */
  headingIds?(page: PageState): (heading: Element) => string | undefined;
}

export interface ParseOptions extends MarkdownOptions {
  syntax: Syntax;
}

/** `plugins` with `added` right after `anchor`. */
export function insertAfter(plugins: Plugin[], anchor: Plugin, ...added: Plugin[]): Plugin[] {
  return plugins.flatMap((plugin) => (plugin === anchor ? [plugin, ...added] : plugin));
}

/** For a block rule that may start in the middle of any other block. */
export const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };

export function hasFeature({ syntax }: ParseOptions, feature: Feature): boolean {
  return syntax.features?.includes(feature) ?? false;
}

/** A plugin's own state, made on first use for each page or parser state. */
export function stateOf<Value>(create: () => Value): (owner: object) => Value {
  return memoize(create);
}
