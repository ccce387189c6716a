import { join } from 'node:path';
import { error, notice, type Diagnostic } from '../core/diagnostic.js';
import { LIMITS } from '../core/limits.js';
import { isMarkdown, isPrivatePath, joinPath } from '../core/paths.js';
import { decodeText } from '../core/text.js';
import { readArguments } from '../markdown/components/custom/arguments.js';
import { findCalls } from '../markdown/components/custom/calls.js';
import { pathFrom } from '../repository/disk-paths.js';
import type { SourceTree } from '../repository/source-tree.js';
import { DiskTree } from '../repository/trees/disk-tree.js';
import { componentKey, COMPONENTS_FOLDER, readOwnComponents } from '../source/own-components.js';
import { firstTemplate, type Sample } from './first-template.js';
import { createFile, type Scaffolded } from './scaffolded.js';

const NAME = /^[A-Za-z][\w.:/-]{0,99}$/;
const ignore = (): void => undefined;

/** Starts a template that shows all that the pages give this component. It overwrites nothing. */
export function newComponent(name: string, sourceFolder: string, cwd: string): Scaffolded {
  const refused = (diagnostic: Diagnostic): Scaffolded => ({ files: [], diagnostics: [diagnostic] });
  if (!NAME.test(name)) {
    const message = 'A component is named as its tag is, with letters, digits, "-" and "_". Try: new component Since';
    return refused(error('scaffold-path', message));
  }
  const tree = new DiskTree(sourceFolder);
  const { templates } = readOwnComponents(tree, '', ignore);
  if (Object.hasOwn(templates, componentKey(name))) {
    const file = pathFrom(cwd, join(sourceFolder, templates[componentKey(name)]?.file ?? ''));
    return refused(
      error('scaffold-exists', 'This component already exists. Edit it, or choose another name.', { file }),
    );
  }

  const samples = pagesIn(tree, '').flatMap((file) => samplesIn(tree, file, name));
  const path = join(sourceFolder, COMPONENTS_FOLDER, `${name.replace(/[.:/]/g, '-')}.njk`);
  const file = createFile(cwd, path, firstTemplate(name, samples));
  const unused = notice('component-unused', `No page uses it yet. Write <${name} /> in one.`, { file: file.path });
  return { files: [file], diagnostics: samples.length === 0 ? [unused] : [] };
}

function pagesIn(tree: SourceTree, folder: string): string[] {
  return tree.list(folder).flatMap(({ name, kind }) => {
    const path = joinPath(folder, name);
    if (isPrivatePath(name)) return [];
    if (kind === 'folder') return pagesIn(tree, path);
    return kind === 'file' && isMarkdown(name) && tree.size(path) <= LIMITS.pageBytes ? path : [];
  });
}

function samplesIn(tree: SourceTree, file: string, name: string): Sample[] {
  const text = decodeText(tree.read(file), file, ignore) ?? '';
  const calls = findCalls(text, file.endsWith('.mdx'), (written) => componentKey(written) === componentKey(name));
  return calls.map((call, index) => {
    const [from, to] = call.body ?? [call.end, call.closer?.start ?? call.end];
    const lines = text.slice(from, to).replace(/^[ \t]*\n/, '');
    const read = readArguments(call, lines, { text: (written) => written, expression: (source) => source });
    return {
      ...read,
      call,
      place: index === 0 ? `${file}:${text.slice(0, call.start).split('\n').length}` : file,
      written: text.slice(call.start, call.end).split('\n')[0] ?? '',
      content: lines.split('\n').slice(read.optionLines).join('\n'),
      isAmongWords: /\p{L}/u.test(text.slice(text.lastIndexOf('\n', call.start) + 1, call.start)),
      isAddress: /(?:\]\(|\]: |=")$/.test(text.slice(Math.max(0, call.start - 3), call.start)),
    };
  });
}
