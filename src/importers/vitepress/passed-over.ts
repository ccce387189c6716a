import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { objectAt } from '../../source/read-data.js';
import { codeInHead, indexingOf } from '../shared/branding.js';
import { gapsIn, packagesIn, withAllKeys } from '../shared/left-out.js';
import { unreadKeys } from '../shared/unread-keys.js';
import { headOf } from './header.js';
import type { Settings } from './load-config.js';

const BUILT_IN = /^vitepress$|mermaid/;
const HOOKS = /^\/(?:buildEnd|postRender|transform(?:Head|Html|PageData)|markdown\/(?:config|preConfig))$/;

/** The keys that a language has too. */
const READ_IN_A_LANGUAGE = `lang title description head themeConfig.nav themeConfig.sidebar themeConfig.logo
  themeConfig.siteTitle themeConfig.socialLinks themeConfig.footer themeConfig.banner`;
/** The hooks are named by themselves. */
const READ = `${READ_IN_A_LANGUAGE} base srcDir srcExclude outDir cleanUrls rewrites markdown.attrs markdown.breaks
  markdown.lineNumbers markdown.anchor.slugify vite.publicDir vite.resolve.alias vite.plugins locales.*.label
  themeConfig.outline.level
  locales.*.link ${READ_IN_A_LANGUAGE.replace(/\S+/g, 'locales.*.$&')} buildEnd postRender transformHead transformHtml
  transformPageData markdown.config markdown.preConfig`;
/** These only steer VitePress' own build, or turn on what every site here has. */
const HARMLESS = `cacheDir assetsDir metaChunk mpa buildConcurrency useWebFonts vite.build vite.server vite.ssr
  vite.optimizeDeps sitemap.hostname mermaid markdown.math themeConfig.search.provider`;

export function unreadIn({ evaluated }: Settings): string[] {
  const keys: string[] = [];
  for (let layer = objectAt(withAllKeys(evaluated)); Object.keys(layer).length > 0; layer = objectAt(layer.extends))
    keys.push(...unreadKeys(layer, `extends ${READ} ${HARMLESS}`));
  // Each language repeats the same keys.
  return keys.map((key) => key.replace(/^locales\.[^.]+\./, 'locales.*.'));
}

/** What the project has that changes nothing here. */
export function passedOver(tree: SourceTree, project: string, { evaluated, values }: Settings): string[] {
  const theme = joinPath(project, '.vitepress/theme');
  const hooks = evaluated.unknown.filter(({ pointer }) => HOOKS.test(pointer));
  const madeSidebars = Object.entries(evaluated.madeBy).filter(([pointer]) => pointer.includes('/themeConfig/sidebar'));
  const unindexed = Object.entries(objectAt(values.locales)).filter(
    ([key, locale]) => key !== 'root' && indexingOf(headOf(objectAt(locale).head)) === false,
  );
  return [
    ...(tree.kind(theme) === 'folder' ? [`the components and styles in ${theme}`] : []),
    ...packagesIn(evaluated, '/vite/plugins').map((name) => `the plugin "${name}"`),
    ...hooks.map(({ pointer }) => `the hook "${pointer.slice(1).replace('/', '.')}"`),
    ...codeInHead(headOf(values.head)),
    ...unindexed.map(([key]) => `the "noindex" of the language "${key}"`),
    ...evaluated.wrappers.filter((name) => !BUILT_IN.test(name)).map((name) => `what "${name}" adds to the config`),
    ...gapsIn(evaluated, /^\/(?:-|extends|themeConfig(?:\/-)?)$/, 'the config'),
    ...gapsIn(evaluated, /\/themeConfig\/sidebar/, 'the sidebar'),
    ...new Set(madeSidebars.map(([, name]) => `what "${name}" adds to the sidebar`)),
  ];
}
