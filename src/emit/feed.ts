import { escapeHtml, escapeXml } from '../core/escape.js';
import { newestFirst } from '../site/blog/blogs.js';
import { excerptOf, frameOf, homeOf } from '../site/editions.js';
import type { Edition, Page, Site, SitePaths } from '../site/site.js';
import { pageHtml } from '../site/page-html.js';
import { feedPathOf } from '../site/well-known-paths.js';
import type { Emitter } from './emitter.js';

const FEED_ITEMS = 50;
const NAMESPACES = ['xmlns:atom="http://www.w3.org/2005/Atom"', 'xmlns:dc="http://purl.org/dc/elements/1.1/"'];
const CONTENT_NAMESPACE = 'xmlns:content="http://purl.org/rss/1.0/modules/content/"';

/** RSS 2.0, one feed a language. A JSON Feed is written only where the site's old generator had one. */
export const feed: Emitter = {
  kind: 'feed',
  paths: (site) => editionsWithFeed(site).map((edition) => feedPathOf(site, edition)),
  files({ site }) {
    const own = editionsWithFeed(site).map((edition) => [feedPathOf(site, edition), edition] as const);
    return [...own, ...site.movedFeeds].map(([path, edition]) => ({
      path,
      render: () => (path.endsWith('.json') ? jsonFeed(site, edition, path) : rss(site, edition)),
    }));
  },
};

function editionsWithFeed(site: SitePaths): Edition[] {
  return site.urls.origin === undefined ? [] : site.current.editions;
}

function rss(site: Site, edition: Edition): string {
  const absolute = (url: string): string => site.urls.absolute(url) ?? url;
  const item = (post: Page): string =>
    [
      '<item>',
      element('title', post.title),
      element('link', absolute(post.url)),
      element('guid', absolute(post.url)),
      element('pubDate', new Date(post.content?.meta.date?.value ?? 0).toUTCString()),
      ...(site.terms.get(post)?.authors ?? []).map(({ name }) => element('dc:creator', name)),
      ...[...(site.terms.get(post)?.categories ?? []), ...(site.terms.get(post)?.tags ?? [])].map(({ name }) =>
        element('category', name),
      ),
      // Feed readers take a description for HTML.
      element('description', escapeHtml(excerptOf(post))),
      ...(holdsWholePosts(site) ? [element('content:encoded', wholePost(site, post))] : []),
      '</item>',
    ].join('');
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<rss version="2.0" ${[...NAMESPACES, ...(holdsWholePosts(site) ? [CONTENT_NAMESPACE] : [])].join(' ')}>`,
    '<channel>',
    element('title', site.title),
    element('link', absolute(homeOf(edition).url)),
    element('description', site.description || site.title),
    element('language', edition.locale.language),
    `<atom:link href="${escapeXml(absolute(site.urls.file(feedPathOf(site, edition))))}" rel="self" type="application/rss+xml"/>`,
    ...newestPosts(site, edition).map(item),
    '</channel>',
    '</rss>\n',
  ].join('\n');
}

function jsonFeed(site: Site, edition: Edition, path: string): string {
  const absolute = (url: string): string => site.urls.absolute(url) ?? url;
  const items = newestPosts(site, edition).map((post) => ({
    id: absolute(post.url),
    url: absolute(post.url),
    title: post.title,
    ...(holdsWholePosts(site)
      ? { summary: excerptOf(post), content_html: wholePost(site, post) }
      : { content_text: excerptOf(post) }),
    date_published: new Date(post.content?.meta.date?.value ?? 0).toISOString(),
    authors: site.terms.get(post)?.authors.map(({ name }) => ({ name })),
    tags: site.terms.get(post)?.tags.map(({ name }) => name),
  }));
  return `${JSON.stringify({
    version: 'https://jsonfeed.org/version/1.1',
    title: site.title,
    home_page_url: absolute(homeOf(edition).url),
    feed_url: absolute(site.urls.file(path)),
    language: edition.locale.language,
    items,
  })}\n`;
}

function holdsWholePosts(site: Site): boolean {
  return site.loaded.config.site.feed_content === 'full';
}

/** A feed reader shows the title itself, has none of our styles, and does not know the address of the page. */
function wholePost(site: Site, post: Page): string {
  const absolute = (url: string): string =>
    url.startsWith('#') ? absolute(post.url) + url : /^\/(?!\/)/.test(url) ? (site.urls.absolute(url) ?? url) : url;
  const withAbsoluteUrls = (tag: string): string =>
    tag
      .replace(/(?<= (?:href|src|poster)=")[^"]*/g, absolute)
      .replace(/(?<= srcset=")[^"]*/g, (list) => list.replace(/(?<=^|, ?)\/[^\s,]*/g, absolute));
  return pageHtml(site, post)
    .replace(/<h1[ >][^]*?<\/h1>\n?/, '')
    .replace(/<a class="zp-permalink"[^]*?<\/a>/g, '')
    .replace(/<[a-z][^<>]*>/g, withAbsoluteUrls);
}

function newestPosts(site: Site, edition: Edition): Page[] {
  return newestFirst(frameOf(site, edition).blogs.flatMap(({ posts }) => posts)).slice(0, FEED_ITEMS);
}

function element(name: string, text: string): string {
  return `<${name}>${escapeXml(text)}</${name}>`;
}
