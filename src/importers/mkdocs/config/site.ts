import type { ConfigFile } from '../../../config/generated/config-file.js';
import { objectsOf } from '../../../core/json.js';
import { joinPath, nameOf } from '../../../core/paths.js';
import { isExternalUrl } from '../../../core/urls.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { accentInStyles } from '../../shared/brand-colour.js';
import { lineOfHtml, serviceName } from '../../shared/branding.js';
import { outlineBetween, type Outline } from '../../shared/outline.js';
import { withoutEmpty, wordsOf } from '../../shared/values.js';
import { announcementOf } from './announcement.js';
import type { Settings } from './settings.js';
import { findPicture, themeOf } from './theme.js';

type Site = NonNullable<ConfigFile['site']>;

/** The names of Material's palette, but for black, white and the greys. */
const PALETTE = new Map(
  Object.entries({
    red: '#f44336',
    pink: '#e91e63',
    purple: '#9c27b0',
    'deep purple': '#673ab7',
    indigo: '#3f51b5',
    blue: '#2196f3',
    'light blue': '#03a9f4',
    cyan: '#00bcd4',
    teal: '#009688',
    green: '#4caf50',
    'light green': '#8bc34a',
    lime: '#cddc39',
    yellow: '#ffeb3b',
    amber: '#ffc107',
    orange: '#ff9800',
    'deep orange': '#ff5722',
    brown: '#795548',
  }),
);

export function siteOf(settings: Settings): Site {
  const { values } = settings;
  const theme = themeOf(settings);
  const favicon = findPicture(settings, textOf(theme.favicon) ?? 'img/favicon.ico')?.url;
  return withoutEmpty({
    title: wordsOf(values.site_name),
    description: wordsOf(values.site_description),
    locale: textOf(theme.language) ?? textOf(theme.locale),
    logo: logoOf(settings, favicon),
    favicon,
    accent: accentOf(settings),
    announcement: announcementOf(settings),
    outline: outlineOf(settings),
    links: linksOf(settings),
    footer: withoutEmpty({ copyright: lineOfHtml(values.copyright) }),
  });
}

/** `toc_depth` is the last level, or a range such as `2-4`. */
function outlineOf(settings: Settings): Outline {
  const depth = textOf(settings.extension('toc')?.values.toc_depth) ?? '';
  const [, first = 1, last] = /^(?:(\d+) *- *)?(\d+)$/.exec(depth) ?? [];
  return outlineBetween(first, last);
}

export function stylesheetsOf({ values, source }: Settings): string[] {
  return textsOf(values.extra_css)
    .filter((path) => !isExternalUrl(path))
    .map((path) => joinPath(source, path));
}

/** A stylesheet overrides the palette. Where the primary colour is black or white, the palette's accent is the brand. */
function accentOf(settings: Settings): string | undefined {
  const palettes = objectsOf([themeOf(settings).palette ?? null].flat());
  const named = (key: string): string | undefined =>
    palettes.map((palette) => PALETTE.get(textOf(palette[key])?.toLowerCase().replace('-', ' ') ?? '')).find(Boolean);
  const styled = (property: string): string | undefined =>
    accentInStyles(settings.tree, stylesheetsOf(settings), property);
  return styled('--md-primary-fg-color') ?? named('primary') ?? styled('--md-accent-fg-color') ?? named('accent');
}

/** Material's header is coloured, so many logos are white. On our light header, the favicon stands in for those. */
function logoOf(settings: Settings, favicon: string | undefined): Site['logo'] {
  const logo = findPicture(settings, textOf(themeOf(settings).logo));
  if (!logo) return undefined;
  const isWhite = /white/i.test(nameOf(logo.url)) || (logo.file !== undefined && isWhiteDrawing(settings, logo.file));
  if (isWhite && favicon) return { src: favicon, dark: logo.url };
  return { src: logo.url, ...(themeOf(settings).name === 'readthedocs' && { replaces_title: true }) };
}

function isWhiteDrawing({ tree }: Settings, file: string): boolean {
  if (!/\.svg$/i.test(file) || tree.kind(file) !== 'file') return false;
  const colours = tree
    .read(file)
    .toString()
    .match(/(?<=\b(?:fill|stroke|stop-color)(?:=["']|: ?))(?!none)[#\w]+/g);
  return colours?.every((colour) => /^(?:white|#fff|#ffffff)$/i.test(colour)) ?? false;
}

function linksOf({ values }: Settings): Site['links'] {
  return objectsOf(objectAt(values.extra).social).flatMap(({ link, name, icon, type }) => {
    const url = textOf(link);
    const brand =
      /(?:brands\/(?:square-)?|simple\/|mark-)(?!python)([a-z]+)/.exec(textOf(icon) ?? '')?.[1] ?? textOf(type);
    return url ? [{ title: wordsOf(name) ?? serviceName(brand, url).replace(/^mailto:/, ''), url }] : [];
  });
}
