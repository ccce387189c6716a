import type { JsonObject } from '../../core/json.js';
import { joinPath, pathWithin } from '../../core/paths.js';
import { findRemoteUrl } from '../../repository/git/remote.js';
import type { Project, SourcePage } from '../../source/conventions.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import { textOf } from '../../source/read-data.js';
import type { FactSources } from '../../source/reads.js';
import { filesBelow } from '../shared/files.js';
import { documentAt, isPublished } from './document.js';
import { isMarkdownName, whyUnread, whyWithheld } from './entries.js';
import { settingsOf, type Collection } from './settings.js';
import { hasFrontMatter, isKeptBackByDefaults, textAt } from './source-files.js';

/** A collection, or `pages`: each path from the source folder, with its front matter as written. */
export type Listed = Record<string, JsonObject>;

/** What Liquid may ask of the whole site. */
export function factsOf(project: Project, pages: SourcePage[]): FactSources {
  const names = ['pages', ...settingsOf(project.options).collections.keys()];
  return {
    ...Object.fromEntries(names.map((name) => [`collection:${name}`, () => listed(name, project, pages)])),
    staticFiles: () => staticFilesOf(project),
    today: () => new Date().toISOString().slice(0, 10),
    repositoryUrl: () => repositoryUrlOf(project),
  };
}

function listed(name: string, project: Project, pages: SourcePage[]): Listed {
  const settings = settingsOf(project.options);
  const collection = settings.collections.get(name);
  const members =
    collection && !collection.hasOutput
      ? membersOf(collection, project)
      : pages.flatMap(({ file, frontMatter }): [string, JsonObject][] => {
          const path = pathWithin(project.sourceFolder, file);
          return path === undefined ? [] : [[path, frontMatter]];
        });
  return Object.fromEntries(
    members.filter(([path, frontMatter]) => {
      const document = documentAt(path, frontMatter, settings);
      return (document.collection?.name ?? 'pages') === name && isPublished(document, settings);
    }),
  );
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
