import { about, notice, warning } from '../../core/diagnostic.js';
import { didYouMean, nearest } from '../../core/nearest.js';
import { isNotebookPage } from '../../core/paths.js';
import { decodeLeniently, isExternalUrl, splitUrl } from '../../core/urls.js';
import { defaultEdition } from '../editions.js';
import type { Page, SitePaths } from '../site.js';
import { writtenHomeOf } from '../written-home.js';
import { pageTarget } from './find-in-site.js';
import { findPath } from './find-path.js';
import { counterpartOf, findAnchor, nearestAnchor } from './fragments.js';
import { mayCompare } from './suggest.js';
import { findSymbol, missingSymbol } from './symbols.js';
import { withUrl, type LinkKind, type Origin, type Target } from './target.js';

/** The one resolver: the URL to write for a link, and what is wrong with it, come from the same lookup. It changes nothing. */
export function resolveLink(site: SitePaths, origin: Origin, raw: string, kind: LinkKind): Target {
  const written = expandAlias(site, raw.trim());
  if (origin.edition.version.reference && /^api:/i.test(written)) return symbolTarget(site, origin, written);
  const { path, query, fragment } = splitUrl(written);
  const isId = /^id:/i.test(path);
  if (isExternalUrl(written) && !isId) return { url: written };
  // Another generator's template could not fill these in, which has its own warning.
  if (written.includes('{{') && origin.page?.content?.document.summary.foreign.some(({ isShown }) => !isShown))
    return { url: written };

  const target: Target =
    path === ''
      ? { url: '', page: origin.page }
      : isId
        ? findId(site, origin, path)
        : findPath(site, origin, path, kind);
  if (query === '' && fragment === '') return target;
  // A redirect's target may have a query or fragment of its own.
  const own = splitUrl(target.url);
  const url = own.path + (query || own.query);
  if (!target.page || fragment === '') return withUrl(target, url + (fragment || own.fragment));
  return withAnchor(site, withUrl(target, url), target.page, fragment);
}

function expandAlias(site: SitePaths, written: string): string {
  const [, name = '', rest = ''] = /^([a-z][a-z\d+.-]*):(.*)$/is.exec(written) ?? [];
  const aliases = site.loaded.config.link_aliases;
  const template = Object.hasOwn(aliases, name) ? aliases[name] : undefined;
  if (template === undefined) return written;
  const { path, query, fragment } = splitUrl(rest);
  return template.replaceAll('{}', () => path) + query + fragment;
}

/** Resolves a link to a symbol in the config or in front matter. Those in a page's text are holes of their own kind. */
function symbolTarget(site: SitePaths, { edition }: Origin, written: string): Target {
  const name = decodeLeniently(written.slice('api:'.length));
  return (
    findSymbol(edition, name) ?? { url: site.urls.page(`${edition.prefix}/`), fault: missingSymbol(edition, name) }
  );
}

function findId(site: SitePaths, { edition }: Origin, written: string): Target {
  const id = decodeLeniently(written.slice('id:'.length));
  const original = defaultEdition(edition.version).byId.get(id);
  const page = edition.byId.get(id) ?? (original && edition.byKey.get(original.key));
  if (!page) {
    const hint =
      didYouMean(mayCompare(edition.version, edition.byId.size) ? nearest(id, edition.byId.keys()) : undefined) ||
      ' Add it to the front matter of the page.';
    return {
      url: site.urls.page(`${edition.prefix}/`),
      fault: about([id], warning('link-id', `No page has the id "${id}".${hint}`)),
    };
  }
  const other = edition.repeatedIds.get(id)?.content;
  if (!other || !page.content) return pageTarget(page);
  const message = `Both ${site.displayPath(page.content.file)} and ${site.displayPath(other.file)} have the id "${id}". Change one.`;
  return { ...pageTarget(page), fault: about([id], warning('link-id', message)) };
}

/** A generated page has no anchors. Undefined for one that the user wrote in HTML, which is not ours to check. */
function onGeneratedPage(site: SitePaths, target: Target, page: Page, name: string): Target | undefined {
  if (page.type === 'front_page' && (site.loaded.html.frontPage ?? writtenHomeOf(site)) !== undefined) return undefined;
  if (/^(?:top|readme)$/i.test(name)) return target;
  const message = `${page.route} is a generated page, with no heading or anchor "#${name}". Remove the anchor, or link to a page that has it.`;
  return { ...target, fault: warning('link-anchor', message) };
}

function withAnchor(site: SitePaths, target: Target, page: Page, fragment: string): Target {
  const [name = '', ...directives] = decodeLeniently(fragment.slice(1)).split(':~:');
  const asWritten = withUrl(target, target.url + fragment);
  const { content } = page;
  if (name === '') return asWritten;
  if (!content) return onGeneratedPage(site, target, page, name) ?? asWritten;

  const { summary } = content.document;
  // Jupyter's id for a heading is its text, with a hyphen for each space.
  const rewritten = isNotebookPage(content.file)
    ? summary.headings.find(({ text }) => text.replaceAll(' ', '-') === name)?.id
    : page.edition.version.conventions.fragment?.(name);
  const id = findAnchor(summary, name) ?? (rewritten ? findAnchor(summary, rewritten) : undefined);
  if (id === name || (id === undefined && name.toLowerCase() === 'top')) return asWritten;
  if (id !== undefined)
    return { ...target, url: `${target.url}#${[id, ...directives].map(encodeURIComponent).join(':~:')}` };

  // A translation has its own headings. A link to one of the original's still stays in the reader's language.
  const original = target.url === '' ? undefined : defaultEdition(page.edition.version).byKey.get(page.key)?.content;
  const originalId = original && original !== content ? findAnchor(original.document.summary, name) : undefined;
  if (original && originalId !== undefined) {
    const own = counterpartOf(originalId, original.document.summary, content.document.summary);
    return own === undefined ? target : withUrl(target, `${target.url}#${encodeURIComponent(own)}`);
  }
  // GitHub's own anchors: a line of the source, and the README below a folder's files.
  const { forge } = page.edition.version;
  if (/^L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?$/.test(name))
    return forge ? { url: `${forge.fileUrl(content.file)}?plain=1${fragment}` } : { ...target, url: page.url };
  if (name === 'readme') return { ...target, url: page.url };

  const suggestion = nearestAnchor(content.document.summary, name, (count) => mayCompare(page.edition.version, count));
  const where = target.url === '' ? 'This page' : site.displayPath(content.file);
  const cause = content.document.summary.foreign.find(({ givesHeadings }) => givesHeadings);
  if (cause) {
    // The cause has its own warning.
    const message = `${where} has no anchor "#${name}", which may be one that its line ${cause.line} gave. The link leads to the top of the page.`;
    return { ...asWritten, fault: about([where, name], notice('link-anchor-generated', message)) };
  }
  const hint = didYouMean(suggestion && `#${suggestion}`) || ' Link to one of its headings, or add the anchor.';
  // A browser ignores the fragment where the notebook is only a file, so such a link must not fail a build.
  const say = isNotebookPage(content.file) ? notice : warning;
  return {
    ...asWritten,
    fault: about([where, name], say('link-anchor', `${where} has no heading or anchor "#${name}".${hint}`)),
  };
}
