// The parts of a symbol below its signature: text, lists of fields, and samples.
import MarkdownIt from 'markdown-it';
import type { Field, Sample, Section, SymbolLanguage } from '../../reference/symbol.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { addTokens } from '../tokens.js';
import { added, text, type Element, type Label, type Node } from '../tree/nodes.js';
import { codeNodes } from './code.js';
import { addProse } from './prose.js';

/** More values than this are folded. */
const MOST_VALUES_SHOWN = 12;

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
  const { page, place } = scope;
  for (const section of sections) {
    const title = titleOf(section, scope);
    const inner = title && scope.hasHeadings ? { ...scope, level: scope.level + 1 } : scope;
    const box = added('div', { class: `zp-api-${section.kind}` }, place, title ? [title] : []);
    if (section.kind === 'text') await addProse(section.text, box, inner.level, page);
    else if (section.kind === 'fields') await within(box, page, () => addFields(section.fields, inner));
    else if (section.kind === 'samples') await within(box, page, () => addSamples(section.samples, inner));
    else
      await within(box, page, () =>
        addSections(section.sections, { ...inner, hasHeadings: inner.hasHeadings && inner.level < 3 }),
      );
  }
}

function titleOf({ label: key, title }: Section, { place, level, hasHeadings }: Scope): Element | undefined {
  const words: Node[] = [];
  if (key) words.push(label(key, place));
  if (title) words.push(text(key ? ` ${title}` : title, place));
  if (words.length === 0) return undefined;
  if (!hasHeadings) return added('p', { class: 'zp-api-label' }, place, words);
  return added(`h${level + 1}`, key && !title ? { id: key.replaceAll('_', '-') } : {}, place, words);
}

async function addFields(fields: Field[], scope: Scope): Promise<void> {
  const { page, place } = scope;
  await within(added('dl', { class: 'zp-api-list' }, place), page, async () => {
    for (const field of fields) {
      await within(added('div', { class: 'zp-api-field' }, place), page, async () => {
        page.tree.append(termOf(field, scope));
        await within(added('dd', {}, place), page, () => addFieldDetails(field, scope));
      });
    }
  });
}

function termOf({ id, name, type, flags = [], default: initial }: Field, { place, language }: Scope): Element {
  const parts: Element[] = [];
  if (name) parts.push(added('code', { class: 'zp-api-name' }, place, [text(name, place)]));
  if (type?.length) parts.push(added('code', { class: 'zp-api-type' }, place, codeNodes(type, language, place)));
  if (initial !== undefined)
    parts.push(added('code', { class: 'zp-api-default' }, place, codeNodes([`= ${initial}`], language, place)));
  for (const flag of flags)
    parts.push(added('span', { class: `zp-api-flag zp-api-flag--${flag}` }, place, [label(flag, place)]));
  return added('dt', id === undefined ? {} : { id }, place, spaced(parts, place));
}

async function addFieldDetails(field: Field, scope: Scope): Promise<void> {
  const { page, place, level } = scope;
  const { description, constraints = [], values = [], fields = [], choices } = field;
  const fold = (key: string, count: number): Element => {
    const summary = added('summary', {}, place, [label(key, place), text(` (${count})`, place)]);
    return added('details', { class: 'zp-api-fold' }, place, [{ ...summary, isControl: true }]);
  };
  const codeList = (items: string[]): Node[] =>
    spaced(
      items.map((item) => added('code', {}, place, [text(item, place)])),
      place,
    );

  if (description) await addProse(description, added('div', { class: 'zp-api-text' }, place), level, page);
  if (constraints.length > 0) page.tree.append(added('p', { class: 'zp-api-values' }, place, codeList(constraints)));
  if (values.length > 0) {
    const list = added('p', { class: 'zp-api-values' }, place, codeList(values));
    if (values.length <= MOST_VALUES_SHOWN) {
      list.children.unshift(label('values', place), text(': ', place));
      page.tree.append(list);
    } else await within(fold('values', values.length), page, async () => page.tree.append(list));
  }
  if (fields.length > 0) await within(fold('properties', fields.length), page, () => addFields(fields, scope));
  if (choices) await within(fold(choices.label, choices.options.length), page, () => addFields(choices.options, scope));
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
  return nodes.flatMap((node, index) => (index === 0 ? [node] : [text(' ', place), node]));
}
