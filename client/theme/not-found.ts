import { all } from './dom.js';
import { strings } from './strings.js';

/** On a 404 page: the URL of the one in the language of the address, if that is another. */
export function notFoundTranslation(): string | undefined {
  const path = `${location.pathname}/`;
  const [link] = all<HTMLLinkElement>('link[data-below]')
    .filter(({ dataset }) => path.startsWith(dataset.below ?? ''))
    .sort((a, b) => (b.dataset.below?.length ?? 0) - (a.dataset.below?.length ?? 0));
  return link && link.hreflang !== document.documentElement.lang ? link.href : undefined;
}

/** Shows another page of the site at this address. If it cannot be had, this one stays. */
export async function showInstead(url: string): Promise<void> {
  const html = await fetch(url)
    .then((response) => (response.ok ? response.text() : ''))
    .catch(() => '');
  if (!html) return;
  const other = new DOMParser().parseFromString(html, 'text/html');
  const { lang, dir, className } = other.documentElement;
  Object.assign(document.documentElement, { lang, dir, className });
  Object.assign(strings, other.getElementById('zp-script')?.dataset);
  document.title = other.title;
  document.body.replaceChildren(...other.body.children, ...all('.zp-announcer'));
}
