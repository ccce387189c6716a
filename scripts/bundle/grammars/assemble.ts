import { OP, UNBOUNDED } from '../../../src/highlight/instructions.js';
import { ALL, type CharacterSet, type Mask, characterSet } from './character-set.js';
import { firstCharacters, lastCharacters, mayBeEmpty } from './edges.js';
import { type Tree, type TreeOf, lengthRange } from './pattern-tree.js';
import type { SetTable } from './set-table.js';

/** Turns a pattern into the matcher's instructions. */
export function assemble(tree: Tree, sets: SetTable): number[] {
  const code: number[] = [];
  /** For each called group, the operands that are to point at it. */
  const callers = new Map<Tree, number[]>();

  /** Adds an instruction whose last operand is a later address. Returns the function that makes it "here". */
  function forward(...instruction: number[]): () => void {
    const operand = code.push(...instruction, 0) - 1;
    return () => void (code[operand] = code.length);
  }

  /** `follow` has the characters that the rest of the pattern can start at. */
  function emit(node: Tree, follow: Mask): unknown {
    switch (node.type) {
      case 'character':
        return code.push(OP.character, node.code);
      case 'set':
        return code.push(OP.set, sets.add(node.set));
      case 'anchor':
        return code.push(OP[node.anchor]);
      case 'reference':
        return code.push(OP.reference, node.number, Number(node.ofBegin), Number(node.ignoreCase));
      case 'call':
        return callers.set(node.target(), [...(callers.get(node.target()) ?? []), code.push(OP.call, 0) - 1]);
      case 'group':
        code.push(OP.open);
        emit(node.body, follow);
        return code.push(OP.close, node.number);
      case 'sequence':
        return emitSequence(node.items, follow);
      case 'choice':
        return emitChoice(node.items, follow);
      case 'repeat':
        return emitRepeat(node, follow);
      case 'atomic':
        return emitAtomic(node.body);
      case 'look':
        return emitLook(node);
    }
  }

  function emitSequence(items: Tree[], follow: Mask): void {
    const follows = [follow];
    for (const item of items.toReversed()) follows.push(firstCharacters(item, follows.at(-1)));
    items.forEach((item, index) => emit(item, follows[items.length - 1 - index] ?? ALL));
  }

  function emitChoice(items: Tree[], follow: Mask): void {
    const rests = [0n];
    for (const item of items.toReversed()) rests.push(firstCharacters(item, follow) | (rests.at(-1) ?? 0n));
    const exits = items.slice(0, -1).map((item, index) => {
      const rest = rests[items.length - 1 - index] ?? ALL;
      const next = forward(OP.fork, sets.guard(firstCharacters(item, follow)), sets.guard(rest));
      emit(item, follow);
      const exit = forward(OP.jump);
      next();
      return exit;
    });
    emitSequence(items.slice(-1), follow);
    for (const exit of exits) exit();
  }

  function emitRepeat(node: TreeOf<'repeat'>, follow: Mask): unknown {
    const { body, min, max, lazy } = node;
    const set = setOf(body);
    if (set && !lazy) return code.push(OP.run, sets.add(set), min, Math.min(max, UNBOUNDED), sets.guard(follow));

    const again = firstCharacters(body) | follow;
    for (let count = 0; count < min; count++) emit(body, again);
    const start = code.length;
    const [enter, leave] = [sets.guard(firstCharacters(body, again)), sets.guard(follow)];
    const exits = Array.from({ length: max === Infinity ? 1 : max - min }, () => {
      const skip = lazy ? forward(OP.fork, leave, enter) : undefined;
      const exit = lazy ? forward(OP.jump) : forward(OP.fork, enter, leave);
      skip?.();
      const mayStall = max === Infinity && mayBeEmpty(body);
      if (mayStall) code.push(OP.mark, start);
      emit(body, again);
      if (max === Infinity) code.push(mayStall ? OP.loopIfMoved : OP.jump, start);
      return exit;
    });
    return exits.forEach((exit) => exit());
  }

  function emitAtomic(body: Tree): unknown {
    const set = body.type === 'repeat' && !body.lazy && setOf(body.body);
    if (set) return code.push(OP.span, sets.add(set), body.min, Math.min(body.max, UNBOUNDED));
    return emitInner(body, OP.atomic);
  }

  function emitLook({ body, behind, negate }: TreeOf<'look'>): unknown {
    const set = setOf(body);
    if (set) return code.push(behind ? OP.previousIn : OP.nextIn, sets.add(set), Number(negate));
    if (!behind) return emitInner(body, OP.ahead, sets.guard(firstCharacters(body)), Number(negate));
    const [min, max] = lengthRange(body);
    return emitInner(body, OP.behind, sets.guard(lastCharacters(body)), Number(negate), min, Math.min(max, UNBOUNDED));
  }

  /** A body that the matcher runs to its own end. What follows must not steer it. */
  function emitInner(body: Tree, ...instruction: number[]): void {
    const after = forward(...instruction);
    emit(body, ALL);
    code.push(OP.accept);
    after();
  }

  emit(tree, ALL);
  code.push(OP.accept);
  const addresses = new Map<Tree, number>();
  for (const target of callers.keys()) {
    addresses.set(target, code.length);
    emit(target, ALL);
    code.push(OP.return);
  }
  for (const [target, address] of addresses) for (const operand of callers.get(target) ?? []) code[operand] = address;
  return code;
}

function setOf(tree: Tree): CharacterSet | undefined {
  if (tree.type === 'character') return characterSet({ type: 'Character', value: tree.code });
  return tree.type === 'set' ? tree.set : undefined;
}
