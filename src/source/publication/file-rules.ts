/** The config's `include` and `exclude`, asked about a path from the source or public folder. */
export interface FileRules {
  includes(path: string): boolean;
  excludes(path: string): boolean;
}

export async function loadFileRules(config: { include: string[]; exclude: string[] }): Promise<FileRules> {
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

const VENDORED = /(?:^|\/)(?:vendor|third[_-]?party|3rd[_-]?party|bower_components|site-packages)(?:\/|$)/i;
const FORGE_TEMPLATE = /(?:^|\/)(?:pull_request|merge_request|issue)_templates?(?:[./]|$)/i;

/** In a whole repository: Markdown that is not the project's own documentation. */
export function isNotDocumentation(path: string): boolean {
  return VENDORED.test(path) || FORGE_TEMPLATE.test(path);
}
