import { frameOf, homeOf } from '../../site/editions.js';
import type { Edition, Site } from '../../site/site.js';
import { feedPathOf, SEARCH_MODULE, searchScopeOf } from '../../site/well-known-paths.js';
import type { TemplateSite } from '../context.js';
import { html } from '../html.js';
import { stateOfVersion } from './switchers.js';

/** Outlines on a grid of 24 by 24, each with what a link's host or title must match to get it. */
const ICONS: [names: RegExp, path: string][] = [
  [
    /\bgithub\b/,
    'M9 21.5v-4q0-1.5 1-2.5c-4-.5-6-2-6-5.5q0-2 1.2-3.3Q4.7 4.5 5.4 2.7q1.8 0 3.6 1.4 3-.7 6 0 1.8-1.4 3.6-1.4.7 1.8.2 3.5Q20 7.5 20 9.5c0 3.5-2 5-6 5.5q1 1 1 2.5v4M9 19c-4 1-4-2-6-2.5',
  ],
  [/\bgitlab\b/, 'm12 21 8.5-6.5q1.2-1.3.7-3L18 3l-2.3 6.5H8.3L6 3l-3.2 8.5q-.5 1.7.7 3z'],
  [
    /\bdiscord/,
    'm8 17-1 2.5q-3-.7-5-2.5 0-6 3.2-11Q7 5 9 4.7l.7 1.5h4.6l.7-1.5q2 .3 3.8 1.3Q22 11 22 17q-2 1.8-5 2.5L16 17m-9.5-1q5.5 3 11 0M9 11.5v1m6-1v1',
  ],
  [/\btwitter\b|^x\.com\b| x$/, 'M3.5 4H8l12.5 16H16zM19.5 4l-6 6.7m-3 2.8L4.5 20'],
  [
    /mastodon|fosstodon|hachyderm|\bmstdn\b|^m\.webtoo\.ls\b/,
    'M15 20.5Q3 24 3 12V8q0-5 9-5t9 5v4q0 5.5-12 4.5.3 2.5 6 2zM8 13V9a2 2 0 0 1 4 0v2.5V9a2 2 0 0 1 4 0v4',
  ],
  [
    /\bbsky\b|bluesky/,
    'M12 11Q8 4 3.5 4 2 4 3 10q.7 3.5 5 3.5-5 1.5-1.5 5T12 16q2 6 5.5 2.5t-1.5-5q4.3 0 5-3.5 1-6-.5-6Q16 4 12 11',
  ],
  [/\bslack\b/, 'M14.5 3.5v6m6 5h-6m-5 6v-6m-6-5h6m0-5v.3m10 4.7h-.3m-4.7 10v-.3m-10-4.7h.3'],
  [/\byoutu\.?be\b/, 'M12 5q8 0 9 2t0 10q-1 2-9 2t-9-2q-1-8 0-10t9-2m-2 4v6l5-3z'],
  [/\blinkedin\b/, 'M5 10v10M5 4.5V5m5.5 5v10m0-5.5c0-6 9-6 9 0V20'],
  [/\bnpm/, 'M4 4h16v16H4zm8 16V9h4v11'],
  [/^t\.me\b|\btelegram\b/, 'm21 4-18 7 6 2.5 8.5 6.5zM9 13.5 21 4M9 13.5l1 5.5 2.7-2.7'],
  [/\bfacebook\b/, 'M17 4h-2q-4 0-4 4v13M7 11h9'],
  [/\binstagram\b/, 'M8 3h8q5 0 5 5v8q0 5-5 5H8q-5 0-5-5V8q0-5 5-5m8 9a4 4 0 1 0-8 0 4 4 0 0 0 8 0m1-5v.1'],
  [/\bdocker\b/, 'M2 12h17q0-2 1-3 .5 2 2.5 2.5-1 2-3 1.5-2.5 7-10 7Q2 20 2 12m3 0V8h11v4M9 12V4.5h3.5V12'],
  [/\bpypi\b|\bcrates\.io\b|\brubygems\b|\bpython\b/, 'm12 3 8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9'],
  [/sponsor|opencollective|patreon|ko-fi|donate/, 'M12 20C-2 11 5 0 12 7.5 19 0 26 11 12 20'],
  [
    /\b(?:chat|forum|matrix|gitter|zulip|discourse|discussions|reddit|stackoverflow)/,
    'M5 4h14q2 0 2 2v10q0 2-2 2h-7l-5 3v-3H5q-2 0-2-2V6q0-2 2-2',
  ],
  [/\b(?:rss|feed|atom)\b/, 'M5 4a15 15 0 0 1 15 15M5 11a8 8 0 0 1 8 8m-7.5-.5H6'],
  [/\be?-?mail(?:to)?\b/, 'M3 5h18v14H3zm0 1 9 7 9-7'],
];
const ANY_LINK = 'M14 4h6v6m0-6-9 9m7 1v4q0 2-2 2H6q-2 0-2-2V8q0-2 2-2h4';

