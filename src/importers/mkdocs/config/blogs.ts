import type { ConfigFile } from '../../../config/generated/config-file.js';
import type { Report } from '../../../core/diagnostic.js';
import type { JsonObject } from '../../../core/json.js';
import { joinPath, leavesRoot } from '../../../core/paths.js';
import { isExternalUrl } from '../../../core/urls.js';
import { isSecretPath } from '../../../source/publication/secrets.js';
import { objectAt, readDataFile, textOf } from '../../../source/read-data.js';
import { withoutEmpty } from '../../shared/values.js';
import type { Settings } from './settings.js';
import { themeOf } from './theme.js';
import { picked, slugRuleOf } from './values.js';

/** The settings of Material's blog plugin that decide an address, or what is a draft. */
const KEPT = [
  'post_dir',
  'post_url_format',
  'post_url_date_format',
  'post_url_max_categories',
  'archive_url_format',
  'archive_url_date_format',
  'categories_url_format',
  'authors_profiles',
  'authors_profiles_url_format',
];

export interface Blogs {
  blogs: NonNullable<ConfigFile['blogs']>;
  authors: NonNullable<ConfigFile['authors']>;
  /** For `dialect.options`, by folder. */
  options: JsonObject;
  authorFiles: string[];
}

export function blogsOf(settings: Settings, report: Report): Blogs {
  const result: Blogs = { blogs: {}, authors: {}, options: {}, authorFiles: [] };
  for (const plugin of settings.plugins.filter(({ name }) => name === 'blog')) {
    const {
      blog_dir,
      pagination_per_page: perPage,
      authors_file,
      post_url_date_format,
      archive_url_date_format,
    } = plugin.values;
    const folder = joinPath(textOf(blog_dir) ?? 'blog') || '.';
    if (leavesRoot(folder) || settings.tree.kind(joinPath(settings.source, folder)) !== 'folder') continue;
    result.blogs[folder] = typeof perPage === 'number' ? { per_page: perPage } : {};
    const hasNamesInDates = [post_url_date_format, archive_url_date_format].some((format) =>
      textOf(format)?.match(/MMM|LLL|E/),
    );
    const options: JsonObject = withoutEmpty({
      ...picked(plugin.values, KEPT),
      language: hasNamesInDates ? textOf(themeOf(settings).language) : undefined,
      post_slugs: slugRuleOf(settings, plugin, 'post_slugify', 'post_slugify_separator'),
      category_slugs: slugRuleOf(settings, plugin, 'categories_slugify', 'categories_slugify_separator'),
    });
    result.options[folder] = options;

    const name = (textOf(authors_file) ?? '{blog}/.authors.yml').replace('{blog}', folder);
    const data = isSecretPath(name) ? undefined : readDataFile(settings.tree, settings.source, [name], report);
    if (!data) continue;
    result.authorFiles.push(data.file);
    for (const [id, written] of Object.entries(objectAt(data.values.authors ?? data.values))) {
      const author = objectAt(written);
      const slug = textOf(author.slug);
      if (options.authors_profiles)
        options.authors = { ...objectAt(options.authors), [id]: withoutEmpty({ slug, name: textOf(author.name) }) };
      const avatar = textOf(author.avatar);
      result.authors[id] = withoutEmpty({
        name: textOf(author.name),
        url: textOf(author.url),
        avatar: avatar && !isExternalUrl(avatar) ? `/${joinPath(avatar)}` : avatar,
      });
    }
  }
  return result;
}
