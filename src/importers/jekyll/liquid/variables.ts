import { extensionOf, joinPath, nameOf, pathWithin } from '../../../core/paths.js';
import type { SourceLine } from '../../../markdown/document.js';
import { findInclude, readFile } from '../../../markdown/includes/read-include.js';
import { splitFrontMatter } from '../../../source/front-matter.js';
import { textOf, textsOf } from '../../../source/read-data.js';
import { DATA_EXTENSION } from '../data-files.js';
import { documentAt, isPublished, stemOf } from '../document.js';
import { collectionOf, isHtml, isMarkdownName, whyWithheld } from '../entries.js';
import { urlOf } from '../permalinks.js';
import { documentVariable, encodeUrl, type DocumentVariable } from './document-variable.js';
import { githubVariable } from './github-variable.js';
import { withLazy } from './lazy.js';
import { documentsIn, postsByName } from './listed-documents.js';
import type { LiquidRun } from './run.js';
import { siteData } from './site-data.js';

/** `site`, `page` and the rest. A list is made only when a template asks for it. */
export class Variables {
  private readonly run: LiquidRun;
  private readonly lists = new Map<string, DocumentVariable[]>();

  constructor(run: LiquidRun) {
    this.run = run;
  }

  globals(): object {
    const { page, settings } = this.run;
    const document = documentAt(
      pathWithin(page.options.sourceFolder, page.file) ?? page.file,
      page.frontMatter,
      settings,
    );
    const neighbour = (step: number) => (): DocumentVariable | undefined => {
      const list = document.collection ? this.list(document.collection.name) : [];
      const index = list.findIndex(({ path }) => path === document.path);
      return index === -1 ? undefined : list[index + step];
    };
    const own = documentVariable(document, this.run);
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

  /** For `{% link %}`. A file that is no page keeps its path, so that the link's check says what is wrong with it. */
  urlOfFile(path: string, place: SourceLine): string {
    const { page, settings } = this.run;
    const inCollections = joinPath(settings.collectionsFolder, path);
    const full = collectionOf(inCollections, settings) ? inCollections : path;
    const mayBePage = (isMarkdownName(full) || isHtml(full)) && !whyWithheld(full, settings);
    const file = mayBePage ? findInclude({ path: full, folders: [page.options.sourceFolder] }, page) : undefined;
    const text = file === undefined ? undefined : readFile(file, place, page)?.text;
    if (text === undefined || (isHtml(full) && !text.startsWith('---'))) return encodeUrl(`/${full}`);
    const document = documentAt(
      full,
      splitFrontMatter(`${text}\n`, full, () => undefined).frontMatter.values,
      settings,
    );
    return encodeUrl(isPublished(document, settings) ? urlOf(document, settings) : `/${full}`);
  }

  urlOfPost(name: string): string | undefined {
    const post = postsByName(this.run.page, this.run.settings).get(name);
    return post && encodeUrl(urlOf(post, this.run.settings));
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
        html_pages: () => this.list('pages').filter((page) => /\/$|\.html?$/.test(page.url) || !extensionOf(page.url)),
        documents: () => names.flatMap((name) => this.list(name)),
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
    const { run, lists } = this;
    const list =
      lists.get(name) ?? documentsIn(name, run.page, run.settings).map((document) => documentVariable(document, run));
    lists.set(name, list);
    return list;
  }

  private posts(): DocumentVariable[] {
    return this.list('posts').toReversed();
  }

  private postsBy(key: 'tags' | 'categories'): object {
    const groups = new Map<string, DocumentVariable[]>();
    for (const post of this.posts()) {
      for (const name of post[key] as string[]) {
        const group = groups.get(name) ?? [];
        groups.set(name, group);
        group.push(post);
      }
    }
    return Object.fromEntries(groups);
  }
}

function staticFileVariable(path: string): object {
  const name = nameOf(path);
  return { path: `/${path}`, name, basename: stemOf(name), extname: name.slice(stemOf(name).length) };
}
