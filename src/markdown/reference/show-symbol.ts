// One symbol as elements of the page: its heading, signatures, text and members. Every language is shown this way.
import { escapeHtml } from '../../core/escape.js';
import type { ApiSymbol, Section, Signature } from '../../reference/symbol.js';
import type { NamedSymbol, SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { added, element, markup, text, type Attributes, type Element, type Node } from '../tree/nodes.js';
import { firstSentence, idOf, isCodeTitle, titleOf, type ShownList, type ShownSymbol } from './arrange.js';
import { codeNodes, codeText, comparableSignature, layOut } from './code.js';
import { addExcerpt, addProse } from './prose.js';
import { addSections, label, within, type Scope } from './show-sections.js';

/** More inherited names than this are folded. */
const MOST_INHERITED_SHOWN = 16;

const MOST_LINES_OF_OVERLOADS = 24;

export async function addSymbol(shown: ShownSymbol, page: PageState): Promise<void> {
  const { symbol, level } = shown;
  const place: SourceLine = { file: symbol.source.file, line: symbol.source.line };
  // The parts of an operation that fills a page are that page's outline.
  const scope: Scope = {
    page,
    place,
    level,
    language: symbol.language,
    hasHeadings: level === 1 && symbol.language === 'openapi',
  };
  const classes = `zp-api zp-api--${symbol.kind}${symbol.deprecated ? ' zp-api--deprecated' : ''}`;
  for (const id of symbol.anchors ?? []) page.tree.append(element('span', { id }, place));
  await within(added('section', { class: classes }, place), page, async () => {
    page.tree.append(headOf(shown, place));
    await addDefinition(symbol, scope);
    if (shown.summary.length > 0) await addSummary(shown.summary, scope);
    for (const group of shown.inherited) page.tree.append(inheritedList(group, place));
    for (const member of shown.members) await addSymbol(member, page);
  });
}

/** The signatures, and what is said of them. */
async function addDefinition(symbol: ApiSymbol, scope: Scope): Promise<void> {
  const { signatures, sections } = symbol;
  const { page, place } = scope;
  if (signatures.some((signature) => signature.sections?.length || signature.deprecated)) {
    await addDeprecation(symbol, scope);
    for (const signature of signatures) {
      page.tree.append(signatureOf(signature, symbol, place));
      await addDeprecation(signature, scope);
      await addSections(signature.sections ?? [], scope);
    }
    return addBody(sections, scope);
  }
  const boxes = signatures.map((signature) => signatureOf(signature, symbol, place));
  // Long overloads would push the description off the screen, so all but the first are folded.
  const shown = areLongOverloads(symbol) ? [...boxes.slice(0, 1), foldOf(boxes.slice(1), place)] : boxes;
  for (const box of shown) page.tree.append(box);
  await addDeprecation(symbol, scope);
  return addBody(sections, scope);
}

/** A class's first signature names its bases, and a reader needs the one after it too. */
function areLongOverloads({ signatures, language, kind }: ApiSymbol): boolean {
  if (signatures.length < 2 || kind === 'class' || kind === 'exception') return false;
  // Each box's padding takes about as much room as two lines.
  const heights = signatures.map((signature) => codeText(layOut(signature, language)).split('\n').length + 2);
  return heights.reduce((sum, height) => sum + height) > MOST_LINES_OF_OVERLOADS;
}

function foldOf(overloads: Element[], place: SourceLine): Element {
  const title = added('summary', {}, place, [label('other_signatures', place), text(` (${overloads.length})`, place)]);
  return added('details', { class: 'zp-api-fold' }, place, [{ ...title, isControl: true }, ...overloads]);
}

export async function addList({ title, symbols }: ShownList, place: SourceLine, page: PageState): Promise<void> {
  if (title !== undefined) page.tree.append(added('h2', {}, place, [text(title, place)]));
  await addSummary(symbols, { page, place });
}

function headOf({ symbol, level, heading }: ShownSymbol, place: SourceLine): Element {
  const id = idOf(symbol);
  if (!heading) return { ...element('span', { id }, place), symbol: namedSymbol(symbol, '') };
  const words = [
    ...(heading.owner ? [added('span', { class: 'zp-api-owner' }, place, [text(heading.owner, place)])] : []),
    heading.isCode ? breakableName(heading.title, place) : text(heading.title, place),
  ];
  const name = added(`h${level}`, { id }, place, heading.isCode ? [added('code', {}, place, words)] : words);
  name.symbol = namedSymbol(symbol, heading.title);
  return added('div', { class: 'zp-api-head' }, place, [name, ...factsOf(symbol, place)]);
}

/** On a phone, a long name wraps after a dot and not in the middle of a word. */
function breakableName(name: string, place: SourceLine): Node {
  return name.includes('.') ? markup(escapeHtml(name).replaceAll('.', '.<wbr>'), name) : text(name, place);
}

function namedSymbol(symbol: ApiSymbol, title: string): NamedSymbol {
  const { name, aliases, kind, language } = symbol;
  return { name, aliases, kind, language, title, id: '', signature: comparableSignature(symbol) };
}

/** What stands beside the heading. It is no part of the text that search reads. */
function factsOf({ kind, language, badges = [], inheritedFrom, source }: ApiSymbol, place: SourceLine): Element[] {
  const badge = (word: Node, more = ''): Element => added('span', { class: `zp-api-badge${more}` }, place, [word]);
  const facts: Node[] = badges.map((word) => badge(text(word, place)));
  if (language !== 'openapi') facts.unshift(badge(label(`kind.${kind}`, place), ' zp-api-kind'));
  if (inheritedFrom) {
    const origin = added('code', {}, place, codeNodes([inheritedFrom], language, place));
    facts.push(
      added('span', { class: 'zp-api-inherited' }, place, [label('inherited', place), text(' ', place), origin]),
    );
  }
  if (language !== 'openapi') {
    const lines = (source.lastLine ?? 0) > source.line ? `L${source.line}-L${source.lastLine}` : `L${source.line}`;
    facts.push({ ...added('a', {}, place), sourceLines: lines });
  }
  const spaced = facts.flatMap((fact) => [text(' ', place), fact]);
  return facts.length === 0 ? [] : [{ ...added('div', { class: 'zp-api-facts' }, place, spaced), isControl: true }];
}

function signatureOf(signature: Signature, symbol: ApiSymbol, place: SourceLine): Element {
  const code = layOut(signature, symbol.language);
  const nodes =
    symbol.language === 'openapi'
      ? requestNodes(codeText(code), place)
      : codeNodes(code, symbol.language, place, symbol.name.slice(symbol.name.lastIndexOf('.') + 1));
  return added('pre', { class: 'zp-api-signature' }, place, [added('code', {}, place, nodes)]);
}

/** `POST /ovens`, with the method marked so that the theme can colour it. */
function requestNodes(request: string, place: SourceLine): Node[] {
  const [method = ''] = request.split(' ', 1);
  const marked = added('span', { class: 'zp-api-method', 'data-method': method }, place, [text(method, place)]);
  return [marked, text(request.slice(method.length), place)];
}

async function addDeprecation({ deprecated }: ApiSymbol | Signature, { page, place, level }: Scope): Promise<void> {
  if (!deprecated) return;
  const title = added('p', { class: 'zp-alert__title' }, place, [label('deprecated', place)]);
  const box = added('aside', { class: 'zp-alert zp-alert--warning', role: 'note' }, place, [title]);
  if (deprecated.advice) await addProse(deprecated.advice, box, level, page);
  else page.tree.append(box);
}

/** Samples get a column of their own, which the theme puts beside the text where there is room. */
async function addBody(sections: Section[], scope: Scope): Promise<void> {
  const { page, place } = scope;
  const samples = sections.filter(({ kind }) => kind === 'samples');
  if (samples.length === 0) return addSections(sections, scope);
  const others = sections.filter(({ kind }) => kind !== 'samples');
  await within(added('div', { class: 'zp-api-columns' }, place), page, async () => {
    await within(added('div', { class: 'zp-api-main' }, place), page, () => addSections(others, scope));
    await within(added('div', { class: 'zp-api-samples' }, place), page, () =>
      addSections(samples, { ...scope, hasHeadings: false }),
    );
  });
}

/** Search passes over a summary, so that it finds each member at its own heading. */
async function addSummary(members: ApiSymbol[], { page, place }: Pick<Scope, 'page' | 'place'>): Promise<void> {
  await within({ ...added('dl', { class: 'zp-api-summary' }, place), isControl: true }, page, async () => {
    for (const member of members) {
      await within(added('div', { 'data-kind': member.kind }, place), page, async () => {
        page.tree.append(added('dt', {}, place, [summaryLink(member, place)]));
        const description = added('dd', {}, place);
        const sentence = member.kind === 'operation' ? undefined : firstSentence(member);
        if (member.kind === 'operation')
          description.children.push(added('code', {}, place, requestNodes(member.name, place)));
        if (sentence) await addExcerpt(sentence, description, page);
        else page.tree.append(description);
      });
    }
  });
}

function inheritedList({ base, members }: ShownSymbol['inherited'][number], place: SourceLine): Element {
  const title = [label('inherited', place), text(` ${base.text} (${members.length})`, place)];
  const links = members.flatMap((member) => [summaryLink(member, place), text(' ', place)]);
  const open: Attributes = members.length > MOST_INHERITED_SHOWN ? {} : { open: '' };
  const parts = [added('summary', {}, place, title), added('p', { class: 'zp-api-names' }, place, links)];
  return { ...added('details', { class: 'zp-api-fold', ...open }, place, parts), isControl: true };
}

function summaryLink(member: ApiSymbol, place: SourceLine): Element {
  const title = titleOf(member);
  const words = text(title, place);
  const shown = isCodeTitle(member, title) ? added('code', {}, place, [words]) : words;
  const link = added('a', {}, place, [member.deprecated ? added('s', {}, place, [shown]) : shown]);
  return { ...link, symbolLink: { name: member.name, need: 'optional' } };
}
