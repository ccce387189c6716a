import type { Diagnostic } from '../../../core/diagnostic.js';
import type { JsonValue } from '../../../core/json.js';
import { memoize } from '../../../core/memoize.js';
import { extensionOf, joinPath, nameOf, pathWithin } from '../../../core/paths.js';
import { withInclude } from '../../../markdown/includes/read-include.js';
import { stateOf } from '../../../markdown/plugin.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { DATA_EXTENSION, parseData } from '../data-files.js';
import { documentAt, headingTitleOf, liquidFrontMatter, stemOf } from '../document.js';
import type { Settings } from '../settings.js';
import { documentsIn, documentVariable, type DocumentVariable } from './document-variable.js';
import type { LiquidRun } from './liquid-run.js';
import { keptWith } from './list-filters.js';

/** `site`, `page` and the rest. A list is made only when a template asks for it. */
export class Variables {
  private readonly run: LiquidRun;

  private readonly source: string;

  constructor(run: LiquidRun, source: string) {
    this.source = source;
    this.run = run;
  }

  globals(): object {
    const { page, settings } = this.run;
    const document = documentAt(
      pathWithin(page.options.sourceFolder, page.file) ?? page.file,
      liquidFrontMatter(page.frontMatterText, page.frontMatter),
      settings,
    );
    const neighbour = (step: number) => (): DocumentVariable | undefined => {
      const list = document.collection ? this.list(document.collection.name) : [];
      const index = keptWith(list, 'places', () => new Map(list.map(({ path }, at) => [path, at]))).get(document.path);
      return index === undefined ? undefined : list[index + step];
    };
    const own = documentVariable(document, settings);
    own.title ??= headingTitleOf(document, this.source, settings);
    return {
      site: this.site(),
      page: document.collection ? withLazy(own, { next: neighbour(1), previous: neighbour(-1) }) : own,
      jekyll: { environment: 'production', version: '4' },
      paginator: withLazy(
        { page: 1, total_pages: 1 },
        { posts: () => this.posts(), total_posts: () => this.posts().length },
      ),
    };
  }

  private site(): object {
    const { run } = this;
    const { reads, options } = run.page;
    const dataFolder = joinPath(options.sourceFolder, run.settings.dataFolder);
    const { values, baseurl, url, collections } = run.settings;
    const names = [...collections.keys()].sort();
    const collectionVariable = (label: string): object => {
      const { values: own, hasOutput, folder } = collections.get(label) ?? {};
      return withLazy(
        { ...own, label, output: hasOutput, relative_directory: folder },
        { docs: () => this.list(label) },
      );
    };
    return withLazy(
      { ...values, baseurl, url },
      {
        ...Object.fromEntries(names.map((name) => [name, () => this.list(name)])),
        posts: () => this.posts(),
        related_posts: () => this.posts().slice(0, 10),
        pages: () => this.list('pages'),
        html_pages: () => this.htmlPages(),
        documents: () => this.documents(names),
        collections: () => names.map(collectionVariable),
        categories: () => this.postsBy('categories'),
        tags: () => this.postsBy('tags'),
        time: () => reads.fact('today'),
        data: () =>
          siteData(
            reads.filesBelow(dataFolder).filter((path) => DATA_EXTENSION.test(path)),
            run,
          ),
        static_files: () => textsOf(reads.fact('staticFiles')).map(staticFileVariable),
        github: () => githubVariable(textOf(reads.fact('repositoryUrl')) ?? '', run.settings),
      },
    );
  }

  private list(name: string): DocumentVariable[] {
    const { page, settings } = this.run;
    const documents = documentsIn(name, page, settings);
    return keptWith(documents, 'variables', () => documents.map((document) => documentVariable(document, settings)));
  }

  private htmlPages(): DocumentVariable[] {
    const pages = this.list('pages');
    return keptWith(pages, 'html', () => pages.filter(({ url }) => /\/$|\.html?$/.test(url) || !extensionOf(url)));
  }

