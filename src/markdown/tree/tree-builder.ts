import { LIMITS } from '../../core/limits.js';
import { isBlank, type Element, type Node } from './nodes.js';
import { BLOCK_TAGS, setOf, TABLE_PARTS, VOID_TAGS } from './tags.js';

interface Frame {
  element: Element;
  /** How many of the open elements, down to this one, are raw HTML. */
  rawDepth: number;
  /** Its end was met inside a Markdown block, so it closes when that block does. */
  isEnding: boolean;
  /** It stays open when the block in which it started ends. */
  outlastsBlocks?: boolean;
}

/** A level of Markdown is at most three elements. Only emphasis nests deeper, and it loses no text by stopping. */
const MAX_DEPTH = 5 * LIMITS.nesting;
const SMALL_LIST = 16;
const LEAF_BLOCKS = setOf('p h1 h2 h3 h4 h5 h6');

/** A start tag closes the nearest open element in `ends`, unless one in `unlessInside` is nearer. */
interface ImpliedEnd {
  ends: ReadonlySet<string>;
  unlessInside: ReadonlySet<string>;
}

const CELLS = 'caption td th';
const HEADINGS = 'h1 h2 h3 h4 h5 h6';

/** Makes one balanced tree from Markdown's elements and from raw tags, which may open and close anywhere. */
export class TreeBuilder {
  readonly root: Element;
  private readonly frames: Frame[] = [];
  private readonly onAppend: (node: Node) => void;

  constructor(root: Element, onAppend: (node: Node) => void) {
    this.onAppend = onAppend;
    this.root = root;
  }

  get current(): Element {
    return this.frames.at(-1)?.element ?? this.root;
  }

  get rawDepth(): number {
    return this.frames.at(-1)?.rawDepth ?? 0;
  }

  /** Whether what is added now is in no tree. */
  get isHidden(): boolean {
    return this.find((open) => open.origin === 'raw' && open.isControl === true) !== undefined;
  }

  append(node: Node): void {
    this.onAppend(node);
    if (node.type === 'element' && (node.origin === 'raw' || this.rawDepth > 0)) this.closeImplied(node.tag);
    this.current.children.push(node);
  }

  open(element: Element): void {
    if (this.frames.length >= MAX_DEPTH) return;
    this.append(element);
    if (!VOID_TAGS.has(element.tag)) this.enter(element);
  }

  /** Goes on inside an element that is already in the tree. */
  enter(element: Element): void {
    this.frames.push({ element, rawDepth: this.rawDepth + (element.origin === 'raw' ? 1 : 0), isEnding: false });
  }

  /** Goes on inside an element that stays out of the tree, until it is closed. */
  enterHidden(element: Element, outlastsBlocks = false): void {
    if (this.frames.length >= 2 * MAX_DEPTH) return;
    const hidden: Element = { ...element, origin: 'raw', isControl: true };
    this.frames.push({ element: hidden, rawDepth: this.rawDepth + 1, isEnding: false, outlastsBlocks });
  }

  /** Makes way for a block that starts in a paragraph. If nothing came before the block, the paragraph goes. */
  leaveParagraph(): void {
    const paragraph = this.find(({ tag }) => tag === 'p');
    if (!paragraph || this.isHidden) return;
    this.close(paragraph);
    const { children } = this.current;
    if (children.at(-1) === paragraph && paragraph.children.every(isBlank)) children.pop();
  }

  /** Closes `element` and all that was left open in it. Does nothing if it is closed already. */
  close(element: Element): void {
    const index = this.indexOf(element);
    if (index !== -1) this.closeFrom(index);
  }

  closeAll(): void {
    this.frames.length = 0;
  }

  /** Like `close`, but lets any list, quote or table that is open in `element` finish first. */
  end(element: Element): void {
    const index = this.indexOf(element);
    const frame = this.frames[index];
    if (!frame) return;
    if (this.frames.slice(index + 1).some(isMarkdownContainer)) frame.isEnding = true;
    else this.closeFrom(index);
  }

  /** The nearest open element that passes `test`. */
  find(test: (element: Element) => boolean): Element | undefined {
    return this.frames.findLast((frame) => !frame.isEnding && test(frame.element))?.element;
  }

  private indexOf(element: Element): number {
    let index = this.frames.length - 1;
    while (index >= 0 && this.frames[index]?.element !== element) index--;
    return index;
  }

  private closeFrom(index: number): void {
    const lasting = this.lastingFrameAbove(index);
    while (this.frames.length > index) {
      const element = this.frames.pop()?.element;
      // A copy has no spare room, which would otherwise be most of the tree's size.
      if (element && element.children.length < SMALL_LIST) element.children = element.children.slice();
    }
    // An element whose end was put off closes with the block that held it up.
    for (let at = index - 1; at >= 0; at--) {
      const frame = this.frames[at];
      if (frame?.isEnding) this.frames.length = at;
      else if (frame?.element.origin !== 'raw') break;
    }
    if (lasting) this.frames.push(lasting);
  }

  private lastingFrameAbove(index: number): Frame | undefined {
    if (index === this.frames.length - 1) return undefined;
    return this.frames.slice(index + 1).find((frame) => frame.outlastsBlocks && !frame.isEnding);
  }

  private closeImplied(tag: string): void {
    for (const { ends, unlessInside } of IMPLIED_ENDS.get(tag) ?? []) {
      const nearest = this.frames.findLast(({ element }) => ends.has(element.tag) || unlessInside.has(element.tag));
      if (nearest && ends.has(nearest.element.tag)) this.close(nearest.element);
    }
  }
}

function isMarkdownContainer({ element: { origin, tag } }: Frame): boolean {
  return origin === 'markdown' && !LEAF_BLOCKS.has(tag) && (BLOCK_TAGS.has(tag) || TABLE_PARTS.has(tag));
}

function rule(ends: string, unlessInside: string): ImpliedEnd {
  return { ends: setOf(ends), unlessInside: setOf(unlessInside) };
}

const PARAGRAPH = rule('p', `${CELLS} button object template foreignobject`);
const RULES: [tags: string, end: ImpliedEnd][] = [
  ['li', rule('li', `${CELLS} ul ol menu`)],
  ['dd dt', rule('dd dt', `${CELLS} dl`)],
  [HEADINGS, rule(HEADINGS, CELLS)],
  ['a', rule('a', CELLS)],
  ['button', rule('button', CELLS)],
  ['rp rt', rule('rp rt', 'ruby')],
  ['option optgroup', rule('option', 'select datalist')],
  ['table', rule('table', CELLS)],
  [[...TABLE_PARTS].join(' '), rule(CELLS, 'table')],
  ['caption colgroup tbody td tfoot th thead tr', rule('colgroup', 'table')],
  ['caption col colgroup tbody tfoot thead tr', rule('tr', 'table')],
  ['caption col colgroup tbody tfoot thead', rule('tbody tfoot thead', 'table')],
  [[...BLOCK_TAGS].join(' '), PARAGRAPH],
];

/**
 * The elements that a browser closes by itself when it meets a start tag. Unless the tree closes them too, their
 * end tags are left over, and would close the layout's elements instead.
 */
const IMPLIED_ENDS = new Map<string, ImpliedEnd[]>();
for (const [tags, end] of RULES) {
  for (const tag of setOf(tags)) IMPLIED_ENDS.set(tag, [...(IMPLIED_ENDS.get(tag) ?? []), end]);
}
