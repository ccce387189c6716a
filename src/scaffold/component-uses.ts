// Finds how a project uses a component that has no template yet.
import type { JsonValue } from '../core/json.js';
import { LIMITS } from '../core/limits.js';
import { isMarkdown, isPrivatePath, joinPath } from '../core/paths.js';
import { decodeText } from '../core/text.js';
import { componentFor, type ComponentKind } from '../markdown/components/component.js';
import { readArguments, type Arguments, type ValueReaders } from '../markdown/components/custom/arguments.js';
import { findCalls, type IsKnown, type Spelling } from '../markdown/components/custom/calls.js';
import type { SourceTree } from '../repository/source-tree.js';
import { DiskTree, trackedPaths } from '../repository/trees/disk-tree.js';
import { componentKey } from '../source/own-components.js';

/** One use of the component, as it is written. */
export interface Sample extends Arguments {
  spelling: Spelling;
  file: string;
  /** The first line of the call. */
  written: string;
  content: string;
  /** Whether the content stands on lines of its own. */
  isBlock: boolean;
  /** Whether words stand before it in its line. */
  isAmongWords: boolean;
  /** Whether it stands where a link's address does. */
  isAddress: boolean;
  /** What the call around it gives, if that was looked at: a group of tabs always is. */
  parent?: Arguments;
}

/** The names of components whose content is code, and so holds no calls. */
export const SHOWS_CODE = /^(?:code|code-?block|code-cell|sourcecode|highlight|eval-rst|doctest|terminal-?block)$/i;

/** No page is parsed here, so an expression stands for itself unless it is `true`, `false` or a whole number. */
const AS_WRITTEN: ValueReaders = {
  text: (written) => written,
  expression: (source) => (/^(?:true|false|0|[1-9]\d*)$/.test(source) ? (JSON.parse(source) as JsonValue) : source),
};

/** The uses in the pages. If those have none, the uses in the docstrings and other Markdown that git tracks. */
export function findSamples(name: string, sourceFolder: string, cwd: string): Sample[] {
  const source = new DiskTree(sourceFolder);
  const inPages = pagesIn(source, '').flatMap((file) => samplesInFile(source, file, name));
  if (inPages.length > 0) return inPages;

  const project = new DiskTree(cwd);
  return [...trackedPaths(cwd)]
    .filter((file) => (isMarkdown(file) || file.endsWith('.py')) && !isPrivatePath(file))
    .flatMap((file) => samplesInFile(project, file, name));
}

/** Which of ours has this name, or `plain`. `Accordion.Item` is an `accordion-item`. */
export function kindOf(name: string): ComponentKind {
  return /^tab-?(?:pane|group)$/i.test(name) ? 'tabs' : componentFor(name.replace(/[._]/g, '-'), {}).kind;
}

function pagesIn(tree: SourceTree, folder: string): string[] {
  return tree.list(folder).flatMap(({ name, kind }) => {
    const path = joinPath(folder, name);
    if (isPrivatePath(name)) return [];
    if (kind === 'folder') return pagesIn(tree, path);
    return isMarkdown(name) ? path : [];
  });
}

function samplesInFile(tree: SourceTree, file: string, name: string): Sample[] {
  if (tree.kind(file) !== 'file' || tree.size(file) > LIMITS.pageBytes) return [];
  const text = decodeText(tree.read(file), file, () => undefined) ?? '';
  const isWanted = (written: string): boolean => componentKey(written) === componentKey(name);
  // A MyST directive is a fence, which would hide the uses in it. A group of tabs may hold the labels of its tabs.
  const isLookedAt: IsKnown = (written, spelling) =>
    isWanted(written) || spelling === 'directive' || kindOf(written) === 'tabs';

  function samplesIn(markdown: string, depth: number, parent?: Arguments): Sample[] {
    return findCalls(markdown, file.endsWith('.mdx'), isLookedAt).flatMap((call) => {
      const [from, to] = call.body ?? [call.end, call.closer?.start ?? call.end];
      const lines = withoutIndentation(markdown.slice(from, to).replace(/^[ \t]*\n/, ''));
      const given = readArguments(call, lines, AS_WRITTEN);
      const content = lines.split('\n').slice(given.optionLines).join('\n').trimEnd();
      const inside = SHOWS_CODE.test(call.name) || depth >= LIMITS.nesting ? [] : samplesIn(content, depth + 1, given);
      if (!isWanted(call.name)) return inside;

      const before = markdown.slice(markdown.lastIndexOf('\n', call.start) + 1, call.start);
      const sample: Sample = {
        ...given,
        spelling: call.spelling,
        file,
        written: markdown.slice(call.start, call.end).split('\n')[0] ?? '',
        content,
        isBlock: content !== '' && lines.includes('\n'),
        isAmongWords: /\p{L}/u.test(before),
        isAddress: /(?:\]\(|\]: |=")$/.test(before),
        parent,
      };
      return [sample, ...inside];
    });
  }
  return samplesIn(file.endsWith('.py') ? docstringsOf(text) : text, 0);
}

function docstringsOf(python: string): string {
  return [...python.matchAll(/"""(.*?)(\n[^]*?)?"""/g)]
    .map(([, summary = '', rest = '']) => summary + withoutIndentation(rest))
    .join('\n\n');
}

function withoutIndentation(text: string): string {
  const lines = text.split('\n');
  const indent = lines.reduce((least, line) => Math.min(least, /\S/.exec(line)?.index ?? least), Infinity);
  return lines.map((line) => line.slice(indent)).join('\n');
}