/** The darkest light surface and the lightest dark one that the bundled theme puts accented text on. */
const SURFACES = { light: '#f2f2f2', dark: '#26262b' };
const CONTRAST = 4.6;

export function siteContext(site: Site, edition: Edition, accent: TemplateSite['accent']): TemplateSite {
  const { urls, title, features } = site;
  const {
    logo,
    darkLogo = '',
    logoInk,
    favicon,
    copyright,
    styles,
    links,
    announcement = '',
  } = frameOf(site, edition).branding;
  const config = site.loaded.config.site;
  const { forge } = site.current;
  const { version } = edition;
  return {
    title,
    description: site.description,
    url: urls.absolute(urls.base) ?? '',
    base_path: urls.base,
    home_url: homeOf(edition).url,
    locale: edition.locale.language,
    logo: logo
      ? {
          src: logo,
          dark: darkLogo,
          alt: config.logo?.alt ?? '',
          ink: logoInk,
          replaces_title: config.logo?.replaces_title ?? false,
        }
      : null,
    icon: favicon ? { src: favicon, dark: '', alt: '', ink: logo ? undefined : logoInk } : null,
    accent,
    styles,
    links: links.map((link) => ({ ...link, icon_path: iconPathOf(link.title, link.url) })),
    announcement: announcement && html(announcement),
    version: site.versions.length > 1 ? { title: version.label, state: stateOfVersion(site, version) } : null,
    expose_generator: config.expose_generator,
    indexing: config.indexing,
    search: features.search,
    search_url: features.search ? urls.file(SEARCH_MODULE) : '',
    search_scope: searchScopeOf(site, edition),
    feed_url: urls.origin === undefined ? '' : urls.file(feedPathOf(site, edition)),
    print_url: site.printParts.get(edition)?.[0]?.page.url ?? '',
    repository: forge ? { url: forge.url, label: forge.label } : null,
    footer: { copyright: html(copyright.html), copyright_text: copyright.text, attribution: config.footer.attribution },
    meta: config.meta,
  };
}

/** The `d` of an SVG path that stands for the place where a link leads. */
export function iconPathOf(title: string, url: string): string {
  const host = /^(?:https?:\/\/(?:www\.)?)?([^/?#]*)/i.exec(url)?.[1] ?? '';
  const words = `${host} ${title}`.toLowerCase();
  return ICONS.find(([names]) => names.test(words))?.[1] ?? ANY_LINK;
}

/** Keeps the colour's hue, and moves its lightness until it reads as text in each scheme. */
export async function accentColours(accent: string | undefined): Promise<TemplateSite['accent']> {
  if (accent === undefined) return null;
  const [{ colord, extend }, a11y] = await Promise.all([import('colord'), import('colord/plugins/a11y')]);
  extend([a11y.default as unknown as Parameters<typeof extend>[0][number]]);
  const readableOn = (surface: string, step: number): string => {
    const { h, s, l } = colord(accent).toHsl();
    let colour = accent;
    for (let lightness = l; colord(colour).contrast(surface) < CONTRAST; lightness += step) {
      colour = colord({ h, s, l: lightness }).toHex();
    }
    return colour;
  };
  return { light: readableOn(SURFACES.light, -1), dark: readableOn(SURFACES.dark, 1) };
}
