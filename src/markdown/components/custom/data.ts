// What a component can read besides its own arguments. Each read is listed, so an edit rebuilds only its readers.
import MarkdownIt from 'markdown-it';
import { DiagnosticError, type Diagnostic } from '../../../core/diagnostic.js';
import type { JsonObject, JsonValue } from '../../../core/json.js';
import { memoize } from '../../../core/memoize.js';
import { parentOf } from '../../../core/paths.js';
import { replaceVariables } from '../../../core/variables.js';
import type { LazyObject, RenderOptions } from '../../../sandbox/templates/runner.js';
import { DATA_EXTENSIONS, parseAnyData } from '../../../source/data-file.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { findInclude, readFile } from '../../includes/read-include.js';
import type { PageState } from '../../page-state.js';

/** An entry of the fact `pages`. */
type PageFact = JsonObject & { file: string; key: string; language: string; date: string | null };

/** The last few files that were parsed. The same value goes to every page, and so enters the sandbox once. */
const parsedFiles = new Map<string, { text: string; value: JsonValue }>();
const KEPT_FILES = 64;
/** Code, which stays, or what may hide words: a component, a comment, a condition, an id. The last end counts. */
const UNREAD_IN_HEADING =
  /(`+).*?\1|<([A-Z][\w.-]*|\w+-[\w-]+)[\s>].*<\/\2>|\{(?=[^}]{0,200}[%/:#&?<]).*\}|:[\w-]+\[.*\]|\s#+$/g;
const plainMarkdown = new MarkdownIt({ html: true });

export function dataFor(page: PageState): Pick<RenderOptions, 'lazy' | 'getters' | 'functions'> {
  const lazyFact = (name: string): LazyObject => ({
    keys: () => Object.keys(page.reads.fact(name) ?? {}),
    get: (key) => page.reads.fact(name, key),
  });
  const own = (): JsonObject => (page.reads.fact('page', page.file) ?? { file: page.file }) as JsonObject;
  const listed = (): Lists => listsOf((page.reads.fact('pages') ?? []) as PageFact[])(String(own().language));
  return {
    lazy: { data: lazyFact('data'), variables: lazyFact('variables') },
    getters: {
      page: () => describe({ frontMatter: page.frontMatter, ...own() }),
      pages: () => listed().pages,
      posts: () => listed().posts,
    },
    functions: { read: ([path]) => readData(String(path ?? ''), page) },
  };
}

/** A key of the front matter is also a key of the page, unless we have one of that name. */
function describe({ heading, headingVariables, ...fact }: JsonObject): JsonObject {
  const url = `/${String(fact.file).split('/').map(encodeURIComponent).join('/')}`;
  const title =
    fact.title ?? (typeof heading === 'string' ? wordsOf(heading, objectAt(headingVariables)) : (fact.key ?? null));
  return { ...(fact.frontMatter as JsonObject), ...fact, title, url };
}

/** Other pages are not parsed yet, so a heading is read as plain Markdown, without its id and its components. */
function wordsOf(heading: string, variables: JsonObject): string {
  // A value is text, so a noncharacter stands for it until the Markdown is read.
  const names = Object.keys(variables);
  const marked = replaceVariables(heading, (name) =>
    names.includes(name) ? `\ufdd0${names.indexOf(name)}\ufdd1` : undefined,
  );
  const bare = marked.replace(UNREAD_IN_HEADING, (all, ticks) => (ticks ? all : ''));
  const tokens = plainMarkdown.parseInline(bare, {})[0]?.children ?? [];
  return tokens
    .map(({ type, content }) => (type === 'text' || type === 'code_inline' ? content : ''))
    .join('')
    .replace(/\ufdd0(\d+)\ufdd1/g, (_, index: string) => textOf(variables[names[Number(index)] ?? '']) ?? '')
    .trim();
}

interface Lists {
  pages: JsonObject[];
  posts: JsonObject[];
}

/** The lists for a language hold its own pages, and the default language's where it has no translation. */
const listsOf = memoize((all: PageFact[]) => {
  const byLanguage = new Map<string, Lists>();
  return (language: string): Lists => {
    const known = byLanguage.get(language);
    if (known) return known;
    const translated = new Set(all.filter((fact) => fact.language === language).map(({ key }) => key));
    const facts = all
      .filter((fact) => fact.language === language || (fact.isDefaultLanguage && !translated.has(fact.key)))
      .sort((a, b) => (a.key < b.key ? -1 : 1));
    const posts = facts.filter(({ blog }) => blog !== null).sort((a, b) => (b.date ?? '').localeCompare(a.date ?? ''));
    const lists = { pages: facts.filter(({ blog }) => blog === null).map(describe), posts: posts.map(describe) };
    byLanguage.set(language, lists);
    return lists;
  };
});

/** The path starts from the page's folder, the source folder or the repository's root. */
function readData(path: string, page: PageState): JsonValue {
  if (!DATA_EXTENSIONS.test(path))
    throw new Error(`read() takes a JSON, YAML, TOML or CSV file, and "${path}" is none`);
  const roots = [page.options.sourceFolder, ''];
  const file = findInclude(
    { path, folders: path.startsWith('/') ? roots.reverse() : [parentOf(page.file), ...roots] },
    page,
  );
  const text = file === undefined ? undefined : readFile(file, page.start, page)?.text;
  if (file === undefined || text === undefined) throw new Error(`there is no file "${path}" that a page may include`);
  const known = parsedFiles.get(file);
  if (known?.text === text) return known.value;

  const value = parseAnyData(text, file, (found: Diagnostic) => {
    if (found.severity === 'error') throw new DiagnosticError(found);
  });
  if (parsedFiles.size >= KEPT_FILES) parsedFiles.clear();
  parsedFiles.set(file, { text, value });
  return value;
}
