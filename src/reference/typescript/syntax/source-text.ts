import type { Comment, Node } from '@babel/types';
import { hides, parseComment, tagOf } from './comment.js';
import type { DocComment } from './outline.js';

/** A comment with one of these tags is about the whole file. */
export const FILE_TAGS = ['packagedocumentation', 'module', 'file'];
/** A comment with one of these is not about the code that follows it. */
const DETACHED_TAGS = [...FILE_TAGS, 'license', 'typedef', 'callback', 'import', 'overload'];

const LONGEST_VALUE = 80;

/** A stretch of the text, and what is shown in its place. */
export interface Cut {
  start: number;
  end: number;
  shown: string;
}

/** A parsed file's text: the comment of each node, and each node as it was written. */
export class SourceText {
  /** Every doc comment, in order. */
  readonly docComments: DocComment[] = [];
  /** The doc comments before each token, by the token's offset. */
  private readonly leading = new Map<number, DocComment[]>();

  constructor(
    private readonly text: string,
    private readonly comments: Comment[],
  ) {
    const space = /\s*/y;
    let run: DocComment[] = [];
    for (const [index, comment] of comments.entries()) {
      const line = comment.loc?.start.line ?? 1;
      if (comment.type === 'CommentBlock' && /^\*(?!\*\*)/.test(comment.value)) {
        const parsed = parseComment(comment.value, line);
        this.docComments.push(parsed);
        run.push(parsed);
      } else if (/^\s*@internal\b/.test(comment.value)) {
        // The compiler's `stripInternal` honours the tag in any comment.
        run.push({ line, text: '', tags: [{ tag: 'internal', line, text: '' }] });
      }
      space.lastIndex = comment.end ?? 0;
      space.test(text);
      if (comments[index + 1]?.start === space.lastIndex) continue;
      if (run.length > 0) this.leading.set(space.lastIndex, run);
      run = [];
    }
  }

  commentsBefore(node: Node): DocComment[] {
    const decorators = ('decorators' in node && node.decorators) || [];
    const starts = [
      Math.min(startOf(node), ...decorators.map(startOf)),
      ...decorators.map((each) => this.tokenAfter(each)),
    ];
    return starts.flatMap((start) => this.leading.get(start) ?? []);
  }

  /** The nearest comment, with the tags of any before it that hide the node. */
  commentOf(node: Node): DocComment | undefined {
    const attached = this.commentsBefore(node).filter(isAttached);
    const nearest = attached.pop();
    const hiding = attached.filter((comment) => comment.text === '' && hides(comment));
    return nearest && { ...nearest, tags: [...nearest.tags, ...hiding.flatMap(({ tags }) => tags)] };
  }

  /** The comment of a union's branch, which may stand before its bar. */
  commentOfBranch(node: Node): DocComment | undefined {
    return this.commentOf(node) ?? this.leading.get(this.barBefore(node) ?? -1)?.at(-1);
  }

  /** A node as it was written, without its comments, its hidden members and the indent of its first line. */
  written(node: Node, cuts: Cut[] = []): string {
    const [start, end] = [startOf(node), endOf(node)];
    const comments = this.commentsWithin(start, end).map((comment) => cutOf(comment, ''));
    const hidden = comments.length > 0 ? this.hiddenWithin(node) : [];
    let shown = '';
    let at = start;
    for (const cut of [...cuts, ...comments, ...hidden].sort((a, b) => a.start - b.start)) {
      if (cut.start < at) continue;
      shown += this.text.slice(at, cut.start) + cut.shown;
      at = cut.end;
      // A comment within a line takes one of the spaces around it along.
      if (shown.endsWith(' ') && this.text[at] === ' ') at++;
    }
    shown += this.text.slice(at, end);
    return shown.includes('\n') ? reindent(shown) : shown;
  }

