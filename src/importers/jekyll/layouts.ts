import type { JekyllDocument } from './document.js';
import type { Settings } from './settings.js';

/** Layouts of well-known themes, in which a page with little or no text of its own lists the posts. */
const POST_LISTS = new Set(['home', 'posts', 'blog', 'archives']);

export function listsPosts({ values, collection }: JekyllDocument, { theme }: Settings): boolean {
  return (
    !collection && typeof values.layout === 'string' && POST_LISTS.has(values.layout) && !/just-the-docs/.test(theme)
  );
}

/** A site may hold a copy of the theme and not name it. Only that theme has these settings. */
const JUST_THE_DOCS_KEYS = ['just_the_docs', 'nav_external_links', 'nav_sort', 'aux_links_new_tab', 'gh_edit_link'];

export function usesJustTheDocs({ theme, values }: Settings): boolean {
  return theme.includes('just-the-docs') || JUST_THE_DOCS_KEYS.some((key) => values[key] !== undefined);
}

/** Liquid that stands in for such a layout. */
export const POST_LIST = `{% if site.posts.size > 0 %}

<ul>{% for post in site.posts %}
<li><a href="{{ post.url }}">{{ post.title | escape_once }}</a> <time>{{ post.date | date: "%F" }}</time></li>{% endfor %}
</ul>
{% endif %}`;
