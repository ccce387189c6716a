import type { TemplateContext } from '../../context.js';
import type { HeldMarkup } from '../held-markup.js';
import type { Manifest } from '../manifest.js';
import { simpleHtml } from '../simple-html.js';
import { PAGE } from '../templates.js';
import type { Adapter } from './adapter.js';
import { listingOf, taxonomiesOf } from './blog.js';
import { detailOf } from './documents.js';
import { collectionsOf, menusOf, siteOf } from './site.js';

export interface RuntimeSettings extends Adapter {
  manifest: Manifest;
  /** The route's template. */
  template: string;
  held: HeldMarkup;
}

/** What a ZeroPress template sees. Its URLs have no base path. */
export function runtimeContext(context: TemplateContext, settings: RuntimeSettings): object {
  const { manifest, template, held, local } = settings;
  const { route, page, site } = context;
  const url = local(route.url);
  const keepsType = template !== PAGE || route.type === 'front_page' || route.type === 'not_found';
  const listsPosts = template === 'index.html' && manifest.postIndex && context.posts !== null;
  let collections: object | undefined;
  return {
    site: siteOf(context, manifest, settings),
    meta: {
      ...context.meta,
      description: page.excerpt || site.description,
      head_tags: held.hold(context.meta.head_tags.toString()),
    },
    language: context.language,
    route: {
      type: keepsType ? route.type : 'page',
      is_front_page: route.is_front_page,
      is_post_index: listsPosts,
      path: url,
      url,
    },
    currentUrl: url,
    menus: menusOf(context, settings),
    comments: { enabled: false },
    ...contentOf(context, settings),
    get collections() {
      return (collections ??= collectionsOf(context, settings));
    },
    get taxonomies() {
      return taxonomiesOf(context.pages, settings);
    },
  };
}

function contentOf(context: TemplateContext, settings: RuntimeSettings): object {
  const { template, held, translate } = settings;
  if (template === '404.html') return {};
  if (template === PAGE || template === 'post.html') {
    const detail = detailOf(context, held.hold(simpleHtml(context, translate)), settings);
    return template === PAGE ? { page: detail } : { post: detail };
  }
  // A blog's own index.md, for a theme that prints it above the posts.
  const introduction = context.page.html
    ? detailOf(context, held.hold(context.page.html.toString()), settings)
    : undefined;
  return { ...listingOf(context, settings), page: introduction };
}
