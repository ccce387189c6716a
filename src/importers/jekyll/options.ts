import type { JsonObject } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';

/** Keys that only steer Jekyll's own build, or that our config has taken over. */
const SPENT_KEYS = new Set(
  `plugins gems whitelist plugins_dir layouts_dir source sass compress_html liquid highlighter incremental safe lsi encoding
  host port livereload webrick keep_files strict_front_matter kramdown markdown markdown_ext search mermaid aux_links
  header_pages navbar-links footer_content titles_from_headings`.split(/\s+/),
);

/** Plugins whose work we do. */
const UNDERSTOOD = new Set(
  `feed sitemap seo-tag redirect-from relative-links optional-front-matter readme-index titles-from-headings default-layout
  remote-theme include-cache github-metadata gist avatar jemoji github-pages commonmark commonmark-ghpages last-modified-at
  sass-converter watch compose toc`.split(/\s+/),
);

/** The rest of the config stays as it is, since Liquid may read any key as `site.KEY`. */
export function optionsOf(values: JsonObject, gemfile: string): JsonObject {
  const kept = Object.entries(values).filter(([key, value]) => value !== null && !SPENT_KEYS.has(key));
  const kramdown = Object.entries(objectAt(values, 'kramdown')).filter(
    ([key, value]) => (key === 'input' && value === 'kramdown') || (key === 'parse_block_html' && value === true),
  );
  const isGitHubPages = gemfile === '' || /^\s*gem\s+["']github-pages/m.test(gemfile);
  const takesHeadings = isGitHubPages || pluginsOf(values).includes('jekyll-titles-from-headings');
  return {
    ...Object.fromEntries(kept),
    ...(kramdown.length > 0 && { kramdown: Object.fromEntries(kramdown) }),
    ...(takesHeadings && objectAt(values, 'titles_from_headings').enabled !== false && { titles_from_headings: true }),
  };
}

export function passedOverIn(values: JsonObject, tree: SourceTree, source: string): string[] {
  const theme = textOf(values.remote_theme) ?? textOf(values.theme);
  const plugins = pluginsOf(values).filter((name) => !UNDERSTOOD.has(name.replace(/^jekyll-/, '')));
  const folders = Object.entries({
    layouts: textOf(values.layouts_dir) ?? '_layouts',
    plugins: textOf(values.plugins_dir) ?? '_plugins',
    stylesheets: textOf(objectAt(values, 'sass').sass_dir) ?? '_sass',
  }).filter(([, folder]) => tree.kind(joinPath(source, folder)) === 'folder');
  return [
    ...(theme ? [`the theme "${theme}"`] : []),
    ...plugins.map((name) => `the plugin "${name}"`),
    ...folders.map(([what, folder]) => `the ${what} in "${folder}"`),
  ];
}

function pluginsOf(values: JsonObject): string[] {
  return [...new Set([...textsOf(values.plugins), ...textsOf(values.gems)])];
}
