// The text that a gen-files script writes into a file, as far as the statements under its `with open(…)` tell.
import { blockUnder, isWrite, STRING, stringsIn, type Statement } from './python-script.js';

/** The text of each module's page. */
export interface Template {
  /** Undefined if it is only `::: name`. */
  text?: string;
  /** The script writes nothing that `text` lacks. */
  isWhole: boolean;
}

const FIELD = /\{[^{}]*\}/g;

/** The text of a block that does nothing but write plain strings. */
export function plainTextIn(block: Statement[]): string | undefined {
  const hasField = ({ text }: Statement): boolean =>
    [...text.matchAll(STRING)].some(([literal]) => /^r?f/.test(literal) && literal.includes('{'));
  return block.every(writesOnlyStrings) && !block.some(hasField) ? textOf(block) : undefined;
}

/** What a block writes for every module alike. */
export function templateIn(block: Statement[]): Template {
  const writes = block.filter(({ text }) => /\bprint\(|\.write(?:lines)?\(|\bdump\(/.test(text));
  const certain = writes.filter(({ text, indent }) => isWrite(text) && indent === block[0]?.indent);
  const isCertain = certain.length === writes.length;
  const written = textOf(certain).trim();
  // The name may be joined on in any way, as in `"::: " + name`.
  if (/^:::\s*(?:\{[^{}]*\}|%s)?$/.test(written))
    return { isWhole: isCertain && certain.every(({ text }) => stringsIn(text).length > 0) };

  const name = /^#* ?::: (\{[^{}]*\})$/m.exec(written)?.[1];
  if (name === undefined) return { isWhole: false };
  const isLastPart = (field: string): boolean => field.includes('[-1]');
  const knowsFields = (written.match(FIELD) ?? []).every((field) => field === name || isLastPart(field));
  // The page gets front matter of its own, with the module's name as the title.
  const setsMore = /^---\n(?!title: .*\n---\n)/.test(written);
  return {
    text: written.replace(FIELD, (field) => (isLastPart(field) ? '{last}' : '{name}')),
    isWhole: isCertain && certain.every(writesOnlyStrings) && knowsFields && !setsMore,
  };
}

/** Whether `:::` is written only for some modules, so that the others may be ones that the project keeps back. */
export function mayOmitModule(block: Statement[]): boolean {
  return block.some(({ text }) => text.includes(':::')) && !alwaysShowsModule(block);
}

function alwaysShowsModule(block: Statement[]): boolean {
  let isInEveryBranch = false;
  return block.some(({ text, indent }, index) => {
    if (indent !== block[0]?.indent) return false;
    const keyword = /^(?:if|elif|else)\b/.exec(text)?.[0];
    if (keyword === undefined) return text.includes(':::');
    const isInBranch = text.includes(':::') || alwaysShowsModule(blockUnder(block, index));
    isInEveryBranch = isInBranch && (keyword === 'if' || isInEveryBranch);
    return keyword === 'else' && isInEveryBranch;
  });
}

function writesOnlyStrings({ text }: Statement): boolean {
  return /^(?:print|\w+\.write)\([\s,+]*(?:file=\w+[\s,]*)?\)$/.test(text.replace(STRING, ''));
}

/** Each of an f-string's fields is left in the text. */
function textOf(writes: Statement[]): string {
  const written = writes.map(({ text }) => stringsIn(text).join('') + (text.startsWith('print') ? '\n' : ''));
  return written.join('').replaceAll('\\n', '\n');
}
