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
    const date = dateOf(post, textOf(post_url_date_format) ?? 'yyyy/MM/dd', textOf(this.settings.language));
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
    const date = dateOf(post, textOf(settings.archive_url_date_format) ?? 'yyyy', textOf(settings.language));
    if (date === undefined) return [];
    const archive = this.format(settings.archive_url_format, 'archive/{date}', { date });
    const categories = textsOf(post.frontMatter.categories).map((name) => {
      const path = this.format(settings.categories_url_format, 'category/{slug}', { slug: this.categorySlug(name) });
      return { path, type: 'category' as const, name };
    });
    const authors = textsOf(settings.authors_profiles ? post.frontMatter.authors : []).map((name) => {
      const author = objectAt(settings.authors, name);
      const values = { slug: textOf(author.slug) ?? name, name: textOf(author.name) ?? name };
      const path = this.format(settings.authors_profiles_url_format, 'author/{slug}', values);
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
function dateOf({ frontMatter, date }: PublishedPage, pattern: string, language = 'en'): string | undefined {
  const written = textOf(objectAt(frontMatter.date).created ?? frontMatter.date) ?? '';
  const [, year, month, day] =
    /^(\d{4})-(\d\d?)-(\d\d?)/.exec(written) ?? /^(\d{4})-(\d\d)-(\d\d)/.exec(date ?? '') ?? [];
  if (year === undefined) return undefined;
  const when = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  return pattern.replace(/'([^']*)'|y+|Y+|M+|L+|d+|E+/g, (field, quoted?: string) => {
    if (quoted !== undefined) return quoted;
    if (/y/i.test(field)) return field.length === 2 ? year.slice(2) : year;
    if (/^(?:MMM|LLL|E)/.test(field)) return nameIn(when, field, language);
    return String(Number(field.startsWith('d') ? day : month)).padStart(field.length, '0');
  });
}

/** The name of a weekday or a month. `MMMM` is the form beside a day, which differs from `LLLL` in Russian or Polish. */
function nameIn(date: Date, field: string, language: string): string {
  const style = field.length < 4 ? 'short' : 'long';
  const type = field.startsWith('E') ? 'weekday' : 'month';
  const locale = /^[a-z]{2,3}\b(?:-(?:[a-z]{2}|Han[st])$)?/i.exec(language.replace('_', '-'))?.[0] ?? 'en';
  const options = { timeZone: 'UTC', [type]: style };
  const alone = date.toLocaleString(locale, options);
  if (!field.startsWith('M')) return alone;
  const parts = new Intl.DateTimeFormat(locale, { ...options, day: 'numeric' }).formatToParts(date);
  const besideDay = parts.find((part) => part.type === 'month')?.value ?? '';
  // Chinese and Japanese write a number there, and the sign for "month" is a part of its own.
  return /^\d*$/.test(besideDay) ? alone : besideDay;
}
