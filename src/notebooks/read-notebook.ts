import { visit } from 'jsonc-parser';
import { DiagnosticError, notice } from '../core/diagnostic.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../core/json.js';
import { decodeText } from '../core/text.js';
import { objectAt, textOf, textsOf } from '../source/read-data.js';

export interface Notebook {
  /** The language of its code, as a fence names it. */
  language: string;
  title?: string;
  cells: Cell[];
}

export interface Cell {
  type: 'markdown' | 'code' | 'raw';
  source: string;
  /** The line of the file on which its source starts. */
  line: number;
  tags: string[];
  metadata: JsonObject;
  outputs: JsonObject[];
  /** The pictures that were pasted into a Markdown cell, by name. */
  attachments: JsonObject;
}

/** Python writes these numbers, which JSON lacks, into a plot's data. Jupyter gives each value a line of its own. */
const PYTHON_NUMBER = /^([ \t]*(?:"[^"\n]*": )?)(?:NaN|-?Infinity)(?=,?$)/gm;

/** `reason` completes "because …". The fault is a notice, since the file is published either way. */
export function notAPage(file: string, reason: string, fix: string, line?: number): DiagnosticError {
  const message = `This notebook is not a page, because ${reason}. ${fix}, or add it to "exclude".`;
  return new DiagnosticError(notice('page-notebook', message, { file, line }));
}

/** Reads version 4 of Jupyter's format, which it has written since 2015. */
export function readNotebook(bytes: Uint8Array, file: string): Notebook {
  const text = (decodeText(bytes, file, () => undefined) ?? '').replace(PYTHON_NUMBER, '$1null');
  const { cells, metadata, worksheets } = parseJson(text, file);
  if (worksheets) throw notAPage(file, 'its format is older than version 4', 'Save it again in Jupyter');
  if (!Array.isArray(cells)) throw notAPage(file, 'it has no "cells"', 'Save it again in Jupyter');
  const kernel = objectAt(metadata, 'kernelspec');
  const language = objectAt(metadata, 'language_info').name ?? kernel.language ?? (kernel.name === 'ir' ? 'r' : '');
  const lines = sourceLines(text);
  return {
    language: /^[\w+#-]+/.exec(textOf(language) ?? '')?.[0].toLowerCase() ?? 'python',
    title: textOf(objectAt(metadata).title),
    cells: cells.map((cell, index) => cellOf(objectAt(cell), lines.get(index) ?? 1)),
  };
}

/** The format holds a text as one string, or as a list of its lines. */
export function joinedText(value: JsonValue | undefined): string {
  const pieces = Array.isArray(value) ? value : [value];
  return pieces
    .filter((piece) => typeof piece === 'string')
    .join('')
    .replace(/\r\n/g, '\n')
    .replaceAll('\0', '');
}

function parseJson(text: string, file: string): JsonObject {
  try {
    return objectAt(JSON.parse(text) as JsonValue);
  } catch {
    if (text.startsWith('version https://git-lfs'))
      throw notAPage(file, 'it is only a pointer to Git LFS', 'Give actions/checkout "lfs: true"');
    const reason = /^<{7} /m.test(text) ? 'it holds a merge conflict' : 'it is not valid JSON';
    throw notAPage(file, reason, 'Mend that', firstFaultyLine(text));
  }
}

function firstFaultyLine(text: string): number | undefined {
  let first: number | undefined;
  visit(text, { onError: (_error, _offset, _length, line) => void (first ??= line + 1) }, { disallowComments: true });
  return first;
}

function cellOf({ cell_type, source, metadata, outputs, attachments }: JsonObject, line: number): Cell {
  return {
    // A cell of a type that we do not know is shown as prose, so that its words are not lost.
    type: cell_type === 'code' || cell_type === 'raw' ? cell_type : 'markdown',
    source: joinedText(source),
    line,
    tags: textsOf(objectAt(metadata).tags),
    metadata: objectAt(metadata),
    outputs: Array.isArray(outputs) ? outputs.filter(isJsonObject) : [],
    attachments: objectAt(attachments),
  };
}

/** The line of the first string of each cell's source, by the cell's index. */
function sourceLines(text: string): Map<number, number> {
  const lines = new Map<number, number>();
  visit(text, {
    onLiteralValue(_value, _offset, _length, line, _column, pathOf) {
      const [list, index, key] = pathOf();
      if (list === 'cells' && key === 'source' && !lines.has(Number(index))) lines.set(Number(index), line + 1);
    },
  });
  return lines;
}
