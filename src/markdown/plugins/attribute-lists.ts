import type { StateInline, Token } from 'markdown-it';
import { parseAttributeList } from '../attribute-list.js';
import { addAttributes } from '../html/safe-attributes.js';
import { pageOf, type PageState } from '../page-state.js';
import { hasFeature, type Plugin } from '../plugin.js';
import { headingLevel, text, type Element } from '../tree/nodes.js';

const ITEM = String.raw`(?:[#.][^\s{}"'=]+|[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']+)|data-[\w-]+)`;
const WORD = String.raw`[\w-]+`;
/** `{ .class #id key=value }`. A bare word counts only beside one of those, or `{id}` in a URL would vanish. */
const LIST = new RegExp(String.raw`^\{:?\s*((?:${WORD}\s+)*${ITEM}(?:\s+(?:${ITEM}|${WORD}))*)\s*\}`);
/** Python-Markdown's `{: name}`, an attribute with no value. */
const WORDS_ONLY = new RegExp(String.raw`^\{: +(${WORD}(?: +${WORD})*) *\}`);
/** `{ download }`. These words are attributes of HTML that need no value, and are seldom anything else. */
const FLAG = '(?:download|controls|autoplay|loop|muted|playsinline|allowfullscreen)';
const FLAGS_ONLY = new RegExp(String.raw`^\{:? *(${FLAG}(?: +${FLAG})*) *\}`);
const HEADING_ID = /^\{\s*(#[^\s{}#]+(?:\s+\.[\w-]+)*)\s*\}$|^\{\/\*\s*(#[^\s{}]+)\s*\*\/\}$/;
// React's docs end a heading with `{/*id*/}`. With spaces in it, that is a comment.
const BARE_ID = /^\{\/\*([^\s{}*#"'=]+)\*\/\}$/;
const MAX_LIST_LENGTH = 500;

/** Where a list stands in its block's text. One that is not `isGeneral` can only be a heading's id. */
type Position = Record<'isGeneral' | 'isFirst' | 'isLast', boolean>;

/**
 * `{#id}` after a heading, a list right after a link or an image, and `{: .class}` anywhere. With the feature
 * `attribute-lists`, a list after any element.
 */
export const attributeLists: Plugin = {
  syntax(md) {
    md.inline.ruler.push('attributes', list);
  },
  tokens: { attributes: apply },
};

function list(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (silent || src[pos] !== '{' || src[pos - 1] === '{' || src[pos - 1] === '$') return false;
  const rest = src.slice(pos, Math.min(state.posMax, pos + MAX_LIST_LENGTH));
  const followsLink = state.pending === '' && /^(?:link_close|image)$/.test(state.tokens.at(-1)?.type ?? '');
  const isEverywhere = hasFeature(pageOf(state).options, 'attribute-lists');
  const isGeneral = rest[1] === ':' || followsLink || isEverywhere;
  const match =
    (isGeneral && LIST.exec(rest)) ||
    (isEverywhere && WORDS_ONLY.exec(rest)) ||
    (followsLink && FLAGS_ONLY.exec(rest)) ||
    HEADING_ID.exec(rest) ||
    BARE_ID.exec(rest);
  if (!match) return false;
  const end = pos + match[0].length;
  const written = BARE_ID.test(match[0]) ? `#${match[1]}` : (match[1] ?? match[2]);
  const meta = { isGeneral, list: written, isLast: end === src.length, isFirst: pos === 0 };
  Object.assign(state.push('attributes', '', 0), { content: match[0], meta });
  state.pos = end;
  return true;
}

function apply(token: Token, page: PageState): undefined {
  const target = targetOf(token, page);
  if (!target) return void page.tree.append(text(token.content, token.place));
  const attributes = parseAttributeList(String(token.meta?.list).replaceAll('\\_', '_'));
  if (attributes.class) attributes.class = attributes.class.replace(/\bmd-button(?!-)/, 'zp-button');
  addAttributes(target, attributes, page);
}

/** The element just before the list, or else the block that the list ends or starts. */
function targetOf({ meta }: Token, { tree }: PageState): Element | undefined {
  const { isGeneral, isFirst, isLast } = meta as Position;
  const block = tree.current;
  const before = block.children.at(-1);
  const isInHeading = headingLevel(block) > 0;
  if (isInHeading && isLast) return withoutSpaceAtEnd(block);
  if (!isGeneral && !isInHeading) return undefined;

  if (isGeneral && before?.type === 'element' && before.origin !== 'added') return before;
  // An icon that was dropped takes its attributes with it, and an emoji has no element, so they go to a copy.
  const followsEmoji = before?.type === 'text' && /(?:^|\s):[\w+-]+:$/.test(before.text.slice(-60));
  if (before?.type === 'markup' || followsEmoji) return { ...block, attributes: {} };
  if (isFirst) return block.origin === 'added' ? undefined : block;
  if (!isLast || before?.type !== 'text') return undefined;
  const isOnItsOwnLine = before.text.endsWith('\n');
  return isOnItsOwnLine || /^t[dh]$/.test(block.tag) ? withoutSpaceAtEnd(block) : undefined;
}

function withoutSpaceAtEnd(block: Element): Element {
  const last = block.children.at(-1);
  if (last?.type === 'text') last.text = last.text.trimEnd();
  return block;
}
