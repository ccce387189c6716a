import { printParseErrorCode, visit } from 'jsonc-parser';
import type { JsonObject, JsonValue } from '../json.js';
import { LIMITS } from '../limits.js';
import { DataError, emptyData, recordLine, recordSpelling, setOwn, tooDeep, type ParsedData } from './parsed-data.js';
import { childPointer } from './pointer.js';
import { quote } from './quote.js';

const CAUSES: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: 'Put keys and text in straight double quotes, and write true, false and null in lower case',
  InvalidNumberFormat: 'Correct the number, or put it in double quotes',
  PropertyNameExpected: 'Write a key in double quotes there, or close the object with "}"',
  ValueExpected: 'Write a value there',
  ColonExpected: 'Put a colon after the key',
  CommaExpected: 'Put a comma after the value before it',
  CloseBraceExpected: 'Close the object with "}"',
  CloseBracketExpected: 'Close the list with "]"',
  EndOfFileExpected: 'Remove what follows the last closing bracket',
  InvalidCommentToken: 'Remove the comment',
  UnexpectedEndOfComment: 'Close the comment with "*/"',
  UnexpectedEndOfString: 'Close the text with a double quote on the same line',
  UnexpectedEndOfNumber: 'Complete the number',
  InvalidUnicode: 'Write four hexadecimal digits after \\u, or a backslash as \\\\',
  InvalidEscapeCharacter: 'Write a backslash as \\\\, and use / in paths',
  InvalidCharacter: 'Remove the tab or control character from the text',
  '<unknown ParseErrorCode>': 'Correct it',
};

/** Reads JSON that may have comments and trailing commas. Throws a DataError. */
export function parseJsonc(text: string): ParsedData {
  const data = emptyData();
  const open: { value: JsonObject | JsonValue[]; pointer: string }[] = [];
  let key = '';

  function add(value: JsonValue, line: number): string {
    const parent = open.at(-1);
    if (!parent) {
      data.value = value;
      return '';
    }
    if (!Array.isArray(parent.value)) {
      setOwn(parent.value, key, value);
      return childPointer(parent.pointer, key);
    }
    const pointer = childPointer(parent.pointer, parent.value.push(value) - 1);
    recordLine(data, pointer, line + 1);
    return pointer;
  }

  function begin(value: JsonObject | JsonValue[], line: number): void {
    if (open.length >= LIMITS.dataDepth) throw tooDeep(line + 1);
    open.push({ value, pointer: add(value, line) });
  }

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty(name, _offset, _length, line) {
        key = name;
        const parent = open.at(-1);
        if (!parent) return;
        if (Object.hasOwn(parent.value, key)) data.duplicates.push({ key, line: line + 1 });
        recordLine(data, childPointer(parent.pointer, key), line + 1);
      },
      onLiteralValue(literal: JsonValue, offset, length, line) {
        const typed = text.slice(offset, offset + length);
        const value = typeof literal === 'number' && !Number.isFinite(literal) ? typed : literal;
        recordSpelling(data, add(value, line), value, typed);
      },
      onError(code, offset, length, line) {
        const where = length === 0 ? 'at its end' : `at ${showToken(text.slice(offset, offset + length))}`;
        const lastLine = text.trimEnd().split('\n').length;
        const message = `This is not valid JSON ${where}. ${CAUSES[printParseErrorCode(code)]}.`;
        throw new DataError(message, Math.min(line + 1, lastLine));
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return data;
}

/** Only the start, which is enough to find it and too little to hold a URL's password. */
function showToken(token: string): string {
  const bare = token.replace(/^"|"$/g, '');
  const start = /^.[^:@?]{0,30}/su.exec(bare)?.[0] ?? '';
  return quote(start === bare ? bare : `${start}…`);
}
