import type * as Onig from 'oniguruma-parser/parser';
import { createCharacterSet, parse } from 'oniguruma-parser/parser';
import { characterSet } from './character-set.js';
import { type Tree, type TreeOf, choice, sequence } from './pattern-tree.js';

interface Flags {
  ignoreCase: boolean;
  dotAll: boolean;
}
type Groups = Map<string | number, TreeOf<'group'>>;

/** Private-use characters carry `\1` of an `end` pattern through the parser, which would look for the group. */
const BEGIN_GROUP = 0xf0000;
const ANY: Tree = { type: 'set', set: characterSet(createCharacterSet('any')) };
const LINE_FEED: Tree = { type: 'character', code: 10 };
const LINE_END: Tree = { type: 'anchor', anchor: 'lineEnd' };

/** Reads an Oniguruma pattern. In one that `closes` a rule, back-references are to the rule's `begin`. */
export function parsePattern(source: string, closes: boolean): Tree {
  const marked = closes ? source.replace(/\\(\d+)/g, (_, n) => String.fromCodePoint(BEGIN_GROUP + Number(n))) : source;
  const { body } = parse(marked.replaceAll('\\xff', '\\x{ff}'), {
    rules: { captureGroup: true },
    normalizeUnknownPropertyNames: true,
    skipBackrefValidation: true,
    skipLookbehindValidation: true,
  });
  const groups: Groups = new Map();
  const tree = alternatives(body, { ignoreCase: false, dotAll: false }, groups);
  groups.set(0, { type: 'group', number: 0, body: tree });
  return tree;
}

function alternatives(nodes: Onig.AlternativeNode[], flags: Flags, groups: Groups): Tree {
  const items: Tree[] = [];
  for (const [index, { body }] of nodes.entries()) {
    const at = body.findIndex((node) => node.type === 'Directive');
    const head = (at < 0 ? body : body.slice(0, at)).map((node) => element(node, flags, groups));
    const directive = body[at];
    if (directive?.type === 'Directive' && directive.flags) {
      // Oniguruma reads `a(?i)b|c` as `a(?i:b|c)`.
      const rest = [{ type: 'Alternative' as const, body: body.slice(at + 1) }, ...nodes.slice(index + 1)];
      return choice([...items, sequence([...head, alternatives(rest, modify(flags, directive.flags), groups)])]);
    }
    if (directive) throw new Error('\\K is not supported.');
    items.push(sequence(head));
  }
  return choice(items);
}

function modify(flags: Flags, { enable, disable }: Onig.GroupNode['flags'] = {}): Flags {
  const value = (name: keyof Flags): boolean => !disable?.[name] && (enable?.[name] ?? flags[name]);
  return { ignoreCase: value('ignoreCase'), dotAll: value('dotAll') };
}

function element(node: Onig.AlternativeElementNode, flags: Flags, groups: Groups): Tree {
  const { ignoreCase } = flags;
  switch (node.type) {
    case 'Character': {
      const number = node.value - BEGIN_GROUP;
      if (number >= 0 && number < 100) return { type: 'reference', number, ofBegin: true, ignoreCase };
      const folds = ignoreCase && /\p{Cased}/u.test(String.fromCodePoint(node.value));
      return folds ? { type: 'set', set: characterSet(node, true) } : { type: 'character', code: node.value };
    }
    case 'CharacterClass':
      return { type: 'set', set: characterSet(node, ignoreCase) };
    case 'CharacterSet':
      return node.kind === 'dot' && flags.dotAll ? ANY : { type: 'set', set: characterSet(node) };
    case 'Assertion':
      return assertion(node);
    case 'Group': {
      const body = alternatives(node.body, modify(flags, node.flags), groups);
      return node.atomic ? { type: 'atomic', body } : body;
    }
    case 'CapturingGroup': {
      const group = { type: 'group', number: node.number, body: alternatives(node.body, flags, groups) } as const;
      groups.set(node.number, group).set(node.name ?? node.number, group);
      return group;
    }
    case 'LookaroundAssertion':
      return look(alternatives(node.body, flags, groups), node.kind === 'lookbehind', node.negate);
    case 'Quantifier': {
      const body = element(node.body, flags, groups);
      const repeat: Tree = { type: 'repeat', body, min: node.min, max: node.max, lazy: node.kind === 'lazy' };
      return node.kind === 'possessive' ? { type: 'atomic', body: repeat } : repeat;
    }
    case 'Backreference': {
      const number = typeof node.ref === 'number' ? node.ref : groupOf(groups, node.ref).number;
      return { type: 'reference', number, ofBegin: false, ignoreCase };
    }
    case 'Subroutine':
      return { type: 'call', target: () => groupOf(groups, node.ref) };
    case 'AbsenceFunction': {
      const body = sequence([look(alternatives(node.body, flags, groups), false, true), ANY]);
      return { type: 'repeat', body, min: 0, max: Infinity, lazy: false };
    }
    default:
      throw new Error(`${node.type} is not supported.`);
  }
}

function groupOf(groups: Groups, reference: string | number): TreeOf<'group'> {
  const group = groups.get(reference);
  if (!group) throw new Error(`There is no group ${reference}.`);
  return group;
}

/** Each alternative of a look-behind stands alone, so that it is tried only at its own length. */
function look(body: Tree, behind: boolean, negate: boolean): Tree {
  if (!behind || body.type !== 'choice') return { type: 'look', body, behind, negate };
  const looks = body.items.map((item) => look(item, behind, negate));
  return negate ? sequence(looks) : { type: 'atomic', body: choice(looks) };
}

function assertion({ kind, negate }: Onig.AssertionNode): Tree {
  switch (kind) {
    case 'line_start':
      return { type: 'anchor', anchor: 'lineStart' };
    case 'string_start':
      return { type: 'anchor', anchor: 'textStart' };
    case 'search_start':
      return { type: 'anchor', anchor: 'searchStart' };
    case 'word_boundary':
      return { type: 'anchor', anchor: negate ? 'notWordBoundary' : 'wordBoundary' };
    // A pattern sees one line at a time.
    case 'line_end':
    case 'string_end_newline':
      return LINE_END;
    // TextMate's `\z` is the end of the file, which a line that ends in a line feed is not.
    case 'string_end':
      return sequence([LINE_END, look(LINE_FEED, false, true), look(LINE_FEED, true, true)]);
    default:
      throw new Error(`The assertion ${kind} is not supported.`);
  }
}
