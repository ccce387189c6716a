import MarkdownIt from 'markdown-it';
import type { MarkdownOptions } from './document.js';
import type { Parser } from './page.js';
import { PLUGINS } from './plugins.js';

const parsers = new Map<string, Parser>();

/** Made once for each set of options. */
export function parserFor(options: MarkdownOptions): Parser {
  const key = JSON.stringify(options);
  let parser = parsers.get(key);
  if (!parser) {
    const md = new MarkdownIt({ html: true });
    const plugins = PLUGINS.filter((plugin) => plugin.when?.(options) ?? true);
    for (const plugin of plugins) plugin.syntax?.(md, options);
    parser = { md, plugins, handlers: new Map(plugins.flatMap((plugin) => Object.entries(plugin.tokens ?? {}))) };
    parsers.set(key, parser);
  }
  return parser;
}
