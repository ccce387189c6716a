import type { Comparison, Condition, Leaf, Operand } from './syntax.js';

export type Tag =
  | Leaf
  | { kind: 'if'; condition: Condition }
  | { kind: 'else'; condition?: Condition }
  | { kind: 'for'; name: string; path: string[] }
  | { kind: 'end'; block: 'if' | 'for' }
  /** Braces around something else, as in a script or a stylesheet. */
  | { kind: 'foreign' }
  | { kind: 'invalid'; fix: string };

const NAME = /^\w+(?:-\w+)*$/;
const WORD = /(?:"(?:[^"\\]|\\.)*"|[^\s"])+/g;
const CONDITION = /^#(else_)?if(?:_(eq|neq|in|starts_with))?$/;

/** Reads what is between `{{` and `}}`. */
export function readTag(text: string, line: number): Tag {
  const [head = '', ...words] = text.replace(/^(\s*(?:partial|slot|menu):)\s+/, '$1').match(WORD) ?? [];
  if (head.startsWith('#')) return readOpening(head, words);
  if (head.startsWith('/')) return readClosing(head, words);

  const [, helper, name = ''] = /^(partial|slot|menu):(.*)$/.exec(head) ?? [];
  if (helper === 'partial') return readPartial(name, words, line);
  if (helper === 'slot' || helper === 'menu') {
    return /^[\w-]+$/.test(name) && words.length === 0 ? { kind: helper, name, line } : invalid(`{{${helper}:name}}`);
  }
  const path = readPath(head);
  return path && words.length === 0 ? { kind: 'value', path } : { kind: 'foreign' };
}

function readOpening(head: string, words: string[]): Tag {
  if (head === '#else') return words.length === 0 ? { kind: 'else' } : invalid('{{#else}} or {{#else_if path}}');
  if (head === '#for') {
    const [name = '', keyword, list = ''] = words;
    const path = readPath(list);
    const isValid = words.length === 3 && keyword === 'in' && NAME.test(name);
    return path && isValid ? { kind: 'for', name, path } : invalid('{{#for item in path}}');
  }
  const match = CONDITION.exec(head);
  if (!match) return invalid('#if, #if_eq, #if_neq, #if_in, #if_starts_with, one of their #else forms, or #for');

  const test = (match[2] as Comparison | undefined) ?? 'truthy';
  const operands = words.flatMap((word) => readOperand(word) ?? []);
  const hasCount = test === 'in' ? words.length >= 2 : words.length === (test === 'truthy' ? 1 : 2);
  if (!hasCount || operands.length < words.length)
    return invalid(`{{${head} path${test === 'truthy' ? '' : ' "value"'}}}`);
  return { kind: match[1] ? 'else' : 'if', condition: { test, operands } };
}

function readClosing(head: string, words: string[]): Tag {
  const block = head === '/for' ? 'for' : /^\/if(?:_(?:eq|neq|in|starts_with))?$/.test(head) ? 'if' : undefined;
  return block && words.length === 0 ? { kind: 'end', block } : invalid('{{/if}} or {{/for}}');
}

function readPartial(name: string, words: string[], line: number): Tag {
  const values = words.flatMap((word): [string, Operand][] => {
    const [, key = '', written = ''] = /^([^=]*)=(.*)$/.exec(word) ?? [];
    const operand = readOperand(written);
    return operand && NAME.test(key) ? [[key, operand]] : [];
  });
  const isValid = /^[\w-]+(?:\/[\w-]+)*$/.test(name) && values.length === words.length;
  return isValid ? { kind: 'partial', name, values, line } : invalid('{{partial:name key="text" other=path}}');
}

function readOperand(word: string): Operand | undefined {
  if (word === 'true' || word === 'false') return { value: word === 'true' };
  if (word === 'null') return { value: null };
  if (/^-?\d+(?:\.\d+)?$/.test(word)) return { value: Number(word) };
  if (/^"(?:[^"\\]|\\.)*"$/.test(word)) return { value: readString(word) };
  const path = readPath(word);
  return path && { path };
}

function readString(quoted: string): string {
  try {
    return JSON.parse(quoted) as string;
  } catch {
    return quoted.slice(1, -1);
  }
}

function readPath(word: string): string[] | undefined {
  const path = word.split('.');
  return path.every((segment) => NAME.test(segment)) ? path : undefined;
}

function invalid(form: string): Tag {
  return { kind: 'invalid', fix: `Write ${form}.` };
}
