import MarkdownIt from 'markdown-it';
import { memoize } from '../core/memoize.js';
import type { Parser } from './page-state.js';
import type { ParseOptions, Plugin } from './plugin.js';
import { PLUGINS } from './plugins.js';

/** Made once for each set of options. */
export const parserFor = memoize((options: ParseOptions): Promise<Parser> => createParser(options, []));

/** The MDX reader loads with the first page that needs it. */
export const mdxParserFor = memoize(async (options: ParseOptions): Promise<Parser> => {
  const { mdx } = await import('./mdx/mdx.js');
  return createParser(options, [mdx]);
});

/** The rules that Jupyter's Markdown has beyond GitHub's load with the first notebook. */
export const notebookParserFor = memoize(async (options: ParseOptions): Promise<Parser> => {
  const { jupyter } = await import('./plugins/jupyter.js');
  return createParser(options, [jupyter]);
});

async function createParser(options: ParseOptions, more: Plugin[]): Promise<Parser> {
  if (options.hasReference) more.push((await import('./reference/plugin.js')).reference);
  const md = new MarkdownIt({ html: true });
  const arranged = options.syntax.arrange?.(PLUGINS) ?? PLUGINS;
  const plugins = [...arranged, ...more].filter((plugin) => plugin.when?.(options) ?? true);
  for (const plugin of plugins) plugin.syntax?.(md, options);
  return { md, plugins, handlers: new Map(plugins.flatMap((plugin) => Object.entries(plugin.tokens ?? {}))) };
}
