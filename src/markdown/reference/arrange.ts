// Decides the headings and the order of symbols, so that the page and its Markdown copy agree on them.
import type { FoundSymbols } from '../../reference/libraries.js';
import type { ReferencePage } from '../../reference/reader.js';
import type { ApiSymbol, NamedPart, Prose, Section, SymbolKind } from '../../reference/symbol.js';
import type { ReferenceRequest } from './request.js';

/** Fewer members than this are seen at a glance. */
const FEWEST_IN_SUMMARY = 4;
/** A module's summary lists these kinds first, and then the rest. */
const KINDS_IN_ORDER: SymbolKind[] = ['class', 'interface', 'enum', 'function', 'exception', 'type', 'module'];
const DEEPEST_HEADING = 6;
/** The start of any block of Markdown but a paragraph. */
const OTHER_BLOCK = /^(?:\s|[>#|<]|[-*+] |[`~:!?/]{3})/;
/** Code spans and links' labels are matched too, because a full stop in one of them ends no sentence. */
const SENTENCE_END = /`[^`]{0,200}`|\[[^\]]{0,200}\]|((?<!\b(?:e\.g|i\.e|vs|etc))[.!?](?=\s)|。)/g;

export interface ShownSymbol {
  symbol: ApiSymbol;
  level: number;
  /** The symbol's heading. A symbol with none has only an anchor. */
  heading?: { owner: string; title: string; isCode: boolean };
  /** The members that a summary lists before the first of them is shown. */
  summary: ApiSymbol[];
  /** The members that are shown with a base class. They are only named, in a group for each base. */
  inherited: { base: NamedPart; members: ApiSymbol[] }[];
  members: ShownSymbol[];
}

/** A list of links to symbols, most of which are shown on other pages. */
export type ShownList = NonNullable<ReferencePage['contents']>[number];

export function arrange(
  found: FoundSymbols,
  request: ReferenceRequest & { level: number },
): (ShownSymbol | ShownList)[] {
  if ('symbol' in found) {
    const { symbol } = found;
    if (request.hidesHeading) return [{ ...shown(symbol, request.level - 1), heading: undefined }];
    return [shown(symbol, request.level, request.showsFullName ? symbol.name : undefined)];
  }
  const { title, subject, symbols = [], contents = [] } = found.page;
  return [...(subject ? [shown(subject, 1, title)] : []), ...contents, ...symbols.map((symbol) => shown(symbol, 2))];
}

function shown(symbol: ApiSymbol, level: number, ownTitle?: string, parent?: ApiSymbol): ShownSymbol {
  const members = symbol.members.filter(({ isListedOnly, inheritedFrom }) => !(isListedOnly && inheritedFrom));
  const inFull = members.filter(({ isListedOnly }) => !isListedOnly);
  const summary = needsSummary(symbol, inFull) ? members : members.filter(({ isListedOnly }) => isListedOnly);
  const title = ownTitle ?? titleOf(symbol);
  // A reader who lands on a method in a long page must see whose it is.
  const hasOwner = parent && parent.kind !== 'module' && symbol.name === `${parent.name}.${title}`;
  return {
    symbol,
    level: Math.min(level, DEEPEST_HEADING),
    heading: { owner: hasOwner ? `${titleOf(parent)}.` : '', title, isCode: isCodeTitle(symbol, title) },
    summary: symbol.kind === 'module' ? summary.toSorted(byKindAndName) : summary,
    inherited: inheritedBy(symbol),
    members: inFull.map((member) => shown(member, level + 1, undefined, symbol)),
  };
}

function byKindAndName(a: ApiSymbol, b: ApiSymbol): number {
  return rankOf(a) - rankOf(b) || titleOf(a).localeCompare(titleOf(b), 'en');
}

function rankOf({ kind }: ApiSymbol): number {
  return KINDS_IN_ORDER.includes(kind) ? KINDS_IN_ORDER.indexOf(kind) : KINDS_IN_ORDER.length;
}

function inheritedBy({ members }: ApiSymbol): ShownSymbol['inherited'] {
  const groups = new Map<string, ShownSymbol['inherited'][number]>();
  for (const member of members) {
    const base = member.isListedOnly ? member.inheritedFrom : undefined;
    if (!base) continue;
    const group = groups.get(base.name) ?? { base, members: [] };
    group.members.push(member);
    groups.set(base.name, group);
  }
  return [...groups.values()];
}

/** An enum's members are each as short as their line in a summary would be. */
function needsSummary({ kind }: ApiSymbol, inFull: ApiSymbol[]): boolean {
  return kind !== 'enum' && inFull.length >= FEWEST_IN_SUMMARY;
}

export function titleOf({ title, name, language }: ApiSymbol): string {
  return title ?? (language === 'openapi' ? name : name.slice(name.lastIndexOf('.') + 1) || name);
}

export function isCodeTitle({ language, name }: ApiSymbol, title: string): boolean {
  return language !== 'openapi' && (name === title || name.endsWith(`.${title}`) || !/\s/.test(title));
}

/** Python's ids are mkdocstrings', which is the whole name. */
export function idOf({ name, aliases, language }: ApiSymbol): string {
  const source = language === 'openapi' && /\s/.test(name) ? (aliases[0] ?? name) : name;
  return source.replace(/[^\p{L}\p{N}_.$-]+/gu, '-').replace(/^-|-$/g, '') || 'symbol';
}

/** The first sentence of a symbol's own text, on one line. A text that is only a heading gives its words. */
export function firstSentence({ sections, signatures }: ApiSymbol): Prose | undefined {
  const isPlainText = (section: Section): boolean => section.kind === 'text' && !section.label && !section.title;
  const first = [...sections, ...signatures.flatMap((signature) => signature.sections ?? [])].find(isPlainText);
  if (first?.kind !== 'text') return undefined;
  const paragraphs = first.text.markdown
    .trim()
    .replace(/^#+ .*\n/, '$&\n')
    .split(/\n\s*\n/, 4);
  const paragraph =
    paragraphs.find((text) => !OTHER_BLOCK.test(text)) ?? /^#+ (.*)/.exec(paragraphs[0] ?? '')?.[1] ?? '';
  const [text = ''] = paragraph.split(/\n(?=[>#|]|[-*+] |[`~]{3})/, 1);
  const end = [...text.matchAll(SENTENCE_END)].find((match) => match[1] !== undefined);
  const markdown = end ? text.slice(0, end.index + 1) : text;
  return markdown ? { ...first.text, markdown: markdown.replace(/\s*\n\s*/g, ' ') } : undefined;
}
