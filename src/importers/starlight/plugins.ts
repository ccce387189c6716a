import type { ConfigFile, MenuItem, SidebarItem } from '../../config/generated/config-file.js';
import { listOf, objectsOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import { objectAt, textOf } from '../../source/read-data.js';
import type { Answer } from '../../sandbox/protocol.js';
import { packagesIn } from '../shared/left-out.js';
import { withoutEmpty } from '../shared/values.js';
import { textIn, type Language } from './languages.js';
import { withApiGroups, type ApiPages } from './openapi.js';
import { itemsOf, linkOf } from './sidebar.js';

const BLOG = 'starlight-blog';
const TOPICS = 'starlight-sidebar-topics';
const TYPEDOC = 'starlight-typedoc';
const POSTS_PER_PAGE = 5;
const TRANSLATED = [BLOG, TOPICS, 'starlight-auto-sidebar'];

/** What Starlight's common plugins add to our config, and the names of the others. */
export interface FromPlugins {
  menu: MenuItem[];
  sidebars: Record<string, SidebarItem[]>;
  authors: ConfigFile['authors'];
  blog?: { folder: string; perPage: number };
  /** The options of each use of TypeDoc's plugin. */
  typeDoc: JsonObject[];
  others: string[];
}

/** `pointer` leads to Starlight's `plugins`, and `plugins` is the value there. */
export function readPlugins(
  answer: Answer,
  pointer: string,
  plugins: JsonValue | undefined,
  languages: [Language, ...Language[]],
  apis: ApiPages[],
): FromPlugins {
  const [main] = languages;
  const names = packagesIn(answer, pointer);
  const optionsOf = (name: string): JsonValue | undefined =>
    listOf(plugins).find((_, index) => answer.madeBy[`${pointer}/${index}`] === name) ??
    answer.unknown.find((gap) => gap.from === name && gap.pointer.startsWith(pointer))?.list;

  const topics = objectsOf(optionsOf(TOPICS));
  const menu = topics.flatMap((topic): MenuItem[] => {
    const title = textIn(topic.label, main);
    return title === undefined ? [] : [{ title, url: linkOf(topic, main) }];
  });
  const sidebars: FromPlugins['sidebars'] = {};
  for (const [index, topic] of topics.entries()) {
    const path = `/${joinPath(textOf(topic.link) ?? '')}`;
    const items = itemsOf(withApiGroups(topic.items, apis), languages);
    if (items.length > 0) sidebars[path in sidebars ? `${path}-${index}` : path] = items;
  }

  const blog = objectAt(optionsOf(BLOG));
  const folder = joinPath(textOf(blog.prefix) ?? 'blog');
  const perPage = typeof blog.postCount === 'number' ? blog.postCount : POSTS_PER_PAGE;
  if (names.includes(BLOG) && blog.navigation !== 'none') {
    menu.push({ title: textIn(blog.title, main) ?? 'Blog', url: `/${folder}/` });
  }
  return {
    menu,
    sidebars,
    authors: authorsOf(objectAt(blog.authors)),
    blog: names.includes(BLOG) ? { folder, perPage } : undefined,
    typeDoc: names.includes(TYPEDOC) ? typeDocOptions(answer, pointer, plugins) : [],
    others: names.filter((name) => !TRANSLATED.includes(name)),
  };
}

/** A plugin that a factory made has lost its options, and then has the usual ones. */
function typeDocOptions(answer: Answer, pointer: string, plugins: JsonValue | undefined): JsonObject[] {
  const uses = listOf(plugins).filter((_, index) => answer.madeBy[`${pointer}/${index}`] === TYPEDOC);
  return uses.length > 0 ? uses.map((use) => objectAt(use)) : [{}];
}

function authorsOf(written: JsonObject): ConfigFile['authors'] {
  return Object.fromEntries(
    Object.entries(written).map(([id, author]) => {
      const { name, url, picture } = objectAt(author);
      // A picture among the sources is not published unless a page uses it.
      const avatar = textOf(picture)?.startsWith('.') ? undefined : textOf(picture);
      return [id, withoutEmpty({ name: textOf(name), url: textOf(url), avatar })];
    }),
  );
}
