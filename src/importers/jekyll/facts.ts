import type { JsonObject } from '../../core/json.js';
import { joinPath, pathWithin } from '../../core/paths.js';
import { findRemoteUrl } from '../../repository/git/remote.js';
import type { Admitted, Project } from '../../source/conventions.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import { textOf } from '../../source/read-data.js';
import type { FactSources } from '../../source/reads.js';
import { filesBelow } from '../shared/files.js';
import { documentAt, headingTitleOf, isPublished, liquidFrontMatter } from './document.js';
import { isMarkdownName, whyUnread } from './entries.js';
import { settingsOf, type Collection } from './settings.js';
import { hasFrontMatter, textAt } from './source-files.js';

/** A collection, or `pages`: each path from the source folder, with its front matter as Liquid sees it. */
export type Listed = Record<string, JsonObject>;

/** What Liquid may ask of the whole site. */
export function factsOf(project: Project, admitted: Admitted): FactSources {
  const names = ['pages', ...settingsOf(project.options).collections.keys()];
  return {
    ...Object.fromEntries(names.map((name) => [`collection:${name}`, () => listed(name, project, admitted)])),
    staticFiles: () => staticFilesOf(project, admitted),
    today: () => new Date().toISOString().slice(0, 10),
    repositoryUrl: () => repositoryUrlOf(project),
  };
}

function listed(name: string, project: Project, admitted: Admitted): Listed {
  const settings = settingsOf(project.options);
  const collection = settings.collections.get(name);
  const members =
    collection && !collection.hasOutput
      ? membersOf(collection, project, admitted)
      : admitted.pages.flatMap(({ file, frontMatter }): [string, JsonObject][] => {
          const path = pathWithin(project.sourceFolder, file);
          return path === undefined ? [] : [[path, frontMatter]];
        });
  return Object.fromEntries(
    members.flatMap(([path, written]) => {
      const document = documentAt(path, written, settings);
      if ((document.collection?.name ?? 'pages') !== name || !isPublished(document, settings)) return [];
      const text = textAt(project.tree, joinPath(project.sourceFolder, path));
      const frontMatter = liquidFrontMatter(text, written);
      if (document.values.title !== undefined || collection) return [[path, frontMatter]];
      // The title is listed here, so that a page which lists the others need not read them all.
      const { markdown } = splitFrontMatter(text, path, () => {});
      const title = headingTitleOf(document, markdown, settings);
      return [[path, title === undefined ? frontMatter : { ...frontMatter, title }]];
    }),
  );
}

/** A collection with no output has no pages, but Liquid may show its members. */
function membersOf(
  { folder }: Collection,
  { tree, sourceFolder, options }: Project,
  admitted: Admitted,
): [string, JsonObject][] {
  return filesBelow(tree, joinPath(sourceFolder, folder)).flatMap((name): [string, JsonObject][] => {
    const path = joinPath(folder, name);
    const file = joinPath(sourceFolder, path);
    if (whyUnread(path, settingsOf(options)) || !hasFrontMatter(tree, file)) return [];
    const frontMatter = admitted.quotable(file);
    return frontMatter ? [[path, frontMatter]] : [];
  });
}

function staticFilesOf({ tree, sourceFolder }: Project, admitted: Admitted): string[] {
  return admitted
    .copies()
    .filter((file) => !isMarkdownName(file) && !hasFrontMatter(tree, file))
    .flatMap((file) => pathWithin(sourceFolder, file) ?? []);
}

function repositoryUrlOf({ tree, options, config }: Project): string {
  const named = textOf(options.repository) ?? config.site.repository;
  if (named) return named.includes('://') ? named : `https://github.com/${named}`;
  return findRemoteUrl(tree.origin.root, {}) ?? '';
}
