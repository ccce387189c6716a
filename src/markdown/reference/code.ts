// Signatures and types. Their parts are known already, so a few patterns colour them better than a grammar would.
import { escapeHtml } from '../../core/escape.js';
import type { ApiSymbol, Code, Field, Section, Signature, SymbolLanguage } from '../../reference/symbol.js';
import type { SourceLine } from '../document.js';
import { added, markup, text, type Node } from '../tree/nodes.js';
import { setOf } from '../tree/tags.js';

/** A longer signature has each parameter on a line of its own. */
const LONGEST_LINE = 64;
const INDENT: Record<SymbolLanguage, string> = { python: '    ', typescript: '  ', openapi: '  ' };

const TOKEN = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`)|(\b\d[\w.]*)|[\p{L}_$][\p{L}\p{N}_$]*/gu;
const KEYWORDS: Record<SymbolLanguage, ReadonlySet<string>> = {
  python: setOf('async class def lambda type'),
  typescript:
    setOf(`abstract accessor as asserts async class const constructor declare enum export extends from function get
    implements in infer interface is keyof let namespace new protected readonly set static type typeof unique var`),
  openapi: setOf(''),
};
const LITERALS = setOf('None True False null undefined true false');
const BUILT_IN_TYPES =
  setOf(`any array bigint bool boolean bytes complex dict float frozenset int integer list never number
  object set str string symbol tuple unknown void`);

export function codeText(code: Code): string {
  return code.map((part) => (typeof part === 'string' ? part : part.text)).join('');
}

/** The signature on one line if it fits, and else with a line for each parameter. */
export function layOut({ start, parameters = [], end = [] }: Signature, language: SymbolLanguage): Code {
  const inLine = [...start, ...parameters.flatMap((part, index) => (index === 0 ? part : [', ', ...part])), ...end];
  if (parameters.length === 0 || codeText(inLine).length <= LONGEST_LINE) return inLine;
  const margin = `\n${INDENT[language]}`;
  const indented = (part: Code[number]): Code[number] =>
    typeof part === 'string' ? part.replaceAll('\n', margin) : part;
  // No comma may follow TypeScript's rest parameter.
  const commaAfter = (part: Code): string => (codeText(part).startsWith('...') ? '' : ',');
  return [...start, ...parameters.flatMap((part) => [margin, ...part.map(indented), commaAfter(part)]), '\n', ...end];
}

/** What a caller depends on: each overload on a line, and for an operation or a schema, each field too. */
export function comparableSignature({ signatures, unshownCalls = [], members, sections, language }: ApiSymbol): string {
  const calls = members.some(({ kind }) => kind === 'constructor') ? [] : unshownCalls;
  const overloads = [...signatures, ...calls].map(({ start, parameters = [], end = [] }) =>
    `${codeText(start)}${parameters.map(codeText).join(', ')}${codeText(end)}`.replace(/\s+/g, ' '),
  );
  return [...overloads, ...(language === 'openapi' ? fieldLines(sections, '') : [])].join('\n');
}

function fieldLines(sections: Section[], outer: string): string[] {
  return sections.flatMap((section) => {
    const place = [outer, section.label?.replaceAll('_', ' '), section.title].filter(Boolean).join(' ');
    if (section.kind === 'group') return [place, ...fieldLines(section.sections, place)];
    if (section.kind !== 'fields') return [];
    return section.fields.flatMap((field) => linesOfField(field, place && `${place}: `));
  });
}

/** The parts of a named schema that lies deeper are left to that schema's own signature. */
function linesOfField(field: Field, start: string): string[] {
  const { name = '', type = [], flags, values, fields = [], choices, isWhole, repeatsFolds } = field;
  const words = [start + name, codeText(type), values?.join(' | '), flags?.includes('required') && '(required)'];
  const parts = repeatsFolds && !isWhole ? [] : [...fields, ...(choices?.options ?? [])];
  return [
    words.filter(Boolean).join(' ').replace(/\s+/g, ' '),
    ...parts.flatMap((part) => linesOfField(part, name === '' ? start : `${start}${name}.`)),
  ];
}

/** `ownName` is set apart where it first stands, as the name that a signature declares. */
export function codeNodes(code: Code, language: SymbolLanguage, place: SourceLine, ownName?: string): Node[] {
  let unseenName = ownName;
  const classOf = ({ 0: word, 1: string, 2: number, index, input }: RegExpExecArray): string | undefined => {
    if (string) return 'string';
    if (number) return 'number';
    if (word === unseenName) {
      unseenName = undefined;
      return 'title';
    }
    // A parameter or a property may be named as a keyword or a type is.
    if (/^\??[:=]/.test(input.slice(index + word.length, index + word.length + 2))) return undefined;
    if (KEYWORDS[language].has(word)) return 'keyword';
    return LITERALS.has(word) ? 'literal' : BUILT_IN_TYPES.has(word) ? 'type' : undefined;
  };
  const coloured = (source: string): Node => {
    // An operation lists many short types, and colours would draw the eye from the names beside them.
    if (language === 'openapi') return text(source, place);
    let html = '';
    let copiedTo = 0;
    for (const match of source.matchAll(TOKEN)) {
      const name = classOf(match);
      if (!name) continue;
      html += `${escapeHtml(source.slice(copiedTo, match.index))}<span class="hljs-${name}">${escapeHtml(match[0])}</span>`;
      copiedTo = match.index + match[0].length;
    }
    return markup(html + escapeHtml(source.slice(copiedTo)), source);
  };
  return joinText(code).map((part) =>
    typeof part === 'string'
      ? coloured(part)
      : {
          ...added('a', { class: 'hljs-type' }, place, [text(part.text, place)]),
          symbolLink: { name: part.name, need: 'optional' },
        },
  );
}

function joinText(code: Code): Code {
  const joined: Code = [];
  for (const part of code) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] = last + part;
    else joined.push(part);
  }
  return joined;
}
