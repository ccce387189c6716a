import { about, notice, type Report } from '../core/diagnostic.js';
import { formatBytes, LIMITS } from '../core/limits.js';
import { isNotebook, nameOf } from '../core/paths.js';
import { fenced } from '../markdown/includes/whole-markdown.js';
import { CELL_BREAK } from '../markdown/plugins/jupyter.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { SourceFile } from '../source/conventions.js';
import type { PageInput, PageText } from '../source/page-input.js';
import type { NotebookRules } from '../source/policy.js';
import { objectAt } from '../source/read-data.js';
import { outputBlocks } from './outputs.js';
import { Pictures } from './pictures.js';
import { withPictureFiles, withWholeFormulas } from './prose.js';
import { notAPage, readNotebook, type Cell, type Notebook } from './read-notebook.js';
import { readScript } from './read-script.js';

type Part = 'cell' | 'input' | 'output';

/** Quarto and nbdev remove a part by a comment such as `#| echo: false`, at the top of the cell. */
const REMOVING_DIRECTIVES: Record<Part, RegExp> = {
  cell: /^(?:include: *false|hide)$/,
  input: /^(?:echo: *false|hide_input)$/,
  output: /^(?:output: *false|hide_output)$/,
};
/** Some formatters put a space after the `#`. A comment that ends with `|` is a row of a table. */
const DIRECTIVE = /^# ?\|(?!.*\|\s*$)(.*)/;
/** IPython's `%%bash` and the like make a cell one of another language. */
const CELL_MAGIC = /^%%(bash|sh|html|javascript|js|latex|markdown|perl|ruby|sql|svg|r)\b/i;
const FRONT_MATTER = /^\s*(---|\+\+\+) *\n(?:(?:#.*)?\n)*[\w"'-]+ *[:=][^]*?\n\1 *(?:\n|$)/;
/** The end of a fold is longer than any container's that an output may hold. */
const FOLD = '::::::::';

/** A notebook as a page of its Markdown, its code and its saved outputs. Nothing is run. */
export function notebookPage(tree: SourceTree, found: SourceFile, rules: NotebookRules, report: Report): PageInput {
  const { file, ...place } = found;
  const read = (): PageText => {
    const size = tree.size(file);
    if (size > LIMITS.pageBytes) {
      const reason = `it is ${formatBytes(size)}, and the limit is ${formatBytes(LIMITS.pageBytes)}`;
      throw notAPage(file, reason, 'Split it');
    }
    const bytes = tree.read(file);
    const name = nameOf(file);
    const stem = name.replace(/\.\w+$/, '');
    const pictures = new Pictures(`${stem}_files`);
    const notebook = (isNotebook(file) ? readNotebook : readScript)(bytes, file);
    const lost: number[] = [];
    const markdown = markdownOf(notebook, rules, pictures, ({ line }) => lost.push(line));
    if (lost.length > 0) {
      const message = `An output that only a script can draw is left out (${lost.length} in this notebook, first here). Save it as a picture.`;
      report(about([], notice('notebook-output', message, { file, line: lost[0] })));
    }
    const copy = rules.file === 'also-below-page' && stem !== 'index' && { [`${stem}/${name}`]: bytes };
    return { bytes: Buffer.from(markdown), ownFiles: { ...pictures.files, ...copy } };
  };
  return { ...place, id: file, sourceFile: file, read };
}

function markdownOf(
  notebook: Notebook,
  rules: NotebookRules,
  pictures: Pictures,
  onLost: (cell: Cell) => void,
): string {
  const [frontMatter, cells] = takeFrontMatter(notebook);
  const lines = frontMatter === '' ? [] : frontMatter.trimEnd().split('\n');
  const add = (block: string, line = 0): void => {
    if (lines.length > 0) lines.push(CELL_BREAK);
    // Blank lines put a cell on the line that it has in the file, so that a message can name that line.
    while (lines.length + 1 < line) lines.push('');
    // A rule on the first line would open front matter.
    if (lines.length === 0 && /^(?:---|\+\+\+|\{)/.test(block)) lines.push('');
    for (const each of block.split('\n')) lines.push(each);
  };
  for (const cell of cells) {
    const shows = (part: Part): boolean => !isRemoved(cell, part, rules);
    if (!shows('cell')) continue;
    if (cell.type === 'markdown' && shows('input')) add(proseOf(cell, pictures), cell.line);
    if (cell.type !== 'code') continue;
    const input = shows('input') && rules.showsCode ? codeBlocks(cell, notebook.language) : [];
    const output = shows('output') ? outputBlocks(cell.outputs, pictures, () => onLost(cell)) : [];
    const parts = [...foldedIf(isFolded(cell, 'input'), input), ...foldedIf(isFolded(cell, 'output'), output)];
    for (const block of isFolded(cell, 'cell') ? foldedIf(true, [...input, ...output]) : parts) add(block);
  }
  return `${lines.join('\n')}\n`;
}

/** Front matter stands at the top of the first cell that has text, which is usually a raw one. */
function takeFrontMatter({ title, cells }: Notebook): [frontMatter: string, cells: Cell[]] {
  const start = cells.findIndex(({ source, outputs }) => source.trim() !== '' || outputs.length > 0);
  const [first, ...rest] = cells.slice(Math.max(start, 0));
  const written = first?.type === 'code' ? undefined : FRONT_MATTER.exec(first?.source ?? '')?.[0];
  if (!first || !written) return [title ? `---\ntitle: ${JSON.stringify(title)}\n---` : '', cells];
  const line = first.line + written.split('\n').length - 1;
  return [written.trimStart(), [{ ...first, source: first.source.slice(written.length), line }, ...rest]];
}

function isRemoved(cell: Cell, part: Part, { removedTags }: NotebookRules): boolean {
  return (
    hasTag(cell, 'remove', part) ||
    cell.tags.some((tag) => removedTags[part].includes(tag)) ||
    directivesOf(cell).some((directive) => REMOVING_DIRECTIVES[part].test(directive)) ||
    (part === 'cell' && cell.metadata.nbsphinx === 'hidden')
  );
}

function isFolded(cell: Cell, part: Part): boolean {
  const { source_hidden, outputs_hidden } = objectAt(cell.metadata.jupyter);
  const isForm = cell.metadata.cellView === 'form';
  const input = source_hidden === true || isForm || directivesOf(cell).includes('code-fold: true');
  return hasTag(cell, 'hide', part) || { cell: false, input, output: outputs_hidden === true }[part];
}

/** Each is in lower case, without its mark or a remark after it. */
function directivesOf({ type, source }: Cell): string[] {
  const directives = type === 'code' ? openingLines(source).flatMap((line) => DIRECTIVE.exec(line)?.[1] ?? []) : [];
  return directives.map((directive) => directive.replace(/ #.*/, '').trim().toLowerCase());
}

/** The comments, magics and blank lines above the first line of code. */
function openingLines(source: string): string[] {
  const lines = source.split('\n');
  const firstCode = lines.findIndex((line) => /^\s*[^\s#%]/.test(line));
  return firstCode === -1 ? lines : lines.slice(0, firstCode);
}

/** Tools spell a tag as `remove-input`, `remove_input` or `remove_inputs`. */
function hasTag({ tags }: Cell, verb: 'remove' | 'hide', part: Part): boolean {
  return tags.some((tag) => tag.toLowerCase().replace('_', '-').replace(/s$/, '') === `${verb}-${part}`);
}

function foldedIf(folds: boolean, blocks: string[]): string[] {
  return folds && blocks.length > 0 ? [`${FOLD} details`, ...blocks, FOLD] : blocks;
}

function codeBlocks({ source }: Cell, language: string): string[] {
  const opening = openingLines(source);
  const lines = [...opening.filter((line) => !DIRECTIVE.test(line)), ...source.split('\n').slice(opening.length)];
  const code = lines.join('\n').replace(/^\n+/, '').trimEnd();
  return code === '' ? [] : [fenced(code, CELL_MAGIC.exec(code)?.[1]?.toLowerCase() ?? language)];
}

function proseOf({ source, attachments }: Cell, pictures: Pictures): string {
  return withWholeFormulas(withPictureFiles(source, attachments, pictures)).trimEnd();
}
