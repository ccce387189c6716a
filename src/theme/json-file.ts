import { parseTree, type ParseError } from 'jsonc-parser';
import { error, type Place, type Report } from '../core/diagnostic.js';
import { isJsonObject, type JsonObject } from '../core/json.js';
import { lineAt } from '../core/text.js';
import type { ThemeFile } from './theme-folder.js';

export interface JsonFile {
  value: JsonObject;
  placeOf(key: string): Place;
}

export function readJsonObject({ file, text }: ThemeFile, report: Report): JsonFile | undefined {
  const value = parse(text());
  if (isJsonObject(value)) {
    return { value, placeOf: (key) => ({ file, line: lineAt(text(), text().indexOf(JSON.stringify(key))) }) };
  }
  const message = 'This file is not one valid JSON object. Check its braces, quotes and commas.';
  report(error('theme-json', message, { file, line: lineAt(text(), offsetOfFault(text())) }));
  return undefined;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Only some of `JSON.parse`'s messages say where. */
function offsetOfFault(text: string): number {
  const faults: ParseError[] = [];
  try {
    parseTree(text, faults, { disallowComments: true });
  } catch {
    // Nested too deeply to follow, so the first line stands for the file.
  }
  return faults[0]?.offset ?? 0;
}
