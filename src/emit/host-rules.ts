import { notice, type Diagnostic } from '../core/diagnostic.js';
import { hostKey, isPattern, leadsToItself, ruleMatches, type HostRule } from '../core/host-paths.js';

/** Cloudflare reads this many lines with no pattern, counting those that it ignores. */
const MOST_PLAIN_LINES = 2_000;

export interface SiteRules {
  /** Rules for one address each, where the site has a redirect page too. */
  moves: readonly HostRule[];
  /** Rules with a `*`. */
  patterns: readonly HostRule[];
  /** The `hostKey` of every file that is not a redirect page. */
  served: ReadonlySet<string>;
  origin: string | undefined;
  /** Whether the host may be sent a line that only Netlify understands. */
  mayForce: boolean;
}

interface UserLine {
  text: string;
  /** Empty on a comment or an empty line. */
  from: string;
  isRedirect: boolean;
}

/** The text of `_redirects`: the user's own lines in their order, with ours where both hosts will apply them. */
export function mergeRules(usersText: string, rules: SiteRules): string {
  const users = usersText === '' ? [] : usersText.replace(/\n$/, '').split('\n').map(readLine);
  const endOr = (index: number): number => (index < 0 ? users.length : index);
  // After the first pattern, Cloudflare reads only 100 more lines.
  const firstPattern = endOr(users.findIndex(({ from }) => isPattern(from)));
  const catchAll = endOr(users.findIndex(({ from }) => from === '/*'));
  const isWanted = wantedBeside(users, rules.origin);
  const usersLines = (start: number, end?: number): string[] => users.slice(start, end).map(({ text }) => text);
  return [
    ...usersLines(0, firstPattern),
    ...moveLines(rules.moves.filter(isWanted), MOST_PLAIN_LINES - firstPattern, rules),
    ...usersLines(firstPattern, catchAll),
    ...rules.patterns.filter(isWanted).map((rule) => lineOf(rule, '301')),
    ...usersLines(catchAll),
    '',
  ].join('\n');
}

/** Says so if Cloudflare would not read all the rules for single addresses. `moves` is how many of those are ours. */
export function tooManyRulesNotice(usersText: string, moves: number, file: string | undefined): Diagnostic | undefined {
  const own = usersText
    .split('\n')
    .map(readLine)
    .filter(({ from }) => from !== '' && !isPattern(from));
  const count = own.length + moves;
  if (count <= MOST_PLAIN_LINES) return undefined;
  const message =
    `_redirects has ${count.toLocaleString('en')} rules for single addresses, and Cloudflare Pages reads only the first 2,000. ` +
    "The site's own redirects also have pages, which work on any host. On Cloudflare, move the other rules to Bulk Redirects.";
  return notice('redirect-too-many', message, { file });
}

function readLine(text: string): UserLine {
  const [from = '', ...rest] = text.trim().split(/\s+/);
  const isRewrite = rest.some((word) => /^[24]\d\d!?$/.test(word));
  return { text, from: from.startsWith('#') ? '' : from, isRedirect: !isRewrite };
}

/** The user's rule for an address wins, apart from a pattern that only gives missing pages a fallback. */
function wantedBeside(users: UserLine[], origin: string | undefined): (rule: HostRule) => boolean {
  const taken = new Set(users.map(({ from }) => from));
  const patterns = users.filter(({ from, isRedirect }) => isRedirect && isPattern(from));
  return (rule) =>
    !leadsToItself(rule, origin) && !taken.has(rule.from) && !patterns.some(({ from }) => ruleMatches(from, rule.from));
}

/**
 * On Netlify the redirect page hides a rule, unless that is forced with `!`. Cloudflare Pages ignores a forced rule, so
 * a plain one follows it. No rule is forced where it would also take the address of a real page.
 */
function moveLines(moves: HostRule[], room: number, { served, mayForce }: SiteRules): string[] {
  let spareLines = mayForce ? room - moves.length : 0;
  return moves.flatMap((move) => {
    if (spareLines <= 0 || served.has(hostKey(move.from))) return [lineOf(move, '301')];
    spareLines--;
    return [lineOf(move, '301!'), lineOf(move, '301')];
  });
}

function lineOf({ from, to }: HostRule, status: string): string {
  return [from, to].map((url) => url.replace(/\s/g, encodeURIComponent)).join(' ') + ` ${status}`;
}
