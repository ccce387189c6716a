import type { StateInline, Token } from 'markdown-it';
import { parseAttributeList } from '../../../markdown/attribute-list.js';
import { addAttributes } from '../../../markdown/html/safe-attributes.js';
import { lineStartingWith } from '../../../markdown/lines.js';
import { pageOf, type PageState } from '../../../markdown/page-state.js';
import { INTERRUPTS, stateOf, type BlockRule, type Plugin } from '../../../markdown/plugin.js';
import { pushToken } from '../../../markdown/tokens.js';
import { added, headingLevel, isBlank, text, type Attributes, type Element } from '../../../markdown/tree/nodes.js';
import { plainText } from '../../../markdown/tree/plain-text.js';
import type { Settings } from '../settings.js';
import { makeCallout } from './callouts.js';
import { kramdownId } from './heading-ids.js';

const LIST = /^\{:(?![:/])((?:\\.|"[^"\n]*"|[^}\\\n])*)\}/;
const DEFINITION = /^(\w[\w-]*):(.*)/;
const MAX_LIST_LENGTH = 1000;

/** A list that waits for its block, which is whole only when the page is. */
interface Waiting {
  list: string;
  parent: Element;
  /** Where among the parent's children it stood. */
  index: number;
  followsBlock: boolean;
}

const stateFor = stateOf(() => ({ waiting: [] as Waiting[], definitions: new Map<string, string>() }));

/** `{: .class #id key="value"}` on the line before or after a block, or right after a span. */
export function attributeLists(settings: Settings): Plugin {
  return {
    syntax(md) {
      md.block.ruler.before('table', 'kramdown_attributes', blockList, INTERRUPTS);
      md.inline.ruler.after('text', 'kramdown_attributes', spanList);
    },
    tokens: {
      kramdown_block_list({ content, meta }, page) {
        const parent = page.tree.current;
        const followsBlock = meta?.followsBlock === true;
        stateFor(page).waiting.push({ list: content, parent, index: parent.children.length, followsBlock });
      },
      kramdown_span_list: applyToSpan,
    },
    async finish(page) {
      for (const waiting of stateFor(page).waiting) await applyToBlock(waiting, page, settings);
    },
  };
}

const blockList: BlockRule = (state, line, _endLine, silent) => {
  const text = lineStartingWith(state, line, '{:')?.replace(/\}\s*\{:(?![:/])/g, ' ');
  const [written, list = ''] = LIST.exec(text?.slice(0, MAX_LIST_LENGTH) ?? '') ?? [];
  if (written === undefined || written !== text) return false;
  if (silent) return true;
  const [, name, definition = ''] = DEFINITION.exec(list) ?? [];
  const previous = state.tokens.at(-1);
  const isAfterList = previous?.type === 'kramdown_block_list';
  const isAfterBlock =
    previous !== undefined && previous.nesting !== 1 && (!isAfterList || previous.meta?.followsBlock === true);
  if (name) stateFor(pageOf(state)).definitions.set(name, definition);
  else
    pushToken(state, 'kramdown_block_list', line, list).meta = {
      followsBlock: isAfterBlock && !state.isEmpty(line - 1),
    };
  state.line = line + 1;
  return true;
};

function spanList(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  const match = src.startsWith('{:', pos) && LIST.exec(src.slice(pos, Math.min(state.posMax, pos + MAX_LIST_LENGTH)));
  // After a space, `{:ok, value}` is more likely code than a list.
  if (!match || (state.pending !== '' && !/^\s*(?:[.#]|[\w-]+=)/.test(match[1] ?? ''))) return false;
  if (!silent) state.push('kramdown_span_list', '', 0).content = match[1] ?? '';
  state.pos += match[0].length;
  return true;
}

function applyToSpan({ content }: Token, page: PageState): undefined {
  const { current } = page.tree;
  const last = current.children.at(-1);
  if (last?.type === 'element') apply(attributesOf(content, page), last, page);
  else if (current !== page.tree.root && (!last || headingLevel(current)))
    apply(attributesOf(content, page), current, page);
  if (last?.type === 'text' && headingLevel(current)) last.text = last.text.trimEnd();
}

async function applyToBlock(
  { list, parent, index, followsBlock }: Waiting,
  page: PageState,
  settings: Settings,
): Promise<void> {
  const step = followsBlock ? -1 : 1;
  let at = followsBlock ? index - 1 : index;
  for (let node = parent.children[at]; node && isBlank(node); node = parent.children[at]) at += step;
  const sibling = parent.children[at];
  // In a tight list, a paragraph has no element of its own.
  const block = sibling?.type === 'element' && !/^(?:a|code|em|strong)$/.test(sibling.tag) ? sibling : undefined;
  const attributes = attributesOf(list, page);
  if (!block) return parent.tag === 'li' ? apply(attributes, parent, page) : undefined;
  if (/(?:^|\s)toc(?:\s|$)/.test(list) && /^[ou]l$/.test(block.tag)) return removeContents(parent, at);
  const callout = await makeCallout(block, attributes.class?.split(' ') ?? [], page, settings);
  if (callout) {
    parent.children[at] = callout;
    delete attributes.class;
  }
  apply(attributes, callout ?? block, page);
}

function attributesOf(list: string, page: PageState): Attributes {
  const { definitions } = stateFor(page);
  const words = list.replace(/\\([_}])/g, '$1').match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  // A bare word names a definition, and `.a.b#c` is three attributes.
  const spaced = words.map((word) =>
    /^[.#]/.test(word) ? word.replace(/[.#]/g, ' $&') : word.includes('=') ? word : definitions.get(word),
  );
  return parseAttributeList(spaced.join(' '));
}

function apply(attributes: Attributes, element: Element, page: PageState): void {
  const classes = attributes.class?.split(' ') ?? [];
  if (element.tag === 'a' && classes.some((name) => /^(?:btn|button)$/.test(name))) {
    attributes.class += classes.some((name) => /^btn--?primary$/.test(name))
      ? ' zp-button zp-button--primary'
      : ' zp-button';
  } else if (classes.includes('label')) attributes.class += ' zp-badge';
  addAttributes(element, attributes, page);
}

/** Removes the list that `{:toc}` marks, and what only introduced it: the theme gives every page its contents. */
function removeContents(parent: Element, index: number): void {
  const { children, place } = parent;
  children[index] = text('', place);
  const rest = children.filter((node) => !isBlank(node));
  if (parent.tag === 'details' && rest.every((node) => node.type === 'element' && node.tag === 'summary')) {
    return void Object.assign(parent, added('span', {}, place));
  }
  const before = children.slice(0, index).findLast((node) => !isBlank(node));
  if (before?.type !== 'element' || headingLevel(before) < 2) return;
  const words = plainText(before);
  if (!/\bno_toc\b/.test(before.attributes.class ?? '') && !/\bcontents?$|^toc$/i.test(words)) return;
  // Links to the heading still land.
  Object.assign(before, added('span', { id: before.attributes.id ?? kramdownId(words) }, before.place));
}
