import { extensionOf, nameOf, parentOf } from '../../../core/paths.js';
import { withInclude } from '../../../markdown/includes/read-include.js';
import { stateOf } from '../../../markdown/plugin.js';
import { splitFrontMatter } from '../../../source/front-matter.js';
import { textOf } from '../../../source/read-data.js';
import { stemOf, type JekyllDocument } from '../document.js';
import { isHtml } from '../entries.js';
import { urlOf } from '../permalinks.js';
import { markdownify } from './filters.js';
import { once, withLazy } from './lazy.js';
import type { LiquidRun } from './run.js';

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
