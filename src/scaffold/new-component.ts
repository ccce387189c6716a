import { join } from 'node:path';
import { error, notice, type Diagnostic } from '../core/diagnostic.js';
import { LIMITS } from '../core/limits.js';
import { isMarkdown, isPrivatePath, joinPath } from '../core/paths.js';
import { decodeText } from '../core/text.js';
import { toneOf } from '../markdown/components/component.js';
import { readArguments, type Arguments } from '../markdown/components/custom/arguments.js';
import { findCalls, type Call } from '../markdown/components/custom/calls.js';
import { pathFrom } from '../repository/disk-paths.js';
import type { SourceTree } from '../repository/source-tree.js';
import { DiskTree } from '../repository/trees/disk-tree.js';
import { componentKey, COMPONENTS_FOLDER, readOwnComponents } from '../source/own-components.js';
import { createFile, type Scaffolded } from './scaffolded.js';

/** One use in the pages as they are. */
interface Sample extends Arguments {
  call: Call;
  /** As `file:line`. */
  place: string;
  written: string;
  content: string;
  isAddress: boolean;
}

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
  const file = createFile(cwd, path, `${commentOn(name, samples)}\n${bodyOf(name, samples)}\n`);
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
  const calls = findCalls(text, !file.endsWith('.mdx'), (written) => componentKey(written) === componentKey(name));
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
      isAddress: /(?:\]\(|\]: |=")$/.test(text.slice(Math.max(0, call.start - 3), call.start)),
    };
  });
}

function commentOn(name: string, samples: Sample[]): string {
  const [first] = samples;
  if (!first)
    return `{# A page writes <${name} title="Hello">Some Markdown</${name}>, and shows what this template writes. #}`;
  const uses = samples.length === 1 ? 'once, at' : `${samples.length} times, first at`;
  return `{# The pages show what this template writes. They use it ${uses} ${first.place}:\n   ${first.written.slice(0, 200).replaceAll('#}', '# }')} #}`;
}

function bodyOf(name: string, samples: Sample[]): string {
  if (samples.length === 0) return '**{{ props.title }}** {{ content }}';
  if (samples.every(({ call }) => call.spelling === 'role')) return '`{{ props.text }}`';
  const values = valuesOf(samples);
  if (samples.some(({ isAddress }) => isAddress)) return values[0]?.trim() ?? '/';

  const words = values.join('').trim();
  const label = labelOf(name);
  if (!samples.some(({ content }) => content.trim() !== '')) return words ? `${label}:${values.join('')}` : label;
  if (!samples.some(({ content }) => content.includes('\n'))) return `{{ content }}${values.join('')}`;
  if (toneOf(name.toLowerCase())) return `:::${name.toLowerCase()}${values.join('')}\n{{ content }}\n:::`;
  return `**${label}**${values.join('')}\n\n{{ content }}`;
}

/** A tag for each value, with a space before it. One that only some uses give is printed only where it is given. */
function valuesOf(samples: Sample[]): string[] {
  const uses = new Map<string, { count: number; flag?: string }>();
  for (const { props, args, call } of samples) {
    const named = Object.entries(props).map(([key, value]) => ({
      source: /^[A-Za-z_]\w*$/.test(key) ? `props.${key}` : `props[${JSON.stringify(key)}]`,
      flag: value === true ? labelOf(key) : undefined,
    }));
    // A container's title is its first value too.
    const isTitled = call.spelling === 'container' || call.spelling === 'directive';
    const numbered = isTitled ? [] : args.map((_, index) => ({ source: `args[${index}]`, flag: undefined }));
    for (const { source, flag } of [...numbered, ...named])
      uses.set(source, { count: (uses.get(source)?.count ?? 0) + 1, flag });
  }
  return [...uses].map(([source, { count, flag }]) =>
    count === samples.length && !flag
      ? ` {{ ${source} }}`
      : `{% if ${source} %} ${flag ?? `{{ ${source} }}`}{% endif %}`,
  );
}

/** `version-added` and `VersionAdded` both give "Version added". */
function labelOf(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
