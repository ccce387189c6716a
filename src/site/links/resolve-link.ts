import { warning } from '../../core/diagnostic.js';
import { didYouMean, nearest } from '../../core/nearest.js';
import { decodeLeniently, isExternalUrl, splitUrl } from '../../core/urls.js';
import { defaultEdition } from '../editions.js';
import type { Page, Site } from '../site.js';
import { pageTarget } from './find-in-site.js';
import { findPath } from './find-path.js';
import { findAnchor, nearestAnchor } from './fragments.js';
import { withUrl, type LinkKind, type Origin, type Target } from './target.js';

/** The one resolver: the URL to write for a link, and what is wrong with it, come from the same lookup. */
export function resolveLink(site: Site, origin: Origin, raw: string, kind: LinkKind): Target {
  const written = expandAlias(site, raw.trim());
  const { path, query, fragment } = splitUrl(written);
  const isId = /^id:/i.test(path);
  if (isExternalUrl(written) && !isId) return { url: written };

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

function expandAlias(site: Site, written: string): string {
  const [, name = '', rest = ''] = /^([a-z][a-z\d+.-]*):(.*)$/is.exec(written) ?? [];
  const aliases = site.loaded.config.link_aliases;
  const template = Object.hasOwn(aliases, name) ? aliases[name] : undefined;
  if (template === undefined) return written;
  const { path, query, fragment } = splitUrl(rest);
  return template.replaceAll('{}', () => path) + query + fragment;
}

function findId(site: Site, { edition }: Origin, written: string): Target {
  const id = decodeLeniently(written.slice('id:'.length));
  const original = defaultEdition(edition.version).byId.get(id);
  const page = edition.byId.get(id) ?? (original && edition.byKey.get(original.key));
  if (!page) {
    const hint = didYouMean(nearest(id, edition.byId.keys())) || ' Add it to the front matter of the page.';
    return {
      url: site.urls.page(`${edition.prefix}/`),
      fault: warning('link-id', `No page has the id "${id}".${hint}`),
    };
  }
  const other = edition.repeatedIds.get(id)?.content;
  if (!other || !page.content) return pageTarget(page);
  const message = `Both ${site.displayPath(page.content.file)} and ${site.displayPath(other.file)} have the id "${id}". Change one.`;
  return { ...pageTarget(page), fault: warning('link-id', message) };
}

function withAnchor(site: Site, target: Target, page: Page, fragment: string): Target {
  const [name = '', ...directives] = decodeLeniently(fragment.slice(1)).split(':~:');
  const asWritten = withUrl(target, target.url + fragment);
  const { content } = page;
  if (name === '') return asWritten;
  // A generated page has no anchors; one that the user wrote in HTML is not ours to check.
  if (!content) return page.type === 'front_page' && site.loaded.html.frontPage !== undefined ? asWritten : target;

  const id = findAnchor(content.document.summary, name);
  if (id === name || (id === undefined && name.toLowerCase() === 'top')) return asWritten;
  if (id !== undefined)
    return { ...target, url: `${target.url}#${[id, ...directives].map(encodeURIComponent).join(':~:')}` };

  // A translation has its own headings, so a link to one of the original's leads to the original.
  const original = target.url === '' ? undefined : defaultEdition(page.edition.version).byKey.get(page.key);
  if (original?.content && original !== page && findAnchor(original.content.document.summary, name) !== undefined) {
    return withAnchor(site, pageTarget(original), original, fragment);
  }
  // GitHub's own anchors: a line of the source, and the README below a folder's files.
  const { forge } = page.edition.version;
  if (/^L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?$/.test(name))
    return forge ? { url: `${forge.fileUrl(content.file)}?plain=1${fragment}` } : { ...target, url: page.url };
  if (name === 'readme') return { ...target, url: page.url };

  const suggestion = nearestAnchor(content.document.summary, name);
  const where = target.url === '' ? 'This page' : site.displayPath(content.file);
  const hint = didYouMean(suggestion && `#${suggestion}`) || ' Link to one of its headings, or add the anchor.';
  return { ...asWritten, fault: warning('link-anchor', `${where} has no heading or anchor "#${name}".${hint}`) };
}
