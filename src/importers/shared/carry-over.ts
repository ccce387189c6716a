import type { JsonObject } from '../../core/json.js';
import { textOf } from '../../source/read-data.js';
import type { HeadTag } from './branding.js';

/** The scripts and stylesheets that a generator added to every page, as `site` in our config would hold them. */
export interface Additions {
  scripts: JsonObject[];
  styles: string[];
}

/** The build draws formulas and diagrams itself. */
const BUILT_IN = /mathjax|katex|mermaid|polyfill/i;
const GOOGLE_ID = /^[^#\n]*?\b(G-[A-Z\d]{8,12}|GTM-[A-Z\d]{5,9})\b/m;

export function additionsInHead(head: HeadTag[]): Additions {
  const attributesOf = (name: string): JsonObject[] =>
    head.filter(({ tag }) => tag === name).map(({ attributes }) => attributes);
  const stylesheets = attributesOf('link').filter(({ rel }) => rel === 'stylesheet');
  return { scripts: attributesOf('script'), styles: stylesheets.flatMap(({ href }) => textOf(href) ?? []) };
}

/**
 * Sentences for the import notice on what to add to our config. We add nothing ourselves, because such files were
 * written for another theme. Each generator has its own key for Google's id, so that is looked for in `configText`.
 */
export function adviceFor({ scripts, styles }: Additions, configText: string): string[] {
  const id = GOOGLE_ID.exec(configText)?.[1];
  const isWanted = (url: string): boolean => url !== '' && !BUILT_IN.test(url) && !url.includes('googletagmanager');
  const keys = Object.entries({
    scripts: [
      ...scripts.filter(({ src }) => isWanted(textOf(src) ?? '')).map(scriptOf),
      ...(id ? googleScripts(id) : []),
    ],
    styles: styles.filter(isWanted),
  }).filter(([, list]) => list.length > 0);
  if (keys.length === 0) return [];
  return [
    `To keep its ${keys.map(([key]) => key).join(' and ')}, add "site": ${JSON.stringify(Object.fromEntries(keys))} to our config, with any files among the pages.`,
    ...(id ? [`For its analytics, save this there as analytics.js: ${googleStarter(id)}`] : []),
  ];
}

function scriptOf(attributes: JsonObject): JsonObject {
  const kept = Object.entries(attributes).filter(
    ([name, value]) => /^(?:src|integrity|data-[a-z\d_.-]+)$/.test(name) || (name === 'type' && value === 'module'),
  );
  return Object.fromEntries(kept.map(([name, value]) => [name, textOf(value) ?? '']));
}

function googleScripts(id: string): JsonObject[] {
  const loader = id.startsWith('GTM-') ? 'gtm.js' : 'gtag/js';
  return [{ src: 'analytics.js' }, { src: `https://www.googletagmanager.com/${loader}?id=${id}` }];
}

function googleStarter(id: string): string {
  return id.startsWith('GTM-')
    ? "window.dataLayer = [{ 'gtm.start': Date.now(), event: 'gtm.js' }];"
    : `window.dataLayer = []; function gtag() { dataLayer.push(arguments); } gtag('js', new Date()); gtag('config', '${id}');`;
}
