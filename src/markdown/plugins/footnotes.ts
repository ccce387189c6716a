import type { StateBlock, StateInline, Token } from 'markdown-it';
import footnoteSyntax from 'markdown-it-footnote';
import { replaceInCopy } from '../includes/hidden-text.js';
import { lineStart } from '../lines.js';
import { pageOf, type PageState } from '../page-state.js';
import { hasFeature, stateOf, type Plugin } from '../plugin.js';
import { addTokens } from '../tokens.js';
import { added, text, type Element } from '../tree/nodes.js';

interface Footnote {
  label: string;
  tokens: Token[];
  /** 0 until it is referred to. */
  number: number;
  references: number;
}

/** A definition goes on in the lines right below it, and in indented ones. */
const DEFINITION = /\[\^([^\]\s]+)\]:.*(?:\n\s*\n(?: {4}|\t).*|\n(?![ \t]*(?:\[\^|#|\n)).+)*/y;

const footnotesOf = stateOf(() => ({
  /** By label, and then by the file that defines it: a page and its include may both have a `[^1]`. */
  byLabel: new Map<string, Map<string, Footnote>>(),
  used: [] as Footnote[],
  usedInHiddenText: new Set<Footnote>(),
  /** Each definition as it was typed, by its label. */
  definitions: new Map<string, string>(),
}));

/** The library reads the definitions. References are GitHub's: in any case, and never `^[inline]`. */
export const footnotes: Plugin = {
  syntax(md) {
    md.use(footnoteSyntax).disable('footnote_inline');
    md.block.ruler.before('footnote_def', 'footnote_text', noteDefinition);
    md.inline.ruler.at('footnote_ref', reference);
  },

  blocks(tokens, page) {
    if (!page.env.footnotes) return tokens;
    const { byLabel } = footnotesOf(page);
    const body: Token[] = [];
    const targets = [body];
    for (const token of tokens) {
      if (token.type === 'footnote_reference_open') {
        const footnote: Footnote = { label: String(token.meta?.label), tokens: [], number: 0, references: 0 };
        const label = footnote.label.toLowerCase();
        const byFile = byLabel.get(label) ?? new Map<string, Footnote>();
        const { file } = token.place;
        if (!byFile.has(file)) byLabel.set(label, byFile.set(file, footnote));
        targets.push(footnote.tokens);
      } else if (token.type === 'footnote_reference_close') targets.pop();
      else targets.at(-1)?.push(token);
    }
    return body;
  },

  tokens: {
    footnote_ref({ meta, place }, page) {
      const footnote = meta?.footnote as Footnote;
      if (page.tree.isHidden) return void footnotesOf(page).usedInHiddenText.add(footnote);
      footnote.number ||= footnotesOf(page).used.push(footnote);
      const attributes = { href: `#zp-fn-${footnote.number}`, id: referenceId(footnote, ++footnote.references) };
      const isInLink = page.tree.find(({ tag }) => tag === 'a');
      const number = text(String(footnote.number), place);
      const link = isInLink
        ? added('span', { id: attributes.id }, place, [number])
        : added('a', attributes, place, [number]);
      page.tree.append({ ...added('sup', { class: 'zp-footnote-ref' }, place, [link]), isControl: true });
    },
  },

  finish: (page) => (page.env.footnotes ? finishFootnotes(page) : undefined),
};

async function finishFootnotes(page: PageState): Promise<void> {
  const { used, usedInHiddenText, definitions } = footnotesOf(page);
  if (used.length > 0) await addList(page);
  // A footnote that only hidden text refers to is hidden too.
  for (const { number, label } of usedInHiddenText) if (number === 0) replaceInCopy(definitions.get(label) ?? '', page);
}

/** It only looks, and leaves the reading to the library's rule. */
function noteDefinition(state: StateBlock, line: number): boolean {
  DEFINITION.lastIndex = lineStart(state, line);
  const [written, label = ''] = DEFINITION.exec(state.src) ?? [];
  if (written) footnotesOf(pageOf(state)).definitions.set(label, written);
  return false;
}

function reference(state: StateInline, silent: boolean): boolean {
  if (!state.src.startsWith('[^', state.pos)) return false;
  const [whole, label = ''] = /^\[\^([^\s[\]]+)\]/.exec(state.src.slice(state.pos, state.posMax)) ?? [];
  const page = pageOf(state);
  const byFile = footnotesOf(page).byLabel.get(label.toLowerCase());
  const footnote = byFile?.get(page.start.file) ?? byFile?.values().next().value;
  if (!whole || !footnote) return false;
  if (!silent) state.push('footnote_ref', '', 0).meta = { footnote };
  state.pos += whole.length;
  return true;
}

function referenceId({ number }: Footnote, count: number): string {
  return count === 1 ? `zp-fnref-${number}` : `zp-fnref-${number}-${count}`;
}

async function addList(page: PageState): Promise<void> {
  const { tree } = page;
  const { place } = tree.root;
  const items = new Map<Footnote, Element>();
  tree.closeAll();
  // A footnote may refer to another, so this list grows while it is read.
  for (const footnote of footnotesOf(page).used) {
    const item = added('li', { id: `zp-fn-${footnote.number}` }, place);
    items.set(footnote, item);
    tree.enter(item);
    await addTokens(footnote.tokens, page);
    tree.closeAll();
  }
  for (const [footnote, item] of items) {
    const last = item.children.at(-1);
    const { children } = last?.type === 'element' && last.tag === 'p' ? last : item;
    // Links from other pages name a footnote by its label.
    if (hasFeature(page.options, 'named-footnotes'))
      children.unshift(added('span', { id: `fn:${footnote.label}` }, place));
    for (let count = 1; count <= footnote.references; count++) {
      const attributes = { class: 'zp-footnote-back', href: `#${referenceId(footnote, count)}` };
      const back = added('a', attributes, place, [text('↩\ufe0e', place)]);
      children.push(text(' ', place), { ...back, label: 'content.footnote_back', isControl: true });
    }
  }
  tree.append(added('section', { class: 'zp-footnotes' }, place, [added('ol', {}, place, [...items.values()])]));
}
