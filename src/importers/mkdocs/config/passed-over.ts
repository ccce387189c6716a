import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { listOf } from '../../shared/values.js';
import type { Settings } from './settings.js';
import { themeOf } from './theme.js';

/** Plugins whose settings are read, or whose work every site here has. */
const KNOWN_PLUGINS = `
  awesome-nav awesome-pages blog exclude exclude-search file-filter gh-admonitions git-revision-date
  git-revision-date-localized glightbox i18n include-markdown literate-nav macros markdownextradata mermaid2 meta
  minify monorepo redirects same-dir search section-index tags`.split(/\s+/);

const KNOWN_EXTENSIONS = `
  abbr admonition attr_list codehilite def_list extra fenced_code footnotes markdown_include.include
  markdown_include_variants md_in_html mdx_include mdx_math mdx_truly_sane_lists meta nl2br sane_lists tables toc
  zensical.extensions.macros`.split(/\s+/);

const UNREAD_PYMDOWNX = /^pymdownx\.(?:b64|fancylists|pathconverter|progressbar|smartsymbols|striphtml)$/;

/** What has no effect here, each named for the notice. */
export function passedOverIn(settings: Settings): string[] {
  const { values } = settings;
  const named = (kind: string, names: string[]): string[] => [...new Set(names)].map((name) => `${kind} "${name}"`);
  const plugins = settings.plugins.map(({ name }) => name).filter((name) => !KNOWN_PLUGINS.includes(name));
  const extensions = settings.extensions
    .map(({ name }) => name)
    .filter((name) => (name.startsWith('pymdownx.') ? UNREAD_PYMDOWNX.test(name) : !KNOWN_EXTENSIONS.includes(name)));
  const scripts = listOf(values.extra_javascript).flatMap((item) => textOf(item) ?? textOf(objectAt(item).path) ?? []);
  return [
    ...named('the plugin', plugins),
    ...named('the extension', extensions),
    ...named('the hook', textsOf(values.hooks)),
    ...named('the templates in', textsOf(themeOf(settings).custom_dir)),
    ...named('the stylesheet', textsOf(values.extra_css)),
    ...named('the script', scripts),
  ];
}
