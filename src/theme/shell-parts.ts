import { isExternalUrl } from '../core/urls.js';
import type { Hero, Link, TemplateContext } from './context.js';
import type { Translate } from './theme.js';

export function filledHero({ site, page, start }: TemplateContext, translate: Translate): Hero {
  const { name = '', text = '', tagline = '', image = null, actions = [] } = page.hero ?? {};
  const leadsIn = actions.some(({ url }) => !isExternalUrl(url) && !url.startsWith('#'));
  const toDocs = start && !leadsIn ? [{ title: translate('home.start'), url: start.url }] : [];
  const toRepository =
    site.repository && !page.hero ? [{ title: site.repository.label, url: site.repository.url }] : [];
  return {
    name: text && name,
    text: text || name || site.title,
    tagline: tagline || site.description || page.description,
    image: image ?? (site.logo && { ...site.logo, alt: '' }),
    actions: [...actions, ...toDocs, ...toRepository],
  };
}

export function blogLinks({ blogs, taxonomies, pagination, route }: TemplateContext, translate: Translate): Link[] {
  const own = blogs.filter(({ current }) => current);
  const lists = (own.length > 0 ? own : blogs).flatMap(({ title, url, archive_url }, _, shown) =>
    shown.length > 1
      ? [{ title, url }]
      : [
          { title: translate('blog.all'), url },
          { title: translate('title.archive'), url: archive_url },
        ],
  );
  const here = pagination?.pages[0]?.url ?? route.url;
  return [...lists, ...taxonomies].filter(({ url }) => url !== here);
}
