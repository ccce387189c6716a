import type { Code, Field, Prose, Section, SectionLabel } from '../../symbol.js';
import type { Docstring } from '../bindings.js';
import type { Line } from '../statements.js';
import { blockMarkdown, callout, joinInPlace } from './blocks.js';
import type { InlineContext, Linker } from './inline.js';
import { plainType, type Item } from './items.js';
import { trimBlank } from './lines.js';
import { partsOf } from './parts.js';
import { substitutionsIn } from './substitutions.js';

/** What a docstring needs to know of the code around it. */
export interface DocstringContext {
  linker: Linker;
  typeOf(written: string): Code;
  /** What the code itself says of a parameter, an attribute or, with no name, a return value. */
  declared(label: SectionLabel | undefined, name: string | undefined): Pick<Field, 'type' | 'default'> | undefined;
}

export interface Documentation {
  sections: Section[];
  deprecated?: { advice?: Prose };
}

/** The words after a type that say that it may be left out, and perhaps what it is then. */
const LEFT_OUT = String.raw`(?:optional|(?:optional[,;.]? )?\(?(?:by )?defaults?(?: is| to)?[ :=]+(.+?))`;
const OPTIONAL = new RegExp(String.raw`(?:^|[,;] ?| )\(?${LEFT_OUT}$`, 'i');

export function readDocstring({ file, lines }: Docstring, context: DocstringContext): Documentation {
  const inline = inlineContextOf(lines, context.linker);
  const definitions = lines.filter(({ text }) => /^\[[^\]^]+\]: /.test(text));
  const markdownOf = (written: Line[]): Line[] => trimBlank(blockMarkdown(written, inline));
  const proseOf = (markdown: Line[]): Prose | undefined => {
    if (!markdown[0]) return undefined;
    const text = joinInPlace(markdown);
    // Each part is parsed alone, so it needs its own copy of the link definitions that it uses.
    const needed = definitions.map((line) => line.text).filter((line) => isNeeded(line, text));
    return { file, line: markdown[0].line, markdown: needed.length > 0 ? [text, '', ...needed].join('\n') : text };
  };

  const documentation: Documentation = { sections: [] };
  for (const part of partsOf(lines)) {
    if (part.kind === 'deprecated') documentation.deprecated = { advice: proseOf(markdownOf(part.lines)) };
    else if (part.kind === 'items') {
      const { label, title, items } = part;
      const fields = items.map((item) => fieldOf(item, label, proseOf(markdownOf(item.lines)), context, items.length));
      if (fields.length > 0) documentation.sections.push({ kind: 'fields', label, title, fields });
    } else {
      const body = markdownOf(part.lines);
      const text = proseOf(part.kind === 'callout' ? callout(part.word, part.title, body, 0) : body);
      const heading = part.kind === 'text' ? { label: part.label, title: part.title } : {};
      if (text && body.length > 0) documentation.sections.push({ kind: 'text', ...heading, text });
    }
  }
  return documentation;
}

/** A text that has no sections, such as a deprecation's message. */
export function readProse({ file, lines }: Docstring, linker: Linker): Prose | undefined {
  const markdown = trimBlank(blockMarkdown(lines, inlineContextOf(lines, linker)));
  return markdown[0] && { file, line: markdown[0].line, markdown: joinInPlace(markdown) };
}

function isNeeded(definition: string, text: string): boolean {
  const label = definition.slice(0, definition.indexOf(']') + 1).toLowerCase();
  return text.toLowerCase().includes(label) && !text.includes(definition);
}

function inlineContextOf(lines: Line[], linker: Linker): InlineContext {
  const text = lines.map((line) => line.text).join('\n');
  const targets = [...text.matchAll(/^ *\.\. _`?([^:`\n]+)`?:\s+(\S+:\S+)$/gm)];
  const labels = [...text.matchAll(/^ *\[([^\]\n]+)\]:/gm)];
  return {
    linker,
    targets: new Map(targets.map(([, label = '', address = '']) => [label.toLowerCase(), address])),
    labels: new Set(labels.map(([, label = '']) => label.toLowerCase())),
    substitutions: substitutionsIn(lines),
  };
}

/** `int, optional` or `int (default: 1)`, as a type and what is said after it. */
function splitType(written: string): { type: string; isOptional: boolean; default?: string } {
  const isInBrackets = /\((?:optional|(?:by )?default).*\)$/i.test(written);
  const found = OPTIONAL.exec(isInBrackets ? written.slice(0, -1) : written);
  if (!found) return { type: written, isOptional: false };
  return { type: written.slice(0, found.index), isOptional: true, default: found[1] };
}

function fieldOf(
  item: Item,
  label: SectionLabel | undefined,
  description: Prose | undefined,
  context: DocstringContext,
  itemCount: number,
): Field {
  const name = item.name?.replaceAll('\\', '');
  const { type, isOptional, default: said } = splitType(plainType(item.type ?? ''));
  const isValue = label === 'returns' || label === 'yields';
  // A function's annotation is the type of all its return values together.
  const declared = (isValue ? itemCount === 1 : name !== undefined) ? context.declared(label, name) : undefined;
  const value = declared?.default ?? said;
  return {
    name,
    type: type ? context.typeOf(type) : declared?.type,
    default: value,
    flags: isOptional && value === undefined ? ['optional'] : undefined,
    description,
  };
}
