import { openLibrary } from '../../../src/reference/typescript/index.js';
import { DiskTree } from '../../../src/repository/trees/disk-tree.js';
import { createProject } from '../../support/project.js';
import { summarise } from '../../support/site.js';

export { membersOf, namesIn, sectionsOf, signaturesOf } from '../python/support.js';

/** The library at `file`, by default the first of `files`. A string is the whole of `index.ts`. */
export async function libraryOf(given, file, options = {}) {
  const files = typeof given === 'string' ? { 'index.ts': given } : given;
  const reported = [];
  const library = await openLibrary({
    tree: new DiskTree(createProject(files).root),
    file: file ?? Object.keys(files)[0],
    options,
    report: (found) => reported.push(found),
    cached: (_bytes, make) => JSON.parse(JSON.stringify(make())),
  });
  const pages = library.pages();
  const shown = pages.flatMap(({ subject, symbols = [] }) => [
    ...(subject ? [subject, ...subject.members] : []),
    ...symbols,
  ]);
  const topLevel = shown.filter(
    ({ name, kind, isListedOnly }) => kind !== 'module' && !isListedOnly && !name.includes('.'),
  );
  return {
    find: library.find,
    pages,
    places: pages.map(({ place }) => place),
    names: topLevel.map(({ name }) => name).sort(),
    problems: summarise(reported),
    /** All that could reach an output. */
    everything: JSON.stringify(pages),
  };
}
