import type { Config } from '../config/config.js';

/** The config's `include` and `exclude`, asked about a path from the source or public folder. */
export interface FileRules {
  includes(path: string): boolean;
  excludes(path: string): boolean;
}

export async function loadFileRules(config: Config): Promise<FileRules> {
  return { includes: await matcher(config.include), excludes: await matcher(config.exclude) };
}

/** A pattern that names a folder matches all that it holds; a later `!pattern` takes paths back. */
async function matcher(patterns: string[]): Promise<(path: string) => boolean> {
  if (patterns.length === 0) return () => false;
  const { Minimatch } = await import('minimatch');
  const rules = patterns.map((pattern) => {
    const glob = pattern.normalize().replace(/^!?(?:\.?\/)?|\/+$/g, '');
    const globs = [glob, `${glob}/**`].map((text) => new Minimatch(text, { dot: true, nocomment: true }));
    return { globs, isNegated: pattern.startsWith('!') };
  });
  return (path) => rules.findLast(({ globs }) => globs.some((glob) => glob.match(path)))?.isNegated === false;
}

/** The start of `path`, up to the segment that keeps it from being a page, and the rule in words. */
export function hidingRule(path: string): { start: string; reason: string } | undefined {
  const match = /(?:^|\/)([_#][^/]*|[^/]*~|vendor)(?=\/|$)/.exec(path);
  if (!match) return undefined;
  const segment = match[1] ?? '';
  const start = path.slice(0, match.index + match[0].length);
  if (segment.startsWith('_')) return { start, reason: `"${segment}" starts with an underscore` };
  if (segment.startsWith('#')) return { start, reason: `"${segment}" starts with "#"` };
  return { start, reason: segment === 'vendor' ? 'it is in a "vendor" folder' : `"${segment}" ends with "~"` };
}

/** An editor's or a merge's copy of a page, which may hold a draft's text. */
export function isMarkdownBackup(path: string): boolean {
  return /\.(?:md|markdown)(?:[~#]|\.(?:bak|orig|rej|swp|tmp))$/i.test(path);
}
