import { escapeHtml } from '../../core/escape.js';
import type { Banner, Link, Pagination, TemplateContext } from '../context.js';
import type { Translate } from '../theme.js';

/** A page's body with what the bundled theme would put around it, for a theme that prints `page.html` alone. */
export function simpleHtml(context: TemplateContext, t: Translate): string {
  const { page, site, route, listing, posts, archive, pagination } = context;
  const isBare404 = route.type === 'not_found' && !page.html;
  return [
    ...page.banners.map((banner) => bannerHtml(banner, t)),
    page.banner ? `<aside class="zp-alert zp-alert--note" role="note"><p>${page.banner.toString()}</p></aside>` : '',
    page.html ? page.html.toString() : element('h1', page.title),
    isBare404
      ? `${element('p', t('not_found.text'))}<p>${link({ title: t('not_found.home'), url: site.home_url })}</p>`
      : '',
    list(listing ?? []),
    list(posts?.items ?? []),
    ...(archive ?? []).map(({ title, items }) => element('h2', title) + list(items)),
    pagination ? pager(pagination, t) : '',
  ].join('');
}

function element(name: string, text: string): string {
  return `<${name}>${escapeHtml(text)}</${name}>`;
}

function link({ title, url }: Link, attributes = ''): string {
  return url ? `<a href="${escapeHtml(url)}"${attributes}>${escapeHtml(title)}</a>` : escapeHtml(title);
}

function list(entries: (Link & { excerpt: string; date?: string; date_iso?: string })[]): string {
  const items = entries.map((entry) => {
    const date = entry.date ? ` <time datetime="${entry.date_iso ?? ''}">${escapeHtml(entry.date)}</time>` : '';
    return `<li>${link(entry)}${date}${entry.excerpt ? element('p', entry.excerpt) : ''}</li>`;
  });
  return items.length > 0 ? `<ul class="zp-listing">${items.join('')}</ul>` : '';
}

function pager({ prev_url, next_url }: Pagination, t: Translate): string {
  const previous = prev_url && link({ title: t('page.previous'), url: prev_url }, ' rel="prev"');
  const next = next_url && link({ title: t('page.next'), url: next_url }, ' rel="next"');
  return `<nav class="zp-pagination" aria-label="${escapeHtml(t('navigation.pagination'))}">${previous} ${next}</nav>`;
}

function bannerHtml({ kind, message, link: target }: Banner, t: Translate): string {
  const title = `<p class="zp-alert__title">${escapeHtml(t(`banner.${kind}`))}</p>`;
  const more = target ? ` ${link({ ...target, title: t('banner.link', { title: target.title }) })}` : '';
  const text = escapeHtml(message || t(`banner.${kind}_text`));
  return `<aside class="zp-alert zp-alert--warning" role="note">${title}<p>${text}${more}</p></aside>`;
}
