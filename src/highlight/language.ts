import { grammarFile } from './grammar-file.js';
import { type Rule, ruleFinder } from './rule.js';
import { type Candidate, Scanner } from './scanner.js';
import { Scope } from './scope.js';

interface Injection {
  selector: RegExp;
  early: boolean;
  rule: Rule;
}

/** Selectors see this many scopes, so that deep nesting costs no more than shallow. */
const SELECTOR_DEPTH = 200;

/** A grammar with those that it embeds and those injected into it. Nothing here depends on other languages' use. */
export class Language {
  readonly rootRule: Rule;
  readonly rootScope: Scope;
  readonly #injections: Injection[];
  /** For each scope, a digit for each injection: whether it applies. */
  readonly #injected = new Map<Scope, string>();
  readonly #scanners = new Map<Rule, Map<string, Scanner>>();
  readonly #whileScanners = new Map<Rule, Scanner>();

  constructor(name: string) {
    const { root, injections } = grammarFile(name).data;
    const find = ruleFinder(name);
    this.rootRule = find(root.rule);
    this.rootScope = new Scope(root.scope);
    this.#injections = injections.map(({ source, priority, rule }) => ({
      selector: new RegExp(source),
      early: priority < 0,
      rule: find(rule),
    }));
  }

  /** For all that can match inside `rule` where the scopes are `scope`. */
  scanner(rule: Rule, scope: Scope): Scanner {
    const injected = this.#injections.length > 0 ? this.#injectedIn(scope) : '';
    let scanners = this.#scanners.get(rule);
    if (!scanners) this.#scanners.set(rule, (scanners = new Map()));
    let scanner = scanners.get(injected);
    if (!scanner) scanners.set(injected, (scanner = new Scanner(this.#candidates(rule, injected))));
    return scanner;
  }

  whileScanner(rule: Rule): Scanner {
    const scanner = this.#whileScanners.get(rule) ?? new Scanner(rule.while ? [{ pattern: rule.while, rule }] : []);
    this.#whileScanners.set(rule, scanner);
    return scanner;
  }

  #injectedIn(scope: Scope): string {
    let injected = this.#injected.get(scope);
    if (injected !== undefined) return injected;
    if (scope.parent && scope.depth > SELECTOR_DEPTH) {
      injected = this.#injectedIn(scope.parent);
    } else {
      const path = ` ${scope.names.join(' ')} `;
      injected = this.#injections.map(({ selector }) => Number(selector.test(path))).join('');
    }
    this.#injected.set(scope, injected);
    return injected;
  }

  #candidates(region: Rule, injected: string): Candidate[] {
    const injections = (early: boolean): Rule[] =>
      this.#injections
        .filter((injection, index) => injected[index] === '1' && injection.early === early)
        .flatMap(({ rule }) => (rule.match ? [rule] : [...rule.innerRules()]));
    const candidates: Candidate[] = [];
    const add = (rule: Rule): unknown => rule.match && candidates.push({ pattern: rule.match, rule });
    injections(true).forEach(add);
    if (region.end && !region.endsLast) candidates.push({ pattern: region.end, rule: undefined });
    region.innerRules().forEach(add);
    if (region.end && region.endsLast) candidates.push({ pattern: region.end, rule: undefined });
    injections(false).forEach(add);
    return candidates;
  }
}

const KEPT_SCOPES = 100_000;
const languages = new Map<string, Language>();

export function loadLanguage(name: string): Language {
  // Odd code makes new scopes without end, and a language keeps each one.
  if (Scope.made > KEPT_SCOPES) {
    languages.clear();
    Scope.made = 0;
  }
  const language = languages.get(name) ?? new Language(name);
  languages.set(name, language);
  return language;
}
