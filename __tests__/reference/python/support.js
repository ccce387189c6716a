import { openLibrary } from '../../../src/reference/python/index.js';
import { DiskTree } from '../../../src/repository/trees/disk-tree.js';
import { createProject } from '../../support/project.js';

/** The library at `file` among `files`, with what it reported and the files that it read. */
export async function libraryOf(files, file = 'kiln', options = {}) {
  const tree = new DiskTree(createProject(files).root);
  const [reported, read] = [[], []];
  const readFile = tree.read.bind(tree);
  tree.read = (path) => (read.push(path), readFile(path));
  const cached = (_bytes, make) => JSON.parse(JSON.stringify(make()));
  const library = await openLibrary({ tree, file, options, report: (found) => reported.push(found), cached });
  return { ...library, reported, read };
}

export const textOf = (code = []) => code.map((part) => part.text ?? part).join('');

export const signaturesOf = ({ signatures }) =>
  signatures.map(({ start, parameters = [], end }) => textOf(start) + parameters.map(textOf).join(', ') + textOf(end));

export const namesIn = ({ signatures }) =>
  signatures
    .flatMap(({ start, parameters = [], end = [] }) => [start, ...parameters, end].flat())
    .flatMap((part) => part.name ?? []);

export const membersOf = ({ members }) => members.map(({ name }) => name.split('.').at(-1));

/** Each section as its label and its Markdown, or its fields as `name|type|default|text`. */
export const sectionsOf = ({ sections }) =>
  sections.map(({ label, title, text, fields }) => [
    label ?? title ?? '',
    ...(fields?.map((field) =>
      [field.name, textOf(field.type), field.default, field.description?.markdown].join('|'),
    ) ?? [text.markdown]),
  ]);
