import {
  BASE,
  type CaptureData,
  CLOSING,
  type RuleData,
  type RuleLink,
} from '../../../src/highlight/grammar-format.js';
import { GrammarWriter } from './grammar-writer.js';
import type { RawCaptures, RawGrammar, RawRule } from './raw-grammar.js';

/** Where a rule stands, which decides what its includes mean. */
interface Place {
  grammar: RawGrammar;
  repository: Record<string, RawRule | undefined>;
}

/** Numbers the rules of all grammars and resolves their includes, the way VS Code's tokenizer does. */
export class Linker {
  readonly #byScope: Map<string, RawGrammar>;
  readonly #writers = new Map<RawGrammar, GrammarWriter>();
  readonly #numbers = new Map<RawRule | RawGrammar, number>();
  /** Rules whose every include is missing. They are left out, with their `begin`. */
  readonly #hollow = new Set<RawRule>();

  constructor(grammars: RawGrammar[]) {
    this.#byScope = new Map(grammars.map((grammar) => [grammar.scopeName, grammar]));
  }

  writerOf(grammar: RawGrammar): GrammarWriter {
    const writer = this.#writers.get(grammar) ?? new GrammarWriter();
    this.#writers.set(grammar, writer);
    return writer;
  }

  /** The number of a top-level rule of `grammar`, by default the one that holds all its patterns. */
  numberOf(grammar: RawGrammar, rule: RawRule = grammar): number {
    return this.#add(rule, topOf(grammar));
  }

  #add(rule: RawRule, place: Place): number {
    let number = this.#numbers.get(rule);
    if (number === undefined) {
      const { rules } = this.writerOf(place.grammar);
      this.#numbers.set(rule, (number = rules.push([[]]) - 1));
      rules[number] = this.#describe(rule, place);
    }
    return number;
  }

  #describe(rule: RawRule, place: Place): RuleData {
    const writer = this.writerOf(place.grammar);
    const captures = (own?: RawCaptures): CaptureData[] => this.#captures(own ?? rule.captures, place);
    if (rule.match) return [[], writer.addPattern(rule.match), writer.addName(rule.name), captures()];
    if (rule.begin === undefined) {
      const inner = { ...place, repository: { ...place.repository, ...rule.repository } };
      return [this.#links(rule, rule.patterns ?? (rule.include ? [{ include: rule.include }] : []), inner)];
    }
    const closing = rule.while || rule.end || '\uffff';
    const flags =
      (rule.while ? CLOSING.isWhile : 0) |
      (/\\\d/.test(closing) ? CLOSING.quotesBegin : 0) |
      (rule.applyEndPatternLast ? CLOSING.endsLast : 0);
    // The captures' rules are reached before the inner ones, as in VS Code.
    const region = [
      writer.addPattern(rule.begin),
      writer.addName(rule.name),
      captures(rule.beginCaptures),
      writer.addPattern(closing, true),
      flags,
      captures(rule.while ? rule.whileCaptures : rule.endCaptures),
      writer.addName(rule.contentName),
    ] as const;
    return [this.#links(rule, rule.patterns ?? [], place), ...region];
  }

  #captures(captures: RawCaptures | undefined, place: Place): CaptureData[] {
    const writer = this.writerOf(place.grammar);
    return Object.entries(captures ?? {}).flatMap(([key, capture]): CaptureData[] => {
      const [group, name] = [Number.parseInt(key, 10), writer.addName(capture?.name)];
      if (Number.isNaN(group)) return [];
      if (!capture?.patterns) return name ? [[group, name]] : [];
      return [[group, name, writer.addName(capture.contentName), this.#add(capture, place)]];
    });
  }

  #links(owner: RawRule, patterns: RawRule[], place: Place): RuleLink[] {
    const links = patterns.flatMap((pattern): RuleLink[] => {
      if (pattern.include === '$base') return [BASE];
      const [rule, home] = pattern.include ? this.#find(pattern.include, place) : [pattern, place];
      if (!rule) return [];
      const number = this.#add(rule, home);
      if (this.#hollow.has(rule)) return [];
      return [home.grammar === place.grammar ? number : [home.grammar.name, number]];
    });
    if (links.length === 0 && patterns.length > 0) this.#hollow.add(owner);
    return links;
  }

  #find(include: string, place: Place): [RawRule | undefined, Place] {
    if (include === '$self') return [place.grammar, topOf(place.grammar)];
    if (include.startsWith('#')) return [place.repository[include.slice(1)], place];
    const [, scope = '', name] = /^([^#]*)#?(.*)/.exec(include) ?? [];
    const grammar = this.#byScope.get(scope);
    if (!grammar) return [undefined, place];
    // A rule keeps the repository that it is first reached with, so a grammar is first entered from its top.
    this.numberOf(grammar);
    return [name ? grammar.repository?.[name] : grammar, topOf(grammar)];
  }
}

function topOf(grammar: RawGrammar): Place {
  return { grammar, repository: grammar.repository ?? {} };
}
