import { recordSources, staleParts } from '../../scripts/bundle/sources.js';
import { createProject } from '../support/project.js';

const PARTS = ['grammars', 'client', 'node'];
const FOLDERS =
  'dist client schemas theme-docs scripts/bundle scripts/generate src/core src/search src/serve src/highlight';

function bundled() {
  const files = FOLDERS.split(' ').map((folder) => [`${folder}/a.ts`, '']);
  const project = createProject({ ...Object.fromEntries(files), 'package-lock.json': {} });
  expect(staleParts(PARTS, project.root)).toEqual(PARTS);
  for (const part of PARTS) recordSources(part, project.root);
  return project;
}

test.each([
  ['src/site/new.ts', ['node']],
  ['src/highlight/a.ts', ['grammars', 'node']],
  ['client/a.ts', ['client']],
  ['theme-docs/page.njk', ['node']],
  ['package-lock.json', PARTS],
  ['src/core/generated/build-info.ts', []],
  ['src/.#a.ts', []],
])('a change to %s makes these parts stale: %j', (file, stale) => {
  expect(staleParts(PARTS, bundled().write({ [file]: 'changed' }).root)).toEqual(stale);
});
