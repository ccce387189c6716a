import { warning } from '../../../core/diagnostic.js';
import { isJsonObject, listOf, type JsonObject, type JsonValue } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import { VIRTUAL_ROOT } from '../../../sandbox/protocol.js';
import { requireKnown, undecided } from '../../shared/doubts.js';
import { absentTypeDoc, type TypeDocRun } from '../../shared/typedoc.js';
import type { SectionType } from '../options.js';
import type { SiteConfig } from './site-config.js';

/** A plugin that we translate. */
export interface PluginUse {
  type: SectionType | 'redirects' | 'theme' | 'redoc';
  options: JsonObject;
  /** Where its options are in the config. */
  pointer: string;
}

interface Entry extends Omit<PluginUse, 'type'> {
  name: string;
}

/** Plugins and themes whose work is always done here. */
const BUILT_IN =
  /(?:^|[/-])(?:sitemap|mermaid|debug|svgr|ideal-image|algolia|lunr-search|search-local|sass|theme-redoc)$/;
const UNSAID_REMARK_PLUGINS = /npm2yarn|tab-blocks|remark-math|rehype-katex|remark-gfm/;

/** The hooks that can keep a page back, each with what its text holds if it does. */
const WITHHOLDING_CODE: Record<string, RegExp> = { parseFrontMatter: /\bdraft\b/, processBlogPosts: /\.filter\(/ };

/** The plugins that give the site its content, those of its preset first. The others are noted as passed over. */
export function readPlugins(site: SiteConfig): PluginUse[] {
  const uses = entriesOf(site, 'presets').flatMap((preset) => unpackPreset(preset, site));
  for (const { name, options, pointer } of [...entriesOf(site, 'plugins'), ...entriesOf(site, 'themes')]) {
    const type = typeOf(name, options);
    if (type) uses.push({ type, options, pointer });
    else if (!BUILT_IN.test(name)) site.passedOver.add(name ? `the plugin "${name}"` : "the project's own plugins");
  }
  noteUnknownPlugins(site);
  return uses.some(({ type }) => /^(?:docs|blog|pages)$/.test(type)) ? uses : [...uses, ...assumedPreset(site)];
}

/** TypeDoc's plugin writes into the docs, at `api` unless it says otherwise. */
export function typeDocRunsOf(site: SiteConfig, source: string): TypeDocRun[] {
  return entriesOf(site, 'plugins')
    .filter(({ name }) => name.includes('docusaurus-plugin-typedoc'))
    .flatMap(({ options }) => absentTypeDoc(site.tree, site.project, options, joinPath(source, 'api')));
}

/** A package that supplies all of a site's content is most likely the classic preset under another name. */
function assumedPreset(site: SiteConfig): PluginUse[] {
  if (!site.tree.kind(joinPath(site.project, 'docs'))) return [];
  requireKnown(site.evaluated, ['/presets'], site.file);
  const message = `The docs are set up by a package, which is not run, so Docusaurus' defaults are used. If it keeps pages back or moves them, write the "classic" preset out here.`;
  site.report(warning('config-value-unknown', message, { file: site.file }));
  return [{ type: 'docs', options: {}, pointer: '/assumed' }];
}

function entriesOf({ values, evaluated }: SiteConfig, key: string): Entry[] {
  return listOf(values[key]).flatMap((written, index) => {
    const parts: JsonValue[] = Array.isArray(written) ? written : [written];
    const at = parts.findIndex(isJsonObject);
    const pointer = Array.isArray(written) ? `/${key}/${index}/${at === -1 ? parts.length : at}` : `/${key}/${index}`;
    // `[require('name'), options]` has lost its first item.
    const required = evaluated.unknown.find((gap) => gap.pointer === `/${key}/${index}/-`)?.from;
    const name = parts.find((part) => typeof part === 'string') ?? evaluated.madeBy[pointer] ?? required;
    if (!written || parts[1] === false) return [];
    const options = (parts[at] ?? {}) as JsonObject;
    return { name: name?.replace(`${VIRTUAL_ROOT}/`, '') ?? '', options, pointer };
  });
}

/** Other presets wrap the classic one, and take its options. */
function unpackPreset({ name, options, pointer }: Entry, site: SiteConfig): PluginUse[] {
  if (/(?:^|\/)redocusaurus(?:\/|$)/.test(name)) return [{ type: 'redoc', options, pointer }];
  const types = ['docs', 'blog', 'pages', 'theme'] as const;
  if (!/(?:^|[/-])classic(?:\/|$)/.test(name)) {
    site.passedOver.add(name ? `what the preset "${name}" adds` : "the project's own presets");
    if (!['docs', 'blog'].some((type) => isJsonObject(options[type]))) return [];
  }
  return types.flatMap((type) => {
    const own = options[type];
    return own === false ? [] : { type, options: isJsonObject(own) ? own : {}, pointer: `${pointer}/${type}` };
  });
}

/** A project's own plugin that takes the options of a content plugin is a wrapper around it. */
function typeOf(name: string, options: JsonObject): PluginUse['type'] | undefined {
  const hasAny = (...keys: string[]): boolean => keys.some((key) => key in options);
  if (/content-docs/.test(name) || hasAny('sidebarPath')) return 'docs';
  if (/content-blog/.test(name) || hasAny('blogTitle', 'blogSidebarCount', 'postsPerPage')) return 'blog';
  if (/content-pages/.test(name)) return 'pages';
  if (/docusaurus-plugin-redoc/.test(name)) return 'redoc';
  if (/client-redirects/.test(name)) return 'redirects';
  return /(?:^|theme-)classic$/.test(name) ? 'theme' : undefined;
}

function noteUnknownPlugins({ evaluated, passedOver, file }: SiteConfig): void {
  for (const { pointer, from, code = '' } of evaluated.unknown) {
    const hook = /\/(sidebarItemsGenerator|numberPrefixParser|preprocessor|parseFrontMatter|processBlogPosts)$/.exec(
      pointer,
    )?.[1];
    if (hook && WITHHOLDING_CODE[hook]?.test(code)) throw undecided(hook, [undefined], file);
    if (hook) passedOver.add(`the function "${hook}"`);
    else if (/^\/(?:plugins|themes)\/-$/.test(pointer)) {
      if (!BUILT_IN.test(from ?? '')) passedOver.add(from ? `the plugin "${from}"` : "the project's own plugins");
    } else if (/(?:remark|rehype)Plugins\/(?:\d+\/)?-$/i.test(pointer) && !UNSAID_REMARK_PLUGINS.test(from ?? '')) {
      passedOver.add(from ? `the Markdown plugin "${from}"` : "the project's own Markdown plugins");
    }
  }
}
