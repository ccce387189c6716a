import type { Place } from '../../../core/diagnostic.js';
import { listOf, type JsonObject } from '../../../core/json.js';
import { joinPath, nameOf, parentOf, pathWithin } from '../../../core/paths.js';
import type { Project, SourceFile } from '../../../source/conventions.js';
import { objectAt } from '../../../source/read-data.js';
import { isPagePath } from '../addresses.js';
import { ignoreMatcher, regexMatcher, wildcardMatcher, type Matcher } from './patterns.js';

/** Tells why MkDocs does not publish a file. A page of `draft_docs` is a draft instead, for `drafts` to show. */
export function withholder(project: Project): (file: SourceFile) => string | undefined {
  const { options, tree } = project;
  const exclude = objectAt(options.exclude);
  const isListed = ignoreMatcher(options.exclude_docs);
  const isExcluded = ignoreMatcher(['/templates/', ...listOf([options.exclude_docs ?? []].flat())]);
  const isDraft = ignoreMatcher(options.draft_docs);
  const isDropped = either(
    wildcardMatcher(exclude.glob),
    regexMatcher(exclude.regex, project.placeOfOption?.('exclude', 'regex')),
  );
  const [isFiltered, isLetThrough] = filtersOf(objectAt(options.file_filter), project.placeOfOption?.('file_filter'));

  return (source) => {
    const { file } = source;
    const path = writtenPath(source, project);
    if (isExcluded(path)) return isListed(path) ? '"exclude_docs" matches it' : 'MkDocs never publishes "templates/"';
    if (isDraft(path) && !isPagePath(path)) return '"draft_docs" matches it';
    if (isDropped(path)) return 'MkDocs\' plugin "exclude" matches it';
    if (isFiltered(path) && !isLetThrough(path)) return 'MkDocs\' plugin "file-filter" matches it';
    const index = joinPath(parentOf(file), 'index.md');
    if (nameOf(file) !== 'README.md' || tree.kind(index) === undefined) return undefined;
    return isExcluded(joinPath(parentOf(path), 'index.md')) ? undefined : 'MkDocs takes the index.md beside it instead';
  };
}

/** The path that MkDocs' patterns see: from the docs' folder, with any language's folder or suffix. */
export function writtenPath({ file, path, pathInFolder, isDocs }: SourceFile, { sourceFolder }: Project): string {
  return isDocs ? (pathWithin(sourceFolder, file) ?? pathInFolder) : path;
}

function filtersOf(filter: JsonObject, place: Place | undefined): [excludes: Matcher, includes: Matcher] {
  return [
    either(wildcardMatcher(filter.exclude_glob), regexMatcher(filter.exclude_regex, place)),
    either(wildcardMatcher(filter.include_glob), regexMatcher(filter.include_regex, place)),
  ];
}

function either(first: Matcher, second: Matcher): Matcher {
  return (path) => first(path) || second(path);
}
