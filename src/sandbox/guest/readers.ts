// The packages with which configs list pages and read their front matter, so that a sidebar made so keeps its order.
import type { JsonValue } from '../../core/json.js';
import { fsModule } from './files.js';
import { assume, ask } from './host.js';
import { fileURLToPath, resolvePath } from './paths.js';
import { isUnknown, standIn, withStandIns } from './stand-in.js';

interface GlobOptions {
  cwd?: unknown;
  ignore?: unknown;
  absolute?: boolean;
  onlyDirectories?: boolean;
  onlyFiles?: boolean;
}

const KNOWN_OPTIONS = /^(?:cwd|ignore|absolute|onlyDirectories|onlyFiles|nodir|dot|posix|expandDirectories)$/;
const DATE = /^\d{4}-\d\d-\d\d(?:$|[T ]\d\d:\d\d:\d\d)/;

/** Only the package `glob` lists folders unasked. */
function globber(name: string, listsFolders: boolean): object {
  const sync = (patterns: unknown, options: GlobOptions = {}): unknown => {
    const [wanted, ignored] = [[patterns].flat(), [options.ignore ?? []].flat()];
    const isPlain = [...wanted, ...ignored].every((pattern) => typeof pattern === 'string' && !isUnknown(pattern));
    if (
      !isPlain ||
      isUnknown(options.cwd) ||
      !Object.keys(options).every((key) => !isUnknown(key) && KNOWN_OPTIONS.test(key))
    )
      return standIn(name);
    const folder = resolvePath(fileURLToPath(options.cwd ?? '.'));
    const onlyFiles = options.onlyFiles ?? (!listsFolders || 'nodir' in options);
    return ask('glob', folder, [...wanted.map(String), ...ignored.map((pattern) => `!${String(pattern)}`)])
      .filter(({ isFolder }) => (options.onlyDirectories ? isFolder : !(isFolder && onlyFiles)))
      .map(({ path }) => (options.absolute ? resolvePath(folder, path) : path));
  };
  const later = (...args: Parameters<typeof sync>): Promise<unknown> => Promise.resolve(sync(...args));
  const glob = Object.assign(later, { sync, globSync: sync, globbySync: sync, async: later, globby: later });
  return Object.assign(glob, { glob });
}

/** YAML's parsers make a date of what looks like one. */
function withDates(value: JsonValue): unknown {
  const revive = (_: string, item: unknown): unknown =>
    typeof item === 'string' && DATE.test(item) ? new Date(item.replace(' ', 'T')) : item;
  return JSON.parse(JSON.stringify(value), revive);
}

function frontMatterReader(): object {
  const matter = (text: unknown): unknown => {
    if (typeof text !== 'string' || isUnknown(text)) return standIn('gray-matter');
    const { data, content } = ask('frontMatter', text);
    return { data: withDates(data), content };
  };
  const { readFileSync } = fsModule as { readFileSync(path: unknown): unknown };
  return Object.assign(matter, { read: (path: unknown) => matter(readFileSync(path)) });
}

function yamlReader(name: string): object {
  const parse = (text: unknown): JsonValue | undefined =>
    typeof text === 'string' && !isUnknown(text) ? ask('yaml', text)?.value : undefined;
  const load = (text: unknown): unknown => {
    const value = parse(text);
    return value === undefined ? standIn(name) : name === 'yaml' ? value : withDates(value);
  };
  return { load, safeLoad: load, parse: load };
}

/** Our own version of a package that lists or parses files. There is none once the config has failed with these. */
export function readerPackage(name: string): object | undefined {
  let members: object | undefined;
  if (/^(?:fast-glob|tinyglobby|globby|glob)$/.test(name)) members = globber(name, name === 'glob');
  else if (name === 'gray-matter') members = frontMatterReader();
  else if (name === 'js-yaml' || name === 'yaml') members = yamlReader(name);
  return members && assume(name) ? withStandIns(name, members) : undefined;
}
