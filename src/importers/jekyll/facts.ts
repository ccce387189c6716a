import type { JsonObject } from '../../core/json.js';
import { joinPath, pathWithin } from '../../core/paths.js';
import { findRemoteUrl } from '../../repository/git/remote.js';
import type { Project, SourcePage } from '../../source/conventions.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import { textOf } from '../../source/read-data.js';
import { filesBelow } from '../shared/files.js';
import { DATA_EXTENSION } from './data-files.js';
import { documentAt, isPublished, type JekyllDocument } from './document.js';
import { isMarkdownName, whyUnread, whyWithheld } from './entries.js';
import { listsPosts } from './layouts.js';
import { settingsOf, type Collection } from './settings.js';
import { hasFrontMatter, isKeptBackByDefaults, textAt } from './source-files.js';
import { Wanted } from './wanted.js';

/** What Liquid knows of the whole site. Each part is there only if some page may ask for it. */
export type Facts = {
  /** By collection, or under `pages`: each path from the source folder, with its front matter as written. */
  documents?: Record<string, Record<string, JsonObject>>;
  /** From the data folder. Their content is read by the page that uses it. */
  dataFiles?: string[];
  staticFiles?: string[];
  today?: string;
  repositoryUrl?: string;
};

const PAGE_LISTS = ['pages', 'html_pages'];
const POST_LISTS = ['categories', 'tags', 'related_posts'];

export function gatherFacts(project: Project, pages: SourcePage[]): Facts {
  const { tree, sourceFolder } = project;
  const settings = settingsOf(project.options);
  const wanted = new Wanted(tree, joinPath(sourceFolder, settings.includesFolder));
  const lists = new Map<string, [string, JsonObject][]>();
  const add = (document: JekyllDocument, frontMatter: JsonObject): void => {
    if (!isPublished(document, settings) || isScheduled(document)) return;
    const name = document.collection?.name ?? 'pages';
    const list = lists.get(name) ?? [];
    lists.set(name, list);
    list.push([document.path, frontMatter]);
    wanted.scan(joinPath(sourceFolder, document.path));
    if (listsPosts(document, settings)) wanted.add('posts');
  };
  for (const { file, frontMatter } of pages) {
    const path = pathWithin(sourceFolder, file);
    if (path !== undefined) add(documentAt(path, frontMatter, settings), frontMatter);
  }

  const wants = (name: string): boolean =>
    name === 'pages'
      ? wanted.has(...PAGE_LISTS)
      : wanted.has(name, 'documents', 'collections', ...(name === 'posts' ? POST_LISTS : []));
  for (const collection of settings.collections.values()) {
    if (collection.hasOutput || !wants(collection.name)) continue;
    for (const [path, frontMatter] of membersOf(collection, project))
      add(documentAt(path, frontMatter, settings), frontMatter);
  }

  const asked = [...lists].filter(([name]) => wants(name) || (name !== 'pages' && wanted.has('neighbours')));
  const facts: Facts = { documents: Object.fromEntries(asked.map(([name, list]) => [name, Object.fromEntries(list)])) };
  if (wanted.has('data')) {
    facts.dataFiles = filesBelow(tree, joinPath(sourceFolder, settings.dataFolder)).filter((path) =>
      DATA_EXTENSION.test(path),
    );
  }
  if (wanted.has('static_files')) facts.staticFiles = staticFilesOf(project);
  if (wanted.has('time')) facts.today = new Date().toISOString().slice(0, 10);
  if (wanted.has('github')) facts.repositoryUrl = repositoryUrlOf(project);
  return facts;
}

/** Our blog holds these back even under `future: true`. */
function isScheduled({ collection, date }: JekyllDocument): boolean {
  return collection?.name === 'posts' && (date?.getTime() ?? 0) > Date.now();
}

/** A collection with no output has no pages, but Liquid may show its members. */
function membersOf({ folder }: Collection, { tree, sourceFolder, options }: Project): [string, JsonObject][] {
  return filesBelow(tree, joinPath(sourceFolder, folder)).flatMap((name): [string, JsonObject][] => {
    const path = joinPath(folder, name);
    const file = joinPath(sourceFolder, path);
    if (whyUnread(path, settingsOf(options)) || !hasFrontMatter(tree, file)) return [];
    const { values, isUnreadable } = splitFrontMatter(textAt(tree, file), file, () => undefined).frontMatter;
    return isUnreadable || values.draft === true || values.status === 'draft' ? [] : [[path, values]];
  });
}

function staticFilesOf({ tree, sourceFolder, options }: Project): string[] {
  return filesBelow(tree, sourceFolder).filter(
    (path) =>
      !isMarkdownName(path) &&
      !whyWithheld(path, settingsOf(options)) &&
      !isKeptBackByDefaults(path, settingsOf(options)) &&
      !hasFrontMatter(tree, joinPath(sourceFolder, path)),
  );
}

function repositoryUrlOf({ tree, options, config }: Project): string {
  const named = textOf(options.repository) ?? config.site.repository;
  if (named) return named.includes('://') ? named : `https://github.com/${named}`;
  return findRemoteUrl(tree.origin.root, {}) ?? '';
}
