import type { JekyllDocument } from './document.js';
import type { Settings } from './settings.js';

/** Layouts of well-known themes, in which a page with little or no text of its own lists the posts. */
const POST_LISTS = new Set(['home', 'posts', 'blog', 'archives']);

export function listsPosts({ values, collection }: JekyllDocument, { theme }: Settings): boolean {
  return (
    !collection && typeof values.layout === 'string' && POST_LISTS.has(values.layout) && !/just-the-docs/.test(theme)
  );
}

export function usesJustTheDocs({ theme, values }: Settings): boolean {
  return theme.includes('just-the-docs') || Boolean(values.just_the_docs);
}

/** Liquid that stands in for such a layout. */
export const POST_LIST = `{% if site.posts.size > 0 %}

<ul>{% for post in site.posts %}
<li><a href="{{ post.url }}">{{ post.title | escape_once }}</a> <time>{{ post.date | date: "%F" }}</time></li>{% endfor %}
</ul>
{% endif %}`;