  /** An expression, if it is short and holds no function. */
  shortValue(node: Node): string | undefined {
    if (endOf(node) - startOf(node) > 4 * LONGEST_VALUE || holdsBody(node)) return undefined;
    const value = this.written(node).replace(/\n\s*/g, ' ');
    return value.length <= LONGEST_VALUE ? value : undefined;
  }

  hasComments(node: Node): boolean {
    return this.commentsWithin(startOf(node), endOf(node)).length > 0;
  }

  /** Where the code goes on, past any space and comments. */
  private tokenAfter(node: Node): number {
    const gap = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
    gap.lastIndex = endOf(node);
    gap.test(this.text);
    return gap.lastIndex;
  }

  private barBefore(node: Node): number | undefined {
    let at = startOf(node) - 1;
    while (/\s/.test(this.text.charAt(at))) at--;
    return this.text[at] === '|' ? at : undefined;
  }

  private commentsWithin(start: number, end: number): Comment[] {
    let [low, high] = [0, this.comments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.comments[middle]?.start ?? 0) < start) low = middle + 1;
      else high = middle;
    }
    while ((this.comments[high]?.start ?? end) < end) high++;
    return this.comments.slice(low, high);
  }

  private hiddenWithin(node: Node): Cut[] {
    return childrenOf(node).flatMap((child) => {
      if (node.type === 'TSUnionType' && hides(this.commentOfBranch(child))) {
        return [{ ...cutOf(child, ''), start: this.barBefore(child) ?? startOf(child) }];
      }
      const isMember = node.type === 'TSTypeLiteral' || node.type === 'ObjectExpression';
      return isMember && hides(this.commentOf(child)) ? [cutOf(child, '')] : this.hiddenWithin(child);
    });
  }
}

/** A comment that defines a type may go on to describe the function that follows it. */
function isAttached(comment: DocComment): boolean {
  const tag = tagOf(comment, ...DETACHED_TAGS)?.tag;
  return (
    tag === undefined || (tag === 'typedef' && !!tagOf(comment, 'param', 'returns') && !tagOf(comment, 'callback'))
  );
}

/** Lines after the first are set as if the first began at the margin, with two spaces for a tab. */
function reindent(text: string): string {
  const [first = '', ...rest] = text
    .split('\n')
    .map((line) => line.trimEnd().replace(/^\t+/, (tabs) => '  '.repeat(tabs.length)))
    .filter((line) => line !== '');
  const margin = rest.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const closes = rest.some((line) => /[)\]}>]/.test(line.charAt(margin)));
  return [first.trimStart(), ...rest.map((line) => (closes ? '' : '  ') + line.slice(margin))].join('\n');
}

function holdsBody(node: Node): boolean {
  return 'body' in node || childrenOf(node).some(holdsBody);
}

export function childrenOf(node: Node): Node[] {
  return (Object.values(node) as unknown[])
    .flat()
    .filter((value): value is Node => typeof (value as Partial<Node> | null)?.type === 'string');
}

export function cutOf(node: Node | Comment, shown: string): Cut {
  return { start: node.start ?? 0, end: node.end ?? 0, shown };
}

const startOf = (node: Node): number => node.start ?? 0;
const endOf = (node: Node): number => node.end ?? 0;

export function linesOf(node: Node): { line: number; lastLine: number } {
  return { line: node.loc?.start.line ?? 1, lastLine: node.loc?.end.line ?? 1 };
}

/** `a.b.c`, if the node is no more than that. */
export function dottedName(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type === 'ThisExpression') return 'this';
  const [left, right] =
    node?.type === 'TSQualifiedName'
      ? [dottedName(node.left), node.right.name]
      : node?.type === 'MemberExpression'
        ? [dottedName(node.object), plainKey(node.property, node.computed)]
        : [];
  return left === undefined || right === undefined ? undefined : `${left}.${right}`;
}

/** The name of a property, unless it has to be computed. */
export function plainKey(key: Node, isComputed?: boolean | null): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}
