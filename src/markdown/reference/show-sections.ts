// The parts of a symbol below its signature: text, lists of fields, and samples.
import MarkdownIt from 'markdown-it';
import { escapeHtml } from '../../core/escape.js';
import type { Code, Field, Sample, Section, SymbolLanguage } from '../../reference/symbol.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { addTokens } from '../tokens.js';
import { added, markup, text, type Attributes, type Element, type Label, type Node } from '../tree/nodes.js';
import { codeNodes } from './code.js';
import { addExcerpt, addProse } from './prose.js';

/** More values than this are folded. */
const MOST_VALUES_SHOWN = 12;
/** One short line with no link, tag or mark of a block in it, which can stand beside a fold's title. */
const CAPTION = /^(?![-*+>#|]|\d+[.)] |```|.*(?::\/\/|www\.))[^\n<[@]{1,200}$/;

/** What the parts of one symbol share. */
export interface Scope {
  page: PageState;
  /** Where the symbol is defined. */
  place: SourceLine;
  language: SymbolLanguage;
  /** The level of the nearest heading above. */
  level: number;
  /** Whether the titles of sections are headings, and so in the outline. */
  hasHeadings: boolean;
}

export function label(key: string, place: SourceLine): Label {
  return { type: 'label', key: `reference.${key}`, place };
}

/** Adds `box` to the page, with whatever `fill` adds inside it. */
export async function within(box: Element, { tree }: PageState, fill: () => Promise<void>): Promise<void> {
  tree.open(box);
  await fill();
  tree.close(box);
}

export async function addSections(sections: Section[], scope: Scope): Promise<void> {
  for (const section of sections) await (section.fold ? addFoldedSection : addSection)(section, scope);
}

async function addSection(section: Section, scope: Scope): Promise<void> {
  const title = titleOf(section, scope);
  const inner = title && scope.hasHeadings ? { ...scope, level: scope.level + 1, hasHeadings: false } : scope;
  await addContent(
    section,
    added('div', { class: `zp-api-${section.kind}` }, scope.place, title ? [title] : []),
    inner,
  );
}

async function addContent(section: Section, box: Element, scope: Scope): Promise<void> {
  const { page } = scope;
  if (section.kind === 'text') await addProse(section.text, box, scope.level, page);
  else if (section.kind === 'fields') await within(box, page, () => addFields(section.fields, scope));
  else if (section.kind === 'samples') await within(box, page, () => addSamples(section.samples, scope));
  else await within(box, page, () => addSections(section.sections, scope));
}

/** A response, a callback or a further media type. One with nothing more to it than its first line does not fold. */
async function addFoldedSection(section: Section, scope: Scope): Promise<void> {
  const { page, place } = scope;
  const open: Attributes = section.fold === 'open' ? { open: '' } : {};
  if (section.kind !== 'group') {
    const summary = added('summary', {}, place, wordsOf(section, place));
    return addContent(section, added('details', { class: 'zp-api-fold', ...open }, place, [summary]), scope);
  }
  const [first] = section.sections;
  const caption = first?.kind === 'text' && CAPTION.test(first.text.markdown) ? first.text : undefined;
  const rest = section.sections.slice(caption ? 1 : 0);
  const folds = rest.length > 0;
  const status = /^[1-5](?=[\dX]{2}$)/i.exec(section.title ?? '')?.[0];
  const attributes = { class: 'zp-api-part', ...(status && { 'data-status': status }), ...(folds && open) };
  await within(added(folds ? 'details' : 'div', attributes, place), page, async () => {
    const title = added('b', {}, place, wordsOf(section, place));
    const head = added(folds ? 'summary' : 'div', {}, place, [title, text(' ', place)]);
    if (caption) await addExcerpt(caption, head, page);
    else page.tree.append(head);
    await addSections(rest, scope);
  });
}

function wordsOf({ label: key, title }: Section, place: SourceLine): Node[] {
  return spaced([...(key ? [label(key, place)] : []), ...(title ? [text(title, place)] : [])], place);
}

function titleOf(section: Section, { place, level, hasHeadings, language }: Scope): Element | undefined {
  const { label: key, title } = section;
  const words = wordsOf(section, place);
  if (words.length === 0) return undefined;
  if (hasHeadings) return added(`h${level + 1}`, key && !title ? { id: key.replaceAll('_', '-') } : {}, place, words);
  return added('p', { class: language === 'openapi' && !key ? 'zp-api-media' : 'zp-api-label' }, place, words);
}

/** With `opensFirst`, the first field starts unfolded. */
async function addFields(fields: Field[], scope: Scope, opensFirst = false): Promise<void> {
  const { page, place } = scope;
  const [first] = fields;
  if (!first) return;
  // A whole body with no type has nothing to be the term of a list.
  if (first.isWhole && !first.type) return addFieldDetails(first, scope);
  await within(added('dl', { class: 'zp-api-list' }, place), page, async () => {
    for (const field of fields) {
      const classes = field.isWhole ? 'zp-api-field zp-api-field--whole' : 'zp-api-field';
      const box = added('div', { class: classes }, place, [termOf(field, scope)]);
      const details = added('dd', {}, place);
      page.tree.open(box);
      page.tree.open(details);
      await addFieldDetails(field, scope, opensFirst && field === first);
      page.tree.close(details);
      page.tree.close(box);
    }
  });
}

function termOf(
  { id, name, type, flags = [], constraints = [], default: initial }: Field,
  { place, language }: Scope,
): Element {
  const code = (className: string, content: Code): Node => {
    const [only] = content;
    return language === 'openapi' && content.length === 1 && typeof only === 'string'
      ? plainCode(only, className)
      : added('code', { class: className }, place, codeNodes(content, language, place));
  };
  const parts: Node[] = [];
  if (name) parts.push(plainCode(name, 'zp-api-name'));
  if (type?.length) parts.push(code('zp-api-type', type));
  if (initial !== undefined) parts.push(code('zp-api-default', [`= ${initial}`]));
  for (const flag of flags)
    parts.push(added('span', { class: `zp-api-flag zp-api-flag--${flag}` }, place, [label(flag, place)]));
  for (const constraint of constraints) parts.push(plainCode(constraint, 'zp-api-limit'));
  return added('dt', id === undefined ? {} : { id }, place, spaced(parts, place));
}

/** A large API has a hundred thousand of these, and finished HTML costs each later step less than an element does. */
function plainCode(code: string, className?: string): Node {
  return markup(`<code${className ? ` class="${className}"` : ''}>${escapeHtml(code)}</code>`, code);
}

async function addFieldDetails(field: Field, scope: Scope, isOpen = false): Promise<void> {
  const { page, place, level } = scope;
  const { description, values = [], examples = [], scopes = [], fields = [], choices } = field;
  const fold = (key: string, count: number, startsOpen = false): Element => {
    const summary = added('summary', {}, place, [label(key, place), text(` (${count})`, place)]);
    const details = added('details', { class: 'zp-api-fold', ...(startsOpen && { open: '' }) }, place, [summary]);
    summary.isControl = true;
    if (field.repeatsFolds) details.isControl = true;
    return details;
  };
  const addCodes = (items: string[], key?: string): void => {
    if (items.length === 0) return;
    const codes = items.map((item) => plainCode(item));
    const start = key === undefined ? [] : [label(key, place), text(': ', place)];
    page.tree.append(added('p', { class: 'zp-api-values' }, place, [...start, ...spaced(codes, place)]));
  };

  if (description) await addProse(description, added('div', { class: 'zp-api-text' }, place), level, page);
  if (values.length <= MOST_VALUES_SHOWN) addCodes(values, 'values');
  else await within(fold('values', values.length), page, async () => addCodes(values));
  addCodes(examples, examples.length === 1 ? 'example' : 'examples');
  addCodes(scopes, 'scopes');
  // A body that only wraps one object, or that is only a choice, would otherwise show next to nothing.
  if (field.isWhole) await addFields(fields, scope, fields.length === 1);
  else if (fields.length > 0)
    await within(fold('properties', fields.length, isOpen), page, () => addFields(fields, scope));
  if (!choices) return;
  const options = fold(choices.label, choices.options.length, field.isWhole);
  await within(options, page, () => addFields(choices.options, scope, field.isWhole && fields.length === 0));
}

async function addSamples(samples: Sample[], { page, place }: Scope): Promise<void> {
  const tokens = samples.map(({ title, language, code }) =>
    Object.assign(new MarkdownIt.Token('included_code', '', 0), {
      content: code,
      meta: { info: { language, title, marked: [] } },
      place,
    }),
  );
  if (samples.length === 1) return addTokens(tokens, page);
  return within(added('div', { class: 'zp-tabs' }, place), page, () => addTokens(tokens, page));
}

function spaced(nodes: Node[], place: SourceLine): Node[] {
  const all: Node[] = [];
  for (const node of nodes) all.push(text(' ', place), node);
  return all.slice(1);
}
