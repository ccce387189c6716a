import { extensionOf, nameOf, parentOf, pathWithin } from '../../../core/paths.js';
import { withInclude } from '../../../markdown/includes/read-include.js';
import type { PageState } from '../../../markdown/page-state.js';
import { stateOf } from '../../../markdown/plugin.js';
import { splitFrontMatter } from '../../../source/front-matter.js';
import { textOf, textsOf } from '../../../source/read-data.js';
import { documentAt, stemOf, type JekyllDocument } from '../document.js';
import { isHtml } from '../entries.js';
import type { Listed } from '../facts.js';
import { urlOf } from '../permalinks.js';
import type { Settings } from '../settings.js';
import { markdownify } from './filters.js';
import type { LiquidRun } from './liquid-run.js';

export type DocumentVariable = Record<string, unknown> & { path: string; url: string };

/** The documents whose text is being rendered, which may list each other. */
const renderingOf = stateOf(() => new Set<string>());

/** A document as Liquid sees it: `page`, or an item of `site.posts`. Its file is read only if its text is asked for. */
export function documentVariable(document: JekyllDocument, run: LiquidRun): DocumentVariable {
  const { path, values, collection, date, slug, categories, tags } = document;
  const url = encodeUrl(urlOf(document, run.settings));
  const variable: DocumentVariable = {
    ...values,
    ...(collection
      ? { collection: collection.name, slug, categories, tags, relative_path: path, id: stemOf(url).replace(/\/$/, '') }
      : { dir: url.endsWith('/') ? url : `${parentOf(url)}/` }),
    ...(collection && date && { date: date.toISOString().replace('T', ' ').replace('.000Z', ' +0000') }),
    name: values.name ?? nameOf(path),
    ext: `.${extensionOf(path)}`,
    path,
    url,
  };

  const body = once(() => bodyOf(path, run));
  const html = (part: (text: string) => string) => (): string => {
    const rendering = renderingOf(run);
    const { text, start } = body();
    if (rendering.has(path) || start.file === run.page.file) return text;
    rendering.add(path);
    const rendered = part(run.renderFile(text, start, { page: variable }));
    rendering.delete(path);
    return isHtml(path) ? rendered : markdownify(rendered);
  };
  const separator = textOf(values.excerpt_separator ?? run.settings.values.excerpt_separator) ?? '\n\n';
  const titleOf = (): string | undefined => {
    if (collection) return slug.replace(/(?:^|-)(.?)/g, (_, first: string) => ` ${first.toUpperCase()}`).trim();
    return run.settings.values.titles_from_headings ? /^\s*#{1,3} +(.+)/.exec(body().text)?.[1] : undefined;
  };
  return withLazy(variable, {
    content: html((text) => text),
    output: () => variable.content,
    ...(collection && !values.excerpt && { excerpt: html((text) => excerptOf(text, separator)) }),
    ...(values.title === undefined && { title: titleOf }),
  });
}

export function encodeUrl(path: string): string {
  return encodeURI(path.replace(/\p{Cs}/gu, '')).replace(/[?#]/g, encodeURIComponent);
}

function bodyOf(path: string, { page }: LiquidRun): { text: string; start: { file: string; line: number } } {
  const request = { path, folders: [page.options.sourceFolder], selector: 'body', isLenient: true };
  const body = withInclude(request, page.start, page, ({ file, parts }) => {
    const { markdown, lineOffset } = splitFrontMatter(`${parts[0]?.text ?? ''}\n`, file, () => undefined);
    return { text: markdown, start: { file, line: lineOffset + 1 } };
  });
  return body ?? { text: '', start: page.start };
}

/** With the link definitions that it may need. */
function excerptOf(text: string, separator: string): string {
  return [text.trimStart().split(separator)[0], '', ...(text.match(/^ {0,3}\[[^\]^\n]+\]:.+$/gm) ?? [])].join('\n');
}

/** Gives `target` properties that are computed on first use. Hidden ones stay out of `jsonify`, and so may form cycles. */
export function withLazy<Target extends object>(
  target: Target,
  computers: Record<string, () => unknown>,
  visibility: 'listed' | 'hidden' = 'hidden',
): Target {
  for (const [name, compute] of Object.entries(computers)) {
    Object.defineProperty(target, name, {
      get: once(compute),
      enumerable: visibility === 'listed',
      configurable: true,
    });
  }
  return target;
}

function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}

// Each of these is made once for all the pages of a build.
const lists = new WeakMap<Listed, JekyllDocument[]>();
const postsOf = stateOf(() => new Map<string, JekyllDocument>());

/** A collection, or `pages`, in Jekyll's order. */
export function documentsIn(name: string, page: PageState, settings: Settings): JekyllDocument[] {
  const listed = (page.reads.fact(`collection:${name}`) ?? {}) as Listed;
  const known = lists.get(listed);
  if (known) return known;
  const documents = Object.entries(listed).map(([path, values]) => documentAt(path, values, settings));
  const { values = {}, folder = '' } = settings.collections.get(name) ?? {};
  const [sortKey, order] = [textOf(values.sort_by), textsOf(values.order)];
  const rankOf = ({ path }: JekyllDocument): number => order.indexOf(pathWithin(folder, path) ?? '') + 1 || Infinity;
  documents.sort((a, b) =>
    name === 'pages'
      ? compare(nameOf(a.path), nameOf(b.path))
      : (sortKey ? compare(a.values[sortKey], b.values[sortKey]) : compare(rankOf(a), rankOf(b))) ||
        compare(a.date?.getTime(), b.date?.getTime()) ||
        compare(a.path, b.path),
  );
  lists.set(listed, documents);
  return documents;
}

/** By each name that `{% post_url %}` takes: with or without the post's folders. */
export function postsByName(page: PageState, settings: Settings): Map<string, JekyllDocument> {
  const all = documentsIn('posts', page, settings);
  const posts = postsOf(all);
  for (const post of posts.size === 0 ? all : []) {
    const stem = stemOf(post.path);
    for (const name of [nameOf(stem), stem.replace(/.*_posts\//, ''), stem.replace('_posts/', '')])
      posts.set(name, post);
  }
  return posts;
}

/** What is absent comes last. */
function compare(a: unknown, b: unknown): number {
  if (a === undefined || a === null || b === undefined || b === null)
    return Number(!a && a !== 0) - Number(!b && b !== 0);
  return Number(a > b) - Number(a < b);
}
