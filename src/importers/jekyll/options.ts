import type { Diagnostic, Place } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';
import { unreadKeys } from '../shared/unread-keys.js';
import { withoutEmpty } from '../shared/values.js';
import { unreadWithholder } from '../shared/withholding.js';
import { patternsOf } from './settings.js';

/** Keys that only steer Jekyll's own build, or that our config has taken over. */
const SPENT_KEYS = new Set(
  `plugins gems whitelist plugins_dir layouts_dir source sass compress_html liquid highlighter incremental safe lsi encoding
  host port livereload webrick keep_files strict_front_matter kramdown markdown markdown_ext search mermaid aux_links
  header_pages navbar-links footer_content titles_from_headings`.split(/\s+/),
);

/** The keys that are read, then those that change nothing for a reader. */
const KNOWN_KEYS = `
  title name description tagline lang locale language logo favicon favicon_ico og_image footer_content copyright
  search_enabled header_pages navbar-links aux_links minima.nav_pages minima.social_links footer.links author.links
  social.links github_username twitter_username linkedin_username facebook_username instagram_username youtube_username
  github twitter.username repository source destination exclude include collections collections_dir defaults permalink
  timezone future unpublished url baseurl data_dir includes_dir layouts_dir plugins_dir plugins gems theme remote_theme
  excerpt_separator callouts just_the_docs nav_sort nav_external_links kramdown.input kramdown.parse_block_html
  titles_from_headings.enabled

  whitelist sass compress_html liquid highlighter incremental safe lsi encoding host port livereload webrick keep_files
  strict_front_matter markdown kramdown.syntax_highlighter quiet verbose profile disable_disk_cache`;

/** Plugins whose work we do. */
const UNDERSTOOD = new Set(
  `feed sitemap seo-tag redirect-from relative-links optional-front-matter readme-index titles-from-headings default-layout
  remote-theme include-cache github-metadata gist avatar jemoji github-pages commonmark commonmark-ghpages last-modified-at
  sass-converter watch compose toc`.split(/\s+/),
);

/** The rest of the config stays as it is, since Liquid may read any key as `site.KEY`. */
export function optionsOf(values: JsonObject, gemfile: string): JsonObject {
  const kept = Object.entries(values).filter(
    ([key, value]) => value !== null && !SPENT_KEYS.has(key) && !/^(?:in|ex)clude$/.test(key),
  );
  const kramdown = Object.entries(objectAt(values, 'kramdown')).filter(
    ([key, value]) => (key === 'input' && value === 'kramdown') || (key === 'parse_block_html' && value === true),
  );
  const hasPagesGem = /^\s*gem\s+["']github-pages/m.test(gemfile);
  const isGitHubPages = gemfile === '' || hasPagesGem;
  const takesHeadings = isGitHubPages || pluginsOf(values).includes('jekyll-titles-from-headings');
  return {
    // GitHub Pages publishes future posts. A site with no Gemfile may have been built elsewhere, so they stay back.
    ...(hasPagesGem && { future: true }),
    ...Object.fromEntries(kept),
    ...withoutEmpty({ include: patternsOf(values.include), exclude: patternsOf(values.exclude) }),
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
  const forLiquid = unreadKeys(values, KNOWN_KEYS).filter((key) => !isSpent(key));
  return [
    ...(theme ? [`the theme "${theme}"`] : []),
    ...plugins.map((name) => `the plugin "${name}"`),
    ...folders.map(([what, folder]) => `the ${what} in "${folder}"`),
    ...(forLiquid.length > 0 ? [`the settings ${forLiquid.join(', ')} (which only a page's own Liquid can show)`] : []),
  ];
}

/** The keys that were not read, and that Liquid cannot see either. */
export function unreadIn(values: JsonObject): string[] {
  return unreadKeys(values, KNOWN_KEYS).filter(isSpent);
}

function isSpent(key: string): boolean {
  return SPENT_KEYS.has(key.split('.')[0] ?? '');
}

/** The errors for what keeps pages back in Jekyll and would not here. */
export function refusalsIn(values: JsonObject, placeOf: (...keys: string[]) => Place): Diagnostic[] {
  const plugins = pluginsOf(values).filter((name) => /password|encrypt|unpublish|exclude|private/.test(name));
  return [
    ...plugins.map((name) => unreadWithholder(`plugin "${name}"`, placeOf('plugins', 'gems'))),
    ...(Number(values.limit_posts) > 0 ? [unreadWithholder('setting "limit_posts"', placeOf('limit_posts'))] : []),
  ];
}

function pluginsOf(values: JsonObject): string[] {
  return [...new Set([...textsOf(values.plugins), ...textsOf(values.gems)])];
}
