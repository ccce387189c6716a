import { about, notice } from '../../core/diagnostic.js';
import { joinPath, nameOf, parentOf, pathWithin } from '../../core/paths.js';
import type { Conventions, Project, SourceFile, SourcePage } from '../../source/conventions.js';
import { textOf } from '../../source/read-data.js';
import { inEdition } from '../shared/edition-address.js';
import { documentAt, stemOf, type JekyllDocument } from './document.js';
import { collectionOf, isHtml, isMarkdownName, whyWithheld } from './entries.js';
import { factsOf } from './facts.js';
import { ownFrontMatter } from './front-matter.js';
import { sidebarsOf } from './navigation/sidebars.js';
import { addressOf, urlOf } from './permalinks.js';
import { settingsOf, type Settings } from './settings.js';
import { hasFrontMatter, isKeptBackByDefaults, isTemplate, textAt } from './source-files.js';
import { translationsIn } from './translations.js';

/** Templates that nobody misses: we make our own, or they serve the old theme. */
const REPLACED = /(?:^|\/)(?:(?:feed|atom|rss|sitemap)\.xml|robots\.txt|[^/]*search[^/]*\.json)$|\.(?:css|js|coffee)$/;

export function conventions(project: Project): Conventions {
  const { tree, sourceFolder } = project;
  const settings = settingsOf(project.options);
  /** Undefined for a file in a folder of which Jekyll knew nothing. */
  const pathOf = ({ file, pathInFolder, isDocs }: SourceFile): string | undefined =>
    isDocs ? pathInFolder : pathWithin(sourceFolder, file);
  const documentOf = (page: SourcePage): JekyllDocument =>
    documentAt(pathOf(page) ?? page.path, page.frontMatter, settings);
  /** Whatever its extension, a document whose address is a folder is written as that folder's index.html. */
  const givesHtml = (path: string): boolean =>
    isHtml(path) || textOf(collectionOf(path, settings)?.values.permalink)?.endsWith('/') === true;

  return {
    translatedFolders: translatedFoldersOf(project, settings),
    withholds(source) {
      const { file } = source;
      const path = pathOf(source);
      if (path === undefined) return undefined;
      const reason = whyWithheld(path, settings);
      if (reason || isMarkdownName(path) || (givesHtml(path) && hasFrontMatter(tree, file))) return reason;
      if (isKeptBackByDefaults(path, settings)) return 'Jekyll\'s "defaults" give it "published: false"';
      if (!isTemplate(tree, file)) return undefined;
      if (!REPLACED.test(path)) {
        const message = 'Only Jekyll can render this template, so it is left out. Put what it gave in its place.';
        project.report(notice('file-left-out', message, { file }));
      }
      return 'it is a template that only Jekyll can render';
    },
    isPage(source) {
      const path = pathOf(source);
      return path !== undefined && (isMarkdownName(path) || (givesHtml(path) && hasFrontMatter(tree, source.file)));
    },
    frontMatter(page) {
      const document = documentOf(page);
      const own = ownFrontMatter(document, settings);
      // A home page in HTML with no heading of its own left the site's name to its layout.
      const isLaidOut =
        isHtml(page.file) && urlOf(document, settings) === '/' && !/<h1\b/i.test(textAt(tree, page.file));
      return isLaidOut ? { hero: {}, ...own } : own;
    },
    addresses(page, language) {
      if (pathOf(page) === undefined) return [];
      const document = documentOf(page);
      const own = addressOf(urlOf(document, settings));
      const addresses = standsForIndex(document, project)
        ? [addressOf(`/${joinPath(parentOf(document.path), 'index')}`), own]
        : [own];
      return addresses.map((address) => inEdition(address, project, language));
    },
    sidebars(written, pages) {
      if (Object.keys(written).length > 0) return written;
      return sidebarsOf(
        project,
        pages.map((page) => ({ ...documentOf(page), link: page.path, title: page.title })),
      );
    },
    facts: (admitted) => factsOf(project, admitted),
  };
}

function translatedFoldersOf({ tree, sourceFolder, config, report }: Project, settings: Settings): string[] {
  const translations = translationsIn(tree, sourceFolder, settings, config.site.locale);
  if (translations[0]) {
    const languages = [...new Set(translations.map(({ language }) => language))].join(', ');
    const message = `A collection has folders of translations: ${languages}. Each has a sidebar of its own, but shares the site's search, its "lang" and the theme's words. To give a language its own, move its pages to a folder at the top of the source, and list it under "locales".`;
    report(about([], notice('locale-unlisted', message, { file: joinPath(sourceFolder, translations[0].firstPage) })));
  }
  return translations.map(({ path }) => path);
}

/** GitHub Pages serves a README as the index of a folder that has none. */
function standsForIndex({ path, values, collection }: JekyllDocument, { tree, sourceFolder }: Project): boolean {
  if (collection || values.permalink || stemOf(nameOf(path)).toLowerCase() !== 'readme') return false;
  return !tree
    .list(joinPath(sourceFolder, parentOf(path)))
    .some(({ name }) => /^index\.(?:md|markdown|html?)$/i.test(name));
}
