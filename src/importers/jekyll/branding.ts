import type { ConfigFile, MenuItem } from '../../config/generated/config-file.js';
import { isJsonObject, objectsOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { nameOf } from '../../core/paths.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';
import { lineOfHtml, serviceName } from '../shared/branding.js';
import { withoutEmpty, wordsOf } from '../shared/values.js';
import type { ListItem } from './navigation/data-lists.js';

// Beyond the title and the description, these keys belong to plugins and to the best-known themes.

type Link = { title: string; url: string };

const PROFILES = {
  github: 'https://github.com/',
  twitter: 'https://twitter.com/',
  linkedin: 'https://www.linkedin.com/in/',
  facebook: 'https://www.facebook.com/',
  instagram: 'https://www.instagram.com/',
  youtube: 'https://www.youtube.com/',
};

const FOR_SCREEN_READERS = /<(\w+)\s[^<>]*\b(?:sr-only|visually-hidden|screen-reader)[^<>]*>[^<]*<\/\1>/g;

/** `logoIsTitle`: the theme shows its logo in place of the title. `header` is the site's own template for that. */
export function siteOf(values: JsonObject, logoIsTitle: boolean, header: string): ConfigFile['site'] {
  const logo = logoOf(values);
  const copyright = lineOfHtml(values.footer_content) ?? lineOfHtml(values.copyright);
  // A name that was written for the browser's tab may end in a slogan, for which a header has no room.
  const [title, slogan] = (wordsOf(values.title) ?? wordsOf(values.name))?.split(/ • (.*)/) ?? [];
  const replacesTitle = logoIsTitle || (logo !== undefined && showsOnlyLogo(header, logo, title));
  return withoutEmpty({
    title,
    description: wordsOf(values.description) ?? wordsOf(values.tagline) ?? slogan,
    locale: textOf(values.lang) ?? textOf(values.locale) ?? textOf(values.language),
    logo: logo === undefined ? undefined : { src: logo, ...(replacesTitle && { replaces_title: true }) },
    favicon: textOf(values.favicon_ico) ?? textOf(values.favicon),
    share_image: textOf(values.og_image),
    search: values.search_enabled === false ? false : undefined,
    links: socialLinks(values),
    footer: copyright === undefined || /\{[{%]/.test(copyright) ? undefined : { copyright },
  });
}

/** jekyll-seo-tag reads `logo` too, so some sites give it their share image, which no header showed. */
function logoOf(values: JsonObject): string | undefined {
  const logo = textOf(values.logo);
  const shared = objectsOf(values.defaults).map((rule) => objectAt(rule.values).image);
  return shared.includes(logo) && !/logo|icon|avatar/i.test(logo ?? '') ? undefined : logo;
}

function showsOnlyLogo(header: string, logo: string, title: string | undefined): boolean {
  if (!header.includes(nameOf(logo)) && !/\bsite\.logo\b/.test(header)) return false;
  const words = wordsOf(header.replace(FOR_SCREEN_READERS, '')) ?? '';
  return title !== undefined && !words.includes(title) && !/\bsite\.\w*(?:title|name)\b/.test(words);
}

function socialLinks(values: JsonObject): Link[] {
  const minima = objectAt(values, 'minima').social_links;
  const profiles = Object.entries(PROFILES).flatMap(([service, start]) => {
    const name = textOf(
      values[`${service}_username`] ?? objectAt(values, service).username ?? objectAt(minima)[service],
    );
    return name ? [{ title: serviceName(service, start), url: start + name.replace(/^@/, '') }] : [];
  });
  const listed = [minima, objectAt(values, 'footer').links, objectAt(values, 'author').links].flatMap(objectsOf);
  const links = listed.flatMap((link) => {
    const url = textOf(link.url ?? link.user_url);
    return url ? [{ title: textOf(link.title ?? link.label) ?? serviceName(textOf(link.platform), url), url }] : [];
  });
  const bare = textsOf(objectAt(values, 'social').links).map((url) => ({ title: serviceName(undefined, url), url }));
  const all = [...links, ...profiles, ...bare].filter(({ url }) => /^(?:https?|mailto):/.test(url));
  return all.filter((link, index) => all.findIndex(({ title }) => title === link.title) === index);
}

/** Themes look a post's `author` up in the config's `authors`, or in a data file of that name. */
export function authorsOf(...lists: (JsonValue | undefined)[]): ConfigFile['authors'] {
  const people = lists.flatMap((list) => Object.entries(objectAt(list)));
  return Object.fromEntries(
    people.flatMap(([id, person]) => {
      const { name, display_name, url, web, website, uri, avatar, picture, image } = objectAt(person);
      const shown = wordsOf(display_name ?? name);
      const whole = (...values: (JsonValue | undefined)[]): string | undefined =>
        values.map(textOf).find((value) => /^https?:\/\/\S+$/.test(value ?? ''));
      const profile = { name: shown, url: whole(url, web, website, uri), avatar: whole(avatar, picture, image) };
      return shown === undefined ? [] : [[id, withoutEmpty(profile)]];
    }),
  );
}

/** `titleOf` gives the title of the page at a path from the source folder. */
export function headerLinks(
  values: JsonObject,
  list: ListItem[],
  titleOf: (path: string) => string | undefined,
): MenuItem[] {
  const pages = textsOf(values.header_pages ?? objectAt(values, 'minima').nav_pages).map((path): ListItem => ({
    title: titleOf(path),
    target: path,
    children: [],
  }));
  return menuOf([...list, ...pages, ...namedLinks(values['navbar-links']), ...namedLinks(values.aux_links)]);
}

/** `Title: url`, `Title: [url]`, or a title with a list of such links. */
function namedLinks(value: JsonValue | undefined): ListItem[] {
  return Object.entries(isJsonObject(value) ? value : {}).map(([title, inner]) => ({
    title,
    target: textsOf(inner)[0],
    children: objectsOf(inner).flatMap(namedLinks),
  }));
}

function menuOf(items: ListItem[]): MenuItem[] {
  return items.flatMap(({ title, target, children }) => {
    const below = menuOf(children);
    const url = target?.replace(/^\{\{[^{}]*\}\}/, '').replace(/^(?![a-z]+:|[/#])(?!.*\.(?:md|markdown)$)/, '/');
    if (!title) return below;
    return [{ title, ...(url && { url }), ...(below.length > 0 && { children: below }) }];
  });
}
