import { extensionOf, nameOf, parentOf, pathWithin } from '../../../core/paths.js';
import { withoutElements } from '../../../markdown/includes/hidden-text.js';
import { withInclude } from '../../../markdown/includes/read-include.js';
import type { PageState } from '../../../markdown/page-state.js';
import { stateOf } from '../../../markdown/plugin.js';
import { splitFrontMatter } from '../../../source/front-matter.js';
import { componentKey, type OwnComponent } from '../../../source/own-components.js';
import { textOf, textsOf } from '../../../source/read-data.js';
import { documentAt, stemOf, type JekyllDocument } from '../document.js';
import { isHtml } from '../entries.js';
import type { Listed } from '../facts.js';
import { withoutComments } from '../kramdown/extensions.js';
import { urlOf } from '../permalinks.js';
import type { Settings } from '../settings.js';
import { markdownify } from './filters.js';
import type { LiquidRun } from './liquid-run.js';

export type DocumentVariable = Record<string, unknown> & { path: string; url: string };

/** The documents whose text is being rendered, which may list each other. */
const renderingOf = stateOf(() => new Set<string>());
/** The texts that a page has had rendered, by property and path. */
const textsRead = stateOf(() => new Map<string, string>());

/** All pages share the variables of listed documents, but a document's text is read by the page that asks for it. */
let reader: LiquidRun | undefined;

export function asReader<Result>(run: LiquidRun, render: () => Result): Result {
  const outer = reader;
  reader = run;
  try {
    return render();
  } finally {
    reader = outer;
  }
}

/** A document as Liquid sees it: `page`, or an item of `site.posts`. Its file is read only if its text is asked for. */
export function documentVariable(document: JekyllDocument, settings: Settings): DocumentVariable {
  const { path, values, collection, date, slug, categories, tags } = document;
  const url = encodeUrl(urlOf(document, settings));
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

  if (collection && values.title === undefined) {
    variable.title = slug.replace(/(?:^|-)(.?)/g, (_, first: string) => ` ${first.toUpperCase()}`).trim();
  }

  const separator = textOf(values.excerpt_separator ?? settings.values.excerpt_separator) ?? '\n\n';
  const addText = (name: string, part: (text: string) => string): void => {
    const get = (): string | undefined => {
      if (!reader) return undefined;
      const [texts, key] = [textsRead(reader), `${name} ${path}`];
      if (!texts.has(key)) texts.set(key, htmlOf(variable, part, reader));
      return texts.get(key);
    };
    Object.defineProperty(variable, name, { get, enumerable: false });
  };
  addText('content', (text) => text);
  addText('output', (text) => text);
  if (collection && !values.excerpt) addText('excerpt', (text) => excerptOf(text, separator));
  return variable;
}

function htmlOf(variable: DocumentVariable, part: (text: string) => string, run: LiquidRun): string {
  const { path } = variable;
  const rendering = renderingOf(run);
  const { text, start } = bodyOf(path, run);
  if (rendering.has(path) || start.file === run.page.file) return text;
  rendering.add(path);
  const rendered = part(withoutHiddenComponents(run.renderFile(text, start, { page: variable }), run.page));
  rendering.delete(path);
  return isHtml(path) ? rendered : markdownify(rendered);
}

/** A filter such as `strip_html` would take away the tags that hide the words, and leave the words. */
function withoutHiddenComponents(text: string, page: PageState): string {
  const isHidden = (name: string): boolean => {
    const own = page.options.hasComponents ? page.reads.fact('components', componentKey(name)) : undefined;
    return own ? (own as OwnComponent).text.trim() === '' : page.options.components[name] === 'hidden';
  };
  return withoutElements(text, new Set([...new Set(text.match(/(?<=<\/)[\w.-]+/g))].filter(isHidden)));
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
  return [
    withoutComments(text).trimStart().split(separator)[0],
    '',
    ...(text.match(/^ {0,3}\[[^\]^\n]+\]:.+$/gm) ?? []),
  ].join('\n');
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
