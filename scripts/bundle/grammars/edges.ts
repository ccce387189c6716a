// Which characters can stand at the edge of a match. The matcher passes over what cannot match without running it.
import { ALL, LINE_FEED, type Mask, OUTSIDE } from './character-set.js';
import type { Tree } from './pattern-tree.js';

interface Edge {
  /** Characters that the tree may consume first. */
  consumes: Mask;
  /** Characters before which it may match without consuming any. */
  passes: Mask;
  mayBeEmpty: boolean;
}

const EMPTY: Edge = { consumes: 0n, passes: ALL, mayBeEmpty: true };
const UNKNOWN: Edge = { consumes: ALL, passes: ALL, mayBeEmpty: true };
const edges = new WeakMap<Tree, Edge>();

/** The characters that a match of `tree` can start at, where what comes next starts at one of `follow`. */
export function firstCharacters(tree: Tree, follow: Mask = ALL): Mask {
  const { consumes, passes } = edgeOf(tree);
  return consumes | (passes & follow);
}

export function mayBeEmpty(tree: Tree): boolean {
  return edgeOf(tree).mayBeEmpty;
}

/** The characters that a match of `tree` can come after. */
export function precedingCharacters(tree: Tree): Mask {
  switch (tree.type) {
    case 'anchor':
      return tree.anchor === 'lineStart' ? OUTSIDE : ALL;
    case 'look':
      if (!tree.behind) return tree.negate ? ALL : precedingCharacters(tree.body);
      return tree.negate ? ALL & ~singleCharacters(tree.body) : lastCharacters(tree.body);
    case 'sequence': {
      const end = tree.items.findIndex((item) => item.type !== 'look' && item.type !== 'anchor');
      const leading = end < 0 ? tree.items : tree.items.slice(0, end + 1);
      return leading.reduce((mask, item) => mask & precedingCharacters(item), ALL);
    }
    case 'choice':
      return tree.items.reduce((mask, item) => mask | precedingCharacters(item), 0n);
    case 'atomic':
    case 'group':
      return precedingCharacters(tree.body);
    default:
      return ALL;
  }
}

/** The characters that a match of `tree` can end with. */
export function lastCharacters(tree: Tree): Mask {
  if (tree.type === 'character' || tree.type === 'set') return singleCharacters(tree);
  if (tree.type === 'choice') return tree.items.reduce((mask, item) => mask | lastCharacters(item), 0n);
  if (tree.type === 'look' || tree.type === 'anchor') return precedingCharacters(tree);
  const last = tree.type === 'sequence' ? tree.items.at(-1) : tree.type === 'group' ? tree.body : undefined;
  return last ? lastCharacters(last) : ALL;
}

/** The characters that are sure to match `tree` on their own. */
function singleCharacters(tree: Tree): Mask {
  if (tree.type === 'character') return tree.code < 128 ? 1n << BigInt(tree.code) : 0n;
  if (tree.type === 'choice') return tree.items.reduce((mask, item) => mask | singleCharacters(item), 0n);
  return tree.type === 'set' ? tree.set.ascii : 0n;
}

function edgeOf(tree: Tree): Edge {
  if (tree.type === 'character' || tree.type === 'set') {
    return { consumes: singleCharacters(tree), passes: 0n, mayBeEmpty: false };
  }
  let edge = edges.get(tree);
  if (!edge) {
    // A group that calls itself finds this answer.
    edges.set(tree, UNKNOWN);
    edges.set(tree, (edge = measure(tree)));
  }
  return edge;
}

function measure(tree: Tree): Edge {
  switch (tree.type) {
    case 'sequence':
      return tree.items.reduce((edge, item) => (edge.mayBeEmpty ? then(edge, edgeOf(item)) : edge), EMPTY);
    case 'choice':
      return tree.items.map(edgeOf).reduce(either);
    case 'repeat':
      return tree.min === 0 ? either(edgeOf(tree.body), EMPTY) : edgeOf(tree.body);
    case 'atomic':
    case 'group':
      return edgeOf(tree.body);
    case 'call':
      return edgeOf(tree.target());
    case 'look':
      if (tree.behind) return EMPTY;
      return { ...EMPTY, passes: tree.negate ? ALL & ~singleCharacters(tree.body) : firstCharacters(tree.body) };
    case 'anchor':
      return tree.anchor === 'lineEnd' ? { ...EMPTY, passes: LINE_FEED | OUTSIDE } : EMPTY;
    default:
      return UNKNOWN;
  }
}

function then(a: Edge, b: Edge): Edge {
  return { consumes: a.consumes | (a.passes & b.consumes), passes: a.passes & b.passes, mayBeEmpty: b.mayBeEmpty };
}

function either(a: Edge, b: Edge): Edge {
  return { consumes: a.consumes | b.consumes, passes: a.passes | b.passes, mayBeEmpty: a.mayBeEmpty || b.mayBeEmpty };
}
