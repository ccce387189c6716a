import type { ConfigFile } from '../../../config/generated/config-file.js';
import { nameOf } from '../../../core/paths.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { lineOfHtml, serviceName } from '../../shared/branding.js';
import { objectsOf, withoutEmpty, wordsOf } from '../../shared/values.js';
import { announcementOf } from './announcement.js';
import type { Settings } from './settings.js';
import { findPicture, themeOf } from './theme.js';

type Site = NonNullable<ConfigFile['site']>;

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
    announcement: announcementOf(settings),
    links: linksOf(settings),
    footer: withoutEmpty({ copyright: lineOfHtml(values.copyright) }),
  });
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
