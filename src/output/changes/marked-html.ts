// Writes two versions of a block as one, with the words, cells and lines that differ in `del` and `ins`.
import { escapeHtml } from '../../core/escape.js';
import { isSame, pairBlocks, runsOf, stretchesOf, type Pair, type Run } from './pairing.js';
import { endTag, isBlock, shownElement, startTag, type ShownElement, type ShownNode } from './shown-nodes.js';

type Mark = 'del' | 'ins';

/** A word, a space or something that is only shown whole, with the inline elements around it. */
interface Piece {
  content: ShownNode;
  within: ShownElement[];
}

/** Scripts without spaces are compared a character at a time. */
const WORD =
  /[\p{Ideographic}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{Ideographic}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}_])+|[ \t]+|[^]/gu;
const SHOWN_WHOLE = /^(?:img|math|svg|br|input|wbr)$/;
/** A tag for the text that stands between the blocks of an element. It is not written. */
const LOOSE_TEXT = 'zp-text';
const BLOCK_CLASSES = { del: 'zp-removed', ins: 'zp-added' };

/** How a long stretch that is the same on both sides is cut short, so that the change near it can be found. */
interface Gap {
  /** How many items stay at each end. */
  kept: number;
  write(items: string[]): string;
}

const GAPS: Partial<Record<string, Gap>> = {
  section: { kept: 1, write: (items) => fold(`${items.length} unchanged blocks`, items.join('')) },
  ul: { kept: 3, write: ({ length }) => `<li class="zp-gap">${length} unchanged items</li>` },
  dl: { kept: 2, write: ({ length }) => `<div class="zp-gap">${length} unchanged entries</div>` },
  tbody: { kept: 3, write: ({ length }) => `<tr><td class="zp-gap" colspan="100">${length} unchanged rows</td></tr>` },
};
const GAP_IN_CODE: Gap = {
  kept: 5,
  write: ({ length }) => `<span class="zp-line zp-gap">${length} unchanged lines</span>`,
};
const SHORTEST_GAP = 3;

/** `writeImage` is told whether the picture is part of the change. */
export class MarkedHtml {
  constructor(private readonly writeImage: (image: ShownElement, isChanged: boolean) => string) {}

  pair({ before, now }: Pair<ShownElement>): string {
    if (before && now) return before.key === now.key ? this.whole(now) : this.edited(before, now);
    const [block, mark] = now ? ([now, 'ins'] as const) : ([before as ShownElement, 'del'] as const);
    return this.whole(withClass(block, BLOCK_CLASSES[mark]), mark);
  }

  /** A node that is on one side only, or the same on both. */
  whole(node: ShownNode, mark?: Mark): string {
    if (typeof node === 'string') return escapeHtml(node);
    if (node.tag === 'img') return this.writeImage(node, mark !== undefined);
    if (!mark || !isContainer(node)) return wrap(node, node.children.map((child) => this.whole(child, mark)).join(''));
    if (node.children.some(isBlock))
      return wrap(
        node,
        blocksIn(node)
          .map((block) => this.whole(block, mark))
          .join(''),
      );
    const inner = node.children.map((child) => this.whole(child, mark)).join('');
    // The theme styles code as a `pre`'s own child, so the mark goes around the two.
    if (node.tag === 'pre') return `<${mark} class="zp-whole-block">${wrap(node, inner)}</${mark}>`;
    // The same holds for the parts of a term, so each has the mark inside it.
    if (node.tag === 'dt') return wrap(node, node.children.map((child) => this.markedWithin(child, mark)).join(''));
    return wrap(node, inner && `<${mark}>${inner}</${mark}>`);
  }

  private markedWithin(node: ShownNode, mark: Mark): string {
    const marked = (nodes: ShownNode[]): string =>
      `<${mark}>${nodes.map((each) => this.whole(each, mark)).join('')}</${mark}>`;
    return typeof node === 'string' || SHOWN_WHOLE.test(node.tag) ? marked([node]) : wrap(node, marked(node.children));
  }

  private edited(before: ShownElement, now: ShownElement): string {
    if (now.tag === 'pre') return wrap(now, `<code>${this.lines(before, now)}</code>`);
    if (![before, now].some(({ children }) => children.some(isBlock)))
      return wrap(now, this.words(piecesOf(before.children), piecesOf(now.children)));
    const [earlier, later] = [blocksIn(before), blocksIn(now)];
    // A cell stays in its column, however much its words have changed.
    const isSameRow = now.tag === 'tr' && earlier.length === later.length;
    const pairs = isSameRow
      ? later.map((cell, index) => ({ before: earlier[index], now: cell }))
      : pairBlocks(earlier, later);
    const opened = now.tag === 'details' ? { ...now, attributes: { ...now.attributes, open: '' } } : now;
    const stretches = stretchesOf(pairs).map((stretch) => {
      const blocks = stretch.map((pair) => this.pair(pair));
      const gap = isSame(stretch[0]) ? GAPS[now.tag] : undefined;
      return (gap ? shortened(blocks, gap) : blocks).join('');
    });
    return wrap(opened, stretches.join(''));
  }

  private words(before: Piece[], now: Piece[]): string {
    return joinOverSpaces(runsOf(before, now, keyOfPiece))
      .map((run) => {
        if (run.isSame) return this.pieces(run.now);
        // Where only a link's address has changed, the words alone would look the same on both sides.
        const showsAddresses = plainOf(run.before) === plainOf(run.now);
        const side = (pieces: Piece[], mark: Mark): string =>
          pieces.length === 0 ? '' : `<${mark}>${this.pieces(pieces, mark, showsAddresses)}</${mark}>`;
        return side(run.before, 'del') + side(run.now, 'ins');
      })
      .join('');
  }

