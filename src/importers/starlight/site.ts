import type { ConfigFile } from '../../config/generated/config-file.js';
import { objectsOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { faviconOf, indexingOf, serviceName, shareImageOf } from '../shared/branding.js';
import { outlineOfContents } from '../shared/outline.js';
import { withoutEmpty } from '../shared/values.js';
import { headOf, imageOf } from './front-matter.js';
import { textIn, type Language } from './languages.js';

/** `locate` turns the path of a file in the project into one from the folder of pages. */
export function siteOf(
  starlight: JsonObject,
  main: Language,
  locate: (path: string) => string,
  hasOtherSearch: boolean,
): ConfigFile['site'] {
  const head = headOf(starlight.head);
  const logo = imageOf(starlight.logo, locate);
  return withoutEmpty({
    title: textIn(starlight.title, main),
    description: textOf(starlight.description),
    locale: main.tag,
    logo: logo && { ...logo, ...(objectAt(starlight.logo).replacesTitle === true && { replaces_title: true }) },
    favicon: textOf(starlight.favicon)?.replace(/^(?!\w+:)\.?\/?/, '/') ?? faviconOf(head),
    share_image: shareImageOf(head),
    outline: outlineOfContents(starlight.tableOfContents),
    indexing: indexingOf(head),
    search: starlight.pagefind === false && !hasOtherSearch ? false : undefined,
    links: linksOf(starlight.social),
  });
}

/** A list of links, or in earlier versions an object with a URL for each service. */
function linksOf(social: JsonValue | undefined): { title: string; url: string }[] {
  const byIcon = Object.entries(objectAt(social)).map(([icon, href]): JsonObject => ({ icon, href }));
  return [...objectsOf(social), ...byIcon].flatMap(({ icon, label, href }) => {
    const url = textOf(href);
    return url === undefined ? [] : { title: textOf(label) ?? serviceName(textOf(icon), url), url };
  });
}
