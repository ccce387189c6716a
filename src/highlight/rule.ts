import { type GrammarFile, type Pattern, grammarFile } from './grammar-file.js';
import { BASE, type CaptureData, type RuleData, type RuleLink } from './grammar-format.js';

export interface Capture {
  group: number;
  name: string | undefined;
  contentName: string | undefined;
  rule: Rule | undefined;
}

/** A rule of a grammar, as one language uses it. See `RuleData`. */
export class Rule {
  readonly name: string | undefined;
  readonly contentName: string | undefined;
  readonly match: Pattern | undefined;
  readonly end: Pattern | undefined;
  readonly while: Pattern | undefined;
  readonly quotesBegin: boolean;
  readonly endsLast: boolean;
  readonly #data: RuleData;
  readonly #follow: (link: RuleLink) => Rule;
  #captures: Capture[] | undefined;
  #closingCaptures: Capture[] | undefined;

  constructor(data: RuleData, file: GrammarFile, follow: (link: RuleLink) => Rule) {
    this.name = data.name;
    this.contentName = data.contentName;
    this.match = data.match === undefined ? undefined : file.pattern(data.match);
    this.end = data.end === undefined ? undefined : file.pattern(data.end);
    this.while = data.while === undefined ? undefined : file.pattern(data.while);
    this.quotesBegin = data.quotesBegin ?? false;
    this.endsLast = data.endsLast ?? false;
    this.#data = data;
    this.#follow = follow;
  }

  get captures(): Capture[] {
    return (this.#captures ??= this.#link(this.#data.captures));
  }

  get closingCaptures(): Capture[] {
    return (this.#closingCaptures ??= this.#link(this.#data.closingCaptures));
  }

  /** The rules that can match inside this one, in order. Other grammars load here, once a region needs them. */
  innerRules(found = new Set<Rule>(), seen = new Set<Rule>()): Set<Rule> {
    for (const link of this.#data.patterns ?? []) {
      const rule = this.#follow(link);
      if (rule.match) found.add(rule);
      else if (!seen.has(rule)) rule.innerRules(found, seen.add(rule));
    }
    return found;
  }

  #link(captures: CaptureData[] = []): Capture[] {
    return captures.map(({ group, name, contentName, rule }) => ({
      group,
      name,
      contentName,
      rule: rule === undefined ? undefined : this.#follow(rule),
    }));
  }
}

/** Follows links from the grammar `language`. Each language has its own rules, since `BASE` differs. */
export function ruleFinder(language: string): (link: RuleLink) => Rule {
  const finders = new Map<string, (link: RuleLink) => Rule>();

  function finderOf(grammar: string): (link: RuleLink) => Rule {
    const known = finders.get(grammar);
    if (known) return known;
    const file = grammarFile(grammar);
    const rules = new Map<number, Rule>();
    const find = (link: RuleLink): Rule => {
      if (link === BASE) return finderOf(language)(grammarFile(language).data.root.rule);
      if (typeof link !== 'number') return finderOf(link[0])(link[1]);
      let rule = rules.get(link);
      if (!rule) rules.set(link, (rule = new Rule(file.data.rules[link] as RuleData, file, find)));
      return rule;
    };
    finders.set(grammar, find);
    return find;
  }

  return finderOf(language);
}
