import type { SidebarItem } from '../../config/generated/config-file.js';
import { childPointer } from '../../core/data/pointer.js';
import { isJsonObject, type JsonValue } from '../../core/json.js';
import { joinPath, nameOf, parentOf } from '../../core/paths.js';
import { objectAt, readDataFile, textOf, textsOf } from '../../source/read-data.js';
import type { Importer } from '../importer.js';

/** Material for MkDocs shows these as a badge in the sidebar. */
const BADGES = ['new', 'deprecated'];

export const importer: Importer = {
  async read(tree, file, report) {
    const folder = parentOf(file);
    const { values = {} } = readDataFile(tree, folder, [nameOf(file)], report) ?? {};
    const extensions = Array.isArray(values.markdown_extensions)
      ? values.markdown_extensions
      : [values.markdown_extensions];
    const snippets = objectAt(
      extensions.find((item) => isJsonObject(item) && 'pymdownx.snippets' in item),
      'pymdownx.snippets',
    );
    const options = {
      snippet_folders: [...textsOf(snippets.base_path), '.'].map((path) => joinPath(folder, path) || '.'),
      auto_append: textsOf(snippets.auto_append),
    };
    return {
      source: joinPath(folder, textOf(values.docs_dir) ?? 'docs'),
      config: {
        dialect: { name: 'mkdocs', options },
        site: { title: textOf(values.site_name), description: textOf(values.site_description) },
        sidebar: Array.isArray(values.nav) ? itemsOf(values.nav, '/nav') : undefined,
      },
      dependsOn: [],
    };
  },
  dialect: {
    syntax: async () => (await import('./syntax.js')).syntax,
    conventions: () => ({
      frontMatter: ({ frontMatter }) =>
        BADGES.includes(textOf(frontMatter.status) ?? '') ? { ...frontMatter, status: null } : frontMatter,
    }),
  },
};

function itemsOf(value: JsonValue, pointer: string, title?: string): SidebarItem[] {
  if (typeof value === 'string') return value.startsWith('...') ? [] : [{ title, link: value }];
  const items = Array.isArray(value)
    ? value.flatMap((item, index) => itemsOf(item, childPointer(pointer, index)))
    : Object.entries(objectAt(value)).flatMap(([key, item]) => itemsOf(item, childPointer(pointer, key), key));
  if (title === undefined) return items;
  // An untitled index page at the top of a section is the section's own page.
  const [first] = items;
  const index = typeof first === 'object' && first.title === undefined ? first.link : undefined;
  return [
    /(?:^|\/)(?:index|readme)\.md$/i.test(index ?? '')
      ? { title, link: index, items: items.slice(1) }
      : { title, items },
  ];
}
