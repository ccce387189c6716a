import type { JsonObject } from '../../core/json.js';
import { objectAt, textsOf } from '../../source/read-data.js';
import type { Answer } from '../../sandbox/protocol.js';
import { codeInHead } from '../shared/branding.js';
import { gapsIn, packagesIn } from '../shared/doubts.js';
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