  private documents(collections: string[]): DocumentVariable[] {
    const join = (joined: DocumentVariable[], name: string): DocumentVariable[] => joinedLists(joined)(this.list(name));
    return collections.reduce(join, NO_DOCUMENTS);
  }

  private posts(): DocumentVariable[] {
    const posts = this.list('posts');
    return keptWith(posts, 'newest first', () => posts.toReversed());
  }

  private postsBy(key: 'tags' | 'categories'): object {
    return keptWith(this.posts(), key, () => {
      const groups = new Map<string, DocumentVariable[]>();
      for (const post of this.posts()) {
        for (const name of post[key] as string[]) {
          const group = groups.get(name) ?? [];
          groups.set(name, group);
          group.push(post);
        }
      }
      return Object.fromEntries(groups);
    });
  }
}

const NO_DOCUMENTS: DocumentVariable[] = [];
/** Two lists as one, made once for each pair. */
const joinedLists = memoize((first: DocumentVariable[]) =>
  memoize((second: DocumentVariable[]) => [...first, ...second]),
);

function staticFileVariable(path: string): object {
  const name = nameOf(path);
  return { path: `/${path}`, name, basename: stemOf(name), extname: name.slice(stemOf(name).length) };
}

/** `site.github`, as far as the repository's address tells. The rest would need GitHub's API. */
function githubVariable(address: string, { values, url, baseurl }: Settings): object {
  const [, host, owner, name] = /^(\w+:\/\/[^/]+)\/([^/]+)\/([^/]+)/.exec(address) ?? [];
  const repository = `${host}/${owner}/${name}`;
  const known = name && {
    repository_url: repository,
    repository_name: name,
    repository_nwo: `${owner}/${name}`,
    project_title: name,
    owner_name: owner,
    owner_url: `${host}/${owner}`,
    clone_url: `${repository}.git`,
    issues_url: `${repository}/issues`,
    releases_url: `${repository}/releases`,
    wiki_url: `${repository}/wiki`,
    zip_url: `${repository}/zipball/HEAD`,
    tar_url: `${repository}/tarball/HEAD`,
  };
  return { ...known, url: url + baseurl, baseurl, ...objectAt(values, 'github') };
}

/** Each file is parsed once for all the pages of a build. */
const parsedOf = stateOf(() => new Map<string, { text: string; value: JsonValue; problems: Diagnostic[] }>());

/** `site.data`. A page reads, and so depends on, only the files that it uses. */
function siteData(paths: string[], run: LiquidRun, folder = ''): object {
  const computers = new Map<string, () => unknown>();
  for (const path of paths) {
    const [name = '', ...deeper] = path.slice(folder.length).split('/');
    const below = `${folder}${name}/`;
    const key = name
      .replace(DATA_EXTENSION, '')
      .replace(/[^\w\s-]/g, '')
      .replace(/\s+/g, '_');
    if (deeper.length === 0) computers.set(key, () => read(path, run));
    else
      computers.set(key, () =>
        siteData(
          paths.filter((other) => other.startsWith(below)),
          run,
          below,
        ),
      );
  }
  return withLazy({}, Object.fromEntries(computers), 'listed');
}

function read(path: string, { page, settings }: LiquidRun): JsonValue | undefined {
  const folders = [joinPath(page.options.sourceFolder, settings.dataFolder)];
  return withInclude({ path, folders, isLenient: true }, page.start, page, ({ file, parts }) => {
    const text = `${parts[0]?.text ?? ''}\n`;
    let parsed = parsedOf(page.options).get(file);
    if (parsed?.text !== text) {
      const problems: Diagnostic[] = [];
      parsed = { text, value: parseData(text, file, (found) => problems.push(found)), problems };
      parsedOf(page.options).set(file, parsed);
    }
    parsed.problems.forEach(page.report);
    return parsed.value;
  });
}

/** Gives `target` properties that are computed on first use. Hidden ones stay out of `jsonify`, and so may form cycles. */
function withLazy<Target extends object>(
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
