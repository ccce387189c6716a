import { listOf, type JsonObject } from '../../core/json.js';
import { objectAt, textsOf } from '../../source/read-data.js';
import type { Answer } from '../../sandbox/protocol.js';
import { codeInHead } from '../shared/branding.js';
import { gapsIn, packagesIn, withAllKeys } from '../shared/left-out.js';
import { unreadKeys } from '../shared/unread-keys.js';
import { headOf } from './front-matter.js';

/** Integrations whose work we do too. */
const BUILT_IN = [
  '@astrojs/starlight',
  '@astrojs/markdoc',
  '@astrojs/mdx',
  '@astrojs/sitemap',
  'astro-expressive-code',
  'astro-mermaid',
];

/** The keys of Astro's config and of Starlight's options that are read, or that `passedOver` names. */
const READ_IN_ASTRO = `base srcDir publicDir redirects integrations build.format i18n vite.resolve.alias
  markdown.remarkPlugins markdown.rehypePlugins`;
const READ_IN_STARLIGHT = `title description logo favicon social head sidebar locales defaultLocale plugins customCss
  components routeMiddleware pagefind tableOfContents`;
/** These only steer Astro's own build. The site's URL is the workflow's to say. */
const HARMLESS = `site outDir cacheDir server devToolbar compressHTML prefetch build.assets build.inlineStylesheets
  vite.build vite.server vite.ssr vite.optimizeDeps`;

/** `index` is Starlight's place among the integrations. */
export function unreadIn(answer: Answer, index: number): string[] {
  const astro = objectAt(withAllKeys(answer));
  const starlight = objectAt(listOf(astro.integrations)[index]);
  return [
    ...unreadKeys(astro, `${READ_IN_ASTRO} ${HARMLESS}`),
    ...unreadKeys(starlight, READ_IN_STARLIGHT, 'starlight'),
    // Only `false` is read there.
    ...unreadKeys(starlight.pagefind, '', 'starlight.pagefind'),
  ];
}

/** What the config has that changes nothing here, apart from Starlight's own plugins. */
export function passedOver(answer: Answer, starlight: JsonObject): string[] {
  const integrations = packagesIn(answer, '/integrations').filter((name) => !BUILT_IN.includes(name));
  const changesMarkdown = answer.unknown.some(({ pointer }) => /^\/markdown\/.*Plugins\//.test(pointer));
  return [
    ...integrations.map((name) => `the integration "${name}"`),
    ...(changesMarkdown ? ['the plugins in "markdown"'] : []),
    ...(textsOf(starlight.customCss).length > 0 ? ['the stylesheets in "customCss"'] : []),
    ...(Object.keys(objectAt(starlight.components)).length > 0 ? ['the overrides in "components"'] : []),
    ...(starlight.routeMiddleware ? ['the route middleware'] : []),
    ...codeInHead(headOf(starlight.head)),
    ...gapsIn(answer, /^\/integrations\/\d+\/sidebar/, 'the sidebar'),
  ];
}
