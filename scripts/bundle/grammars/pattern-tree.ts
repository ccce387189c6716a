import type { CharacterSet } from './character-set.js';

export type Anchor = 'lineStart' | 'lineEnd' | 'textStart' | 'searchStart' | 'wordBoundary' | 'notWordBoundary';

/** A pattern with its flags and shorthands resolved. */
export type Tree =
  | { type: 'character'; code: number }
  | { type: 'set'; set: CharacterSet }
  | { type: 'sequence'; items: Tree[] }
  | { type: 'choice'; items: Tree[] }
  | { type: 'repeat'; body: Tree; min: number; max: number; lazy: boolean }
  | { type: 'atomic'; body: Tree }
  | { type: 'group'; body: Tree; number: number }
  | { type: 'look'; body: Tree; behind: boolean; negate: boolean }
  | { type: 'anchor'; anchor: Anchor }
  /** The text of a group of this pattern, or of the `begin` pattern that this one ends. */
  | { type: 'reference'; number: number; ofBegin: boolean; ignoreCase: boolean }
  | { type: 'call'; target: () => Tree };

export type TreeOf<Type> = Extract<Tree, { type: Type }>;

export function sequence(items: Tree[]): Tree {
  const flat = items.flatMap((item) => (item.type === 'sequence' ? item.items : [item]));
  return flat.length === 1 && flat[0] ? flat[0] : { type: 'sequence', items: flat };
}

export function choice(items: Tree[]): Tree {
  return items.length === 1 && items[0] ? items[0] : { type: 'choice', items };
}

/** The fewest and the most characters that `tree` can match. */
export function lengthRange(tree: Tree): [min: number, max: number] {
  switch (tree.type) {
    case 'character':
    case 'set':
      return [1, 1];
    case 'sequence':
      return tree.items.map(lengthRange).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case 'choice':
      return tree.items.map(lengthRange).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case 'repeat': {
      const [min, max] = lengthRange(tree.body);
      return [min * tree.min, max && tree.max && max * tree.max];
    }
    case 'atomic':
    case 'group':
      return lengthRange(tree.body);
    case 'look':
    case 'anchor':
      return [0, 0];
    case 'reference':
    case 'call':
      return [0, Infinity];
  }
}
