import { type GrammarFile, type Pattern, grammarFile } from './grammar-file.js';
import { BASE, type CaptureData, CLOSING, type RuleData, type RuleLink } from './grammar-format.js';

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
  readonly #file: GrammarFile;
  readonly #links: RuleLink[];
  readonly #captureData: CaptureData[] | undefined;
  readonly #closingCaptureData: CaptureData[] | undefined;
  readonly #follow: (link: RuleLink) => Rule;
  #captures: Capture[] | undefined;
  #closingCaptures: Capture[] | undefined;

  constructor(data: RuleData, file: GrammarFile, follow: (link: RuleLink) => Rule) {
    const {
      0: links,
      1: match,
      2: name,
      3: captures,
      4: closing,
      5: flags = 0,
      6: closingCaptures,
      7: contentName,
    } = data;
    const closingPattern = closing === undefined ? undefined : file.pattern(closing);
    this.name = file.scopeName(name);
    this.contentName = file.scopeName(contentName);
    this.match = match === undefined ? undefined : file.pattern(match);
    this.end = flags & CLOSING.isWhile ? undefined : closingPattern;
    this.while = flags & CLOSING.isWhile ? closingPattern : undefined;
    this.quotesBegin = (flags & CLOSING.quotesBegin) !== 0;
    this.endsLast = (flags & CLOSING.endsLast) !== 0;
    this.#file = file;
    this.#links = links;
    this.#captureData = captures;
    this.#closingCaptureData = closingCaptures;
    this.#follow = follow;
  }

  get captures(): Capture[] {
    return (this.#captures ??= this.#link(this.#captureData));
  }

  get closingCaptures(): Capture[] {
    return (this.#closingCaptures ??= this.#link(this.#closingCaptureData));
  }

  /** The rules that can match inside this one, in order. Other grammars load here, once a region needs them. */
  innerRules(found = new Set<Rule>(), seen = new Set<Rule>()): Set<Rule> {
    for (const link of this.#links) {
      const rule = this.#follow(link);
      if (rule.match) found.add(rule);
      else if (!seen.has(rule)) rule.innerRules(found, seen.add(rule));
    }
    return found;
  }

  #link(captures: CaptureData[] = []): Capture[] {
    return captures.map(({ 0: group, 1: name, 2: contentName, 3: rule }) => ({
      group,
      name: this.#file.scopeName(name),
      contentName: this.#file.scopeName(contentName),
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
