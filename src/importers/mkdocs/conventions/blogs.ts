import type { JsonObject, JsonValue } from '../../../core/json.js';
import { joinPath, pathWithin } from '../../../core/paths.js';
import type { PublishedPage } from '../../../source/conventions.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { stemOf } from '../addresses.js';
import { slugify } from '../slugs.js';

export function blogsIn(options: JsonObject): Blog[] {
  return Object.entries(objectAt(options.blogs)).map(([folder, settings]) => new Blog(folder, objectAt(settings)));
}

/** A blog of Material's plugin. It gives each post and listing the path of a file, from which its address follows. */
export class Blog {
  readonly folder: string;
  private readonly settings: JsonObject;

  constructor(folder: string, settings: JsonObject) {
    this.folder = joinPath(folder);
    this.settings = settings;
  }

  holds(path: string): boolean {
    const posts = (textOf(this.settings.post_dir) ?? '{blog}/posts').replace('{blog}', this.folder);
    return pathWithin(joinPath(posts), path) !== undefined;
  }

  /** Undefined for a page with no date, which is no post. */
  pathOf(post: PublishedPage): string | undefined {
    const { post_url_format, post_url_date_format, post_url_max_categories, post_slugs } = this.settings;
    const date = dateOf(post, textOf(post_url_date_format) ?? 'yyyy/MM/dd');
    if (date === undefined) return undefined;
    const categories = textsOf(post.frontMatter.categories).slice(0, Number(post_url_max_categories ?? 1));
    return this.format(post_url_format, '{date}/{slug}', {
      date,
      categories: categories.map((name) => this.categorySlug(name)).join('/'),
      file: stemOf(post.path),
      slug: textOf(post.frontMatter.slug) ?? slugify(post.title, objectAt(post_slugs), 'lower'),
    });
  }

  /** The generated pages that list a post. */
  listingsOf(post: PublishedPage): { path: string; type: 'archive' | 'category' | 'author'; name: string }[] {
    const { settings } = this;
    const date = dateOf(post, textOf(settings.archive_url_date_format) ?? 'yyyy');
    if (date === undefined) return [];
    const archive = this.format(settings.archive_url_format, 'archive/{date}', { date });
    const categories = textsOf(post.frontMatter.categories).map((name) => {
      const path = this.format(settings.categories_url_format, 'category/{slug}', { slug: this.categorySlug(name) });
      return { path, type: 'category' as const, name };
    });
    const authors = textsOf(settings.authors_profiles ? post.frontMatter.authors : []).map((name) => {
      const path = this.format(settings.authors_profiles_url_format, 'author/{slug}', { slug: name, name });
      return { path, type: 'author' as const, name };
    });
    return [{ path: archive, type: 'archive', name: this.folder }, ...categories, ...authors];
  }

  private categorySlug(name: string): string {
    return slugify(name, objectAt(this.settings.category_slugs), 'lower');
  }

  private format(chosen: JsonValue | undefined, usual: string, values: Record<string, string>): string {
    const path = (textOf(chosen) ?? usual).replace(
      /\{(date|categories|file|slug|name)\}/g,
      (_, key: string) => values[key] ?? '',
    );
    return `${joinPath(this.folder, path)}.md`;
  }
}

/** The day as it was written, in a pattern such as `yyyy/MM/dd`. */
function dateOf({ frontMatter, date }: PublishedPage, pattern: string): string | undefined {
  const written = textOf(objectAt(frontMatter.date).created ?? frontMatter.date) ?? '';
  const [, year, month, day] =
    /^(\d{4})-(\d\d?)-(\d\d?)/.exec(written) ?? /^(\d{4})-(\d\d)-(\d\d)/.exec(date ?? '') ?? [];
  if (year === undefined) return undefined;
  return pattern.replace(/y+|Y+|M+|d+/g, (field) => {
    if (/y/i.test(field)) return field.length === 2 ? year.slice(2) : year;
    if (field.startsWith('MMM')) {
      const style = field.length === 3 ? 'short' : 'long';
      return new Date(2000, Number(month) - 1, 15).toLocaleString('en', { month: style });
    }
    return String(Number(field.startsWith('M') ? month : day)).padStart(field.length, '0');
  });
}
