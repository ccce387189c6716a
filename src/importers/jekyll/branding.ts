import type { ConfigFile, MenuItem } from '../../config/generated/config-file.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';
import { serviceName } from '../shared/branding.js';
import { objectsOf, withoutEmpty, wordsOf } from '../shared/values.js';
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

export function siteOf(values: JsonObject): ConfigFile['site'] {
  const logo = textOf(values.logo);
  const copyright = wordsOf(values.footer_content) ?? wordsOf(values.copyright);
  return withoutEmpty({
    title: wordsOf(values.title) ?? wordsOf(values.name),
    description: wordsOf(values.description) ?? wordsOf(values.tagline),
    locale: textOf(values.lang) ?? textOf(values.locale) ?? textOf(values.language),
    logo: logo === undefined ? undefined : { src: logo },
    favicon: textOf(values.favicon_ico) ?? textOf(values.favicon),
    share_image: textOf(values.og_image),
    search: values.search_enabled === false ? false : undefined,
    links: socialLinks(values),
    footer: copyright === undefined || /\{[{%]/.test(copyright) ? undefined : { copyright_text: copyright },
  });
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
