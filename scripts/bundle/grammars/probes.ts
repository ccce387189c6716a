// Works out, for each of the scanner's probes, which characters it can find where a pattern matches.
import { ALL, LINE_FEED, type Mask, OUTSIDE, maskOf } from './character-set.js';
import type { Tree } from './pattern-tree.js';

/** A probe passes over the characters in `skips`, then over `offset` more, and reads the next. */
interface Probe {
  skips: Mask;
  offset: number;
}

/** What the probe can find once it has passed `taken` of its offset, given the rest of the pattern. */
type Rest = (taken: number) => Mask;

const BLANK = maskOf(/[ \t\n]/);
/** From `PROBE.first` on. */
const PROBES: Probe[] = [
  { skips: BLANK, offset: 0 },
  { skips: BLANK, offset: 1 },
  { skips: BLANK, offset: 2 },
  { skips: maskOf(/[\w$ \t\n]/), offset: 0 },
];
const ANYTHING: Rest = () => ALL;

export function probedCharacters(tree: Tree): Mask[] {
  return PROBES.map((probe) => found(tree, probe, ANYTHING)(0));
}

/** Puts `tree` before `rest`. Lazy, since a probe seldom reaches far into a pattern. */
function found(tree: Tree, probe: Probe, rest: Rest): Rest {
  const known: Mask[] = [];
  return (taken) => (known[taken] ??= find(tree, probe, rest, taken));
}

function find(tree: Tree, probe: Probe, rest: Rest, taken: number): Mask {
  switch (tree.type) {
    case 'character':
      return consume(tree.code < 128 ? 1n << BigInt(tree.code) : 0n, tree.code >= 128, probe, rest, taken);
    case 'set':
      return consume(tree.set.ascii, tree.set.beyondAscii !== undefined, probe, rest, taken);
    case 'sequence':
      return tree.items.reduceRight((after, item) => found(item, probe, after), rest)(taken);
    case 'choice':
      return tree.items.reduce((mask, item) => mask | find(item, probe, rest, taken), 0n);
    case 'atomic':
    case 'group':
      return find(tree.body, probe, rest, taken);
    case 'repeat': {
      // A round that does not move the probe on adds nothing, so this many rounds stand for any number.
      let after = rest;
      for (let more = Math.min(tree.max - 1, probe.offset + 1); more > 0; more--) {
        const round = found(tree.body, probe, after);
        after = (later) => round(later) | rest(later);
      }
      return find(tree.body, probe, after, taken) | (tree.min === 0 ? rest(taken) : 0n);
    }
    case 'look':
      return tree.behind || tree.negate ? rest(taken) : find(tree.body, probe, ANYTHING, taken) & rest(taken);
    case 'anchor':
      if (tree.anchor !== 'lineEnd') return rest(taken);
      return (consume(LINE_FEED, false, probe, ANYTHING, taken) | OUTSIDE) & rest(taken);
    case 'reference':
    case 'call':
      return ALL;
  }
}

function consume(ascii: Mask, beyondAscii: boolean, probe: Probe, rest: Rest, taken: number): Mask {
  const skipped = taken === 0 ? ascii & probe.skips : 0n;
  const others = ascii & ~skipped;
  const afterSkipped = skipped ? rest(0) : 0n;
  if (taken === probe.offset) return others | afterSkipped;
  return others || beyondAscii ? rest(taken + 1) | afterSkipped : afterSkipped;
}