  private lines(before: ShownElement, now: ShownElement): string {
    const line = (html: string, mark?: 'added' | 'removed'): string =>
      `<span class="zp-line${mark ? ` zp-line--${mark}` : ''}">${html}</span>`;
    const marked = (lines: Piece[][], others: Piece[][], mark: Mark): string[] =>
      lines.map((pieces, index) => {
        const other = lines.length === others.length ? others[index] : undefined;
        const runs = other ? runsOf(other, pieces, plainOfPiece) : [{ before: [], now: pieces, isSame: false }];
        const html = joinOverSpaces(runs).map(({ now: own, isSame: isKept }) =>
          isKept || own.length === 0
            ? this.pieces(own)
            : `<${mark}${other ? '' : ' class="zp-whole"'}>${this.pieces(own)}</${mark}>`,
        );
        return line(html.join(''), mark === 'ins' ? 'added' : 'removed');
      });
    return runsOf(linesOf(before), linesOf(now), plainOf)
      .flatMap((run) =>
        run.isSame
          ? shortened(
              run.now.map((pieces) => line(this.pieces(pieces))),
              GAP_IN_CODE,
            )
          : [...marked(run.before, run.now, 'del'), ...marked(run.now, run.before, 'ins')],
      )
      .join('\n');
  }

  /** Opens and closes the inline elements as the pieces need them, so that any run of pieces is balanced. */
  private pieces(pieces: Piece[], mark?: Mark, showsAddresses = false): string {
    const open: ShownElement[] = [];
    let html = '';
    const closeTo = (depth: number): void => {
      for (const element of open.splice(depth).reverse()) {
        const { title } = element.attributes;
        html +=
          endTag(element) +
          (showsAddresses && element.tag === 'a' && title ? ` <small>(${escapeHtml(title)})</small>` : '');
      }
    };
    for (const { content, within } of pieces) {
      const differsAt = open.findIndex((element, depth) => element !== within[depth]);
      if (differsAt !== -1) closeTo(differsAt);
      for (const element of within.slice(open.length)) html += startTag(element);
      open.push(...within.slice(open.length));
      html += this.whole(content, mark);
    }
    closeTo(0);
    return html;
  }
}

export function fold(summary: string, html: string): string {
  return `<details class="zp-unchanged"><summary>${escapeHtml(summary)}</summary>${html}</details>`;
}

function shortened(items: string[], gap: Gap): string[] {
  const middle = items.slice(gap.kept, -gap.kept);
  if (middle.length < SHORTEST_GAP) return items;
  return [...items.slice(0, gap.kept), gap.write(middle), ...items.slice(-gap.kept)];
}

function isContainer(element: ShownElement): boolean {
  return element.tag === LOOSE_TEXT || isBlock(element);
}

function wrap(element: ShownElement, inner: string): string {
  return element.tag === LOOSE_TEXT ? inner : startTag(element) + inner + endTag(element);
}

function withClass(element: ShownElement, name: string): ShownElement {
  const { attributes } = element;
  return { ...element, attributes: { ...attributes, class: attributes.class ? `${attributes.class} ${name}` : name } };
}

/** An element's children, with each stretch of text between blocks made a block too. */
function blocksIn({ children }: ShownElement): ShownElement[] {
  const groups: (ShownElement | ShownNode[])[] = [];
  for (const child of children) {
    const last = groups.at(-1);
    if (isBlock(child)) groups.push(child);
    else if (Array.isArray(last)) last.push(child);
    else groups.push([child]);
  }
  return groups.map((group) => (Array.isArray(group) ? shownElement(LOOSE_TEXT, {}, group) : group));
}

function piecesOf(nodes: ShownNode[], within: ShownElement[] = []): Piece[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return (node.match(WORD) ?? []).map((content) => ({ content, within }));
    return SHOWN_WHOLE.test(node.tag) ? { content: node, within } : piecesOf(node.children, [...within, node]);
  });
}

/** The report marks lines itself, so a block's own marks and numbers are left out. */
function linesOf({ children }: ShownElement): Piece[][] {
  const lines: Piece[][] = [[]];
  const isKept = ({ tag, attributes }: ShownElement): boolean =>
    tag !== 'code' && !attributes.class?.includes('zp-line');
  for (const { content, within } of piecesOf(children)) {
    if (content === '\n') lines.push([]);
    else lines.at(-1)?.push({ content, within: within.filter(isKept) });
  }
  return lines;
}

function plainOfPiece({ content }: Piece): string {
  return typeof content === 'string' ? content : content.key;
}

function plainOf(pieces: Piece[]): string {
  return pieces.map(plainOfPiece).join('');
}

/** A `span` only keeps a word whole or colours it, so it makes no word different. */
function keyOfPiece(piece: Piece): string {
  return (
    piece.within.map((element) => (element.tag === 'span' ? '' : startTag(element))).join('') + plainOfPiece(piece)
  );
}

/** A rewritten phrase reads as one change, and not as one for each word with the spaces kept between them. */
function joinOverSpaces(runs: Run<Piece>[]): Run<Piece>[] {
  const joined: Run<Piece>[] = [];
  runs.forEach((run, index) => {
    const last = joined.at(-1);
    const isBridge = run.isSame && index > 0 && index < runs.length - 1 && plainOf(run.now).trim() === '';
    if (!last || last.isSame || (run.isSame && !isBridge)) joined.push({ ...run });
    else Object.assign(last, { before: last.before.concat(run.before), now: last.now.concat(run.now) });
  });
  return joined;
}
