// A symbol as plain Markdown, for the page's Markdown copy and for `llms-full.txt`.
import type { ApiSymbol, Field, Prose, Section, SymbolLanguage } from '../../reference/symbol.js';
import { fenced } from '../includes/whole-markdown.js';
import { firstSentence, titleOf, type ShownList, type ShownSymbol } from './arrange.js';
import { codeText, layOut } from './code.js';

const FENCE_LANGUAGES: Record<SymbolLanguage, string> = { python: 'python', typescript: 'ts', openapi: 'http' };

const GUESSED_LINK = /\[((?:`[^`\n]{0,300}`|[^[\]`]){1,300})\]\((?:<api:\?[^>]*>|api:\?[^)\s]*)\)/g;

export function symbolMarkdown({ symbol, level, heading, summary, inherited, members }: ShownSymbol): string {
  const { language, signatures } = symbol;
  const title = heading && (heading.isCode ? codeSpan(heading.owner + heading.title) : escaped(heading.title));
  return blocks([
    title && `${'#'.repeat(level)} ${title}`,
    ...signatures.flatMap((signature) => [
      fenced(codeText(layOut(signature, language)), FENCE_LANGUAGES[language]),
      deprecationMarkdown(signature),
      ...(signature.sections ?? []).map(sectionMarkdown),
    ]),
    deprecationMarkdown(symbol),
    ...symbol.sections.map(sectionMarkdown),
    summary
      .filter(({ isListedOnly }) => isListedOnly)
      .map(listedMarkdown)
      .join('\n'),
    ...inherited.map(inheritedMarkdown),
    ...members.map(symbolMarkdown),
  ]);
}

export function listMarkdown({ title, symbols }: ShownList): string {
  return blocks([title && `## ${escaped(title)}`, symbols.map(listedMarkdown).join('\n')]);
}

function deprecationMarkdown({ deprecated }: Pick<ApiSymbol, 'deprecated'>): string | undefined {
  return deprecated && blocks(['**Deprecated.**', deprecated.advice && proseMarkdown(deprecated.advice)]);
}

function inheritedMarkdown({ base, members }: ShownSymbol['inherited'][number]): string {
  return `Inherited from ${codeSpan(base.name)}: ${members.map((member) => codeSpan(titleOf(member))).join(', ')}.`;
}

function listedMarkdown(member: ApiSymbol): string {
  const sentence = firstSentence(member);
  const words = member.kind === 'operation' ? escaped(titleOf(member)) : sentence && proseMarkdown(sentence);
  const isRenamed = member.language !== 'openapi' && !`.${member.name}`.endsWith(`.${titleOf(member)}`);
  const name = isRenamed ? `${codeSpan(titleOf(member))} (${codeSpan(member.name)})` : codeSpan(member.name);
  return `- ${name}${words ? `: ${words}` : ''}`;
}

function sectionMarkdown(section: Section): string {
  const title = [section.label && wordsOf(section.label), section.title && escaped(section.title)]
    .filter(Boolean)
    .join(' ');
  return blocks([title && `**${title}**`, ...contentMarkdown(section)]);
}

function contentMarkdown(section: Section): string[] {
  switch (section.kind) {
    case 'text':
      return [proseMarkdown(section.text)];
    case 'fields':
      return [fieldsMarkdown(section.fields)];
    case 'group':
      return section.sections.map(sectionMarkdown);
    case 'samples':
      return section.samples.flatMap(({ title, language, code }) => [
        escaped(title),
        fenced(code, language.replace(/[\s`]/g, '')),
      ]);
  }
}

function fieldsMarkdown(fields: Field[]): string {
  return fields.map((field) => `- ${fieldMarkdown(field).replace(/\n(?=.)/g, '\n  ')}`).join('\n');
}

function fieldMarkdown({
  name,
  type,
  flags = [],
  constraints = [],
  values,
  description,
  fields,
  choices,
  ...field
}: Field): string {
  const shownType = type?.length ? codeSpan(codeText(type)) : undefined;
  const facts = [
    name && shownType,
    ...flags.map((flag) => wordsOf(flag).toLowerCase()),
    field.default !== undefined && `default ${codeSpan(field.default)}`,
    ...constraints.map(codeSpan),
    values?.length && `one of ${values.map(codeSpan).join(', ')}`,
    field.examples?.length && `for example ${field.examples.map(codeSpan).join(', ')}`,
    field.scopes?.length && `scopes ${field.scopes.map(codeSpan).join(', ')}`,
  ].filter(Boolean);
  const term = [name ? codeSpan(name) : shownType, facts.length > 0 && `(${facts.join(', ')})`]
    .filter(Boolean)
    .join(' ');
  const text = description ? proseMarkdown(description) : '';
  // Only a paragraph can share the term's line.
  const separator = !term || !text ? '' : /^[\p{L}\p{N}]|^`[^`]/u.test(text) ? ': ' : '\n\n';
  return [
    term + separator + text,
    fields?.length && fieldsMarkdown(fields),
    choices && `${wordsOf(choices.label)}:\n${fieldsMarkdown(choices.options)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** A link that the reader only guessed at would lead nowhere outside the site, so the copy has its label alone. */
function proseMarkdown({ markdown }: Prose): string {
  return markdown.trim().replace(GUESSED_LINK, '$1');
}

/** `see_also` gives `See also`. */
function wordsOf(key: string): string {
  return key.charAt(0).toUpperCase() + key.slice(1).replaceAll('_', ' ');
}

function codeSpan(code: string): string {
  const line = code.replace(/\s*\n\s*/g, ' ');
  const longestRun = Math.max(0, ...(line.match(/`+/g) ?? []).map((run) => run.length));
  const ticks = '`'.repeat(longestRun + 1);
  return longestRun > 0 ? `${ticks} ${line} ${ticks}` : ticks + line + ticks;
}

function escaped(words: string): string {
  return words.replace(/\s+/g, ' ').replace(/[\\`*_[\]<&]/g, '\\$&');
}

function blocks(parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
