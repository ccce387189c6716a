import { posix } from 'node:path';
import type { JsonValue } from '../core/json.js';
import { parseDataFile } from '../source/data-file.js';
import { splitFrontMatter } from '../source/front-matter.js';
import { compileModule } from './compile.js';
import { glob } from './glob.js';
import type { Host, ModuleSource, ParsedUrl } from './protocol.js';
import type { TreeView } from './tree-view.js';
import { pathInTree } from './virtual-paths.js';

const EXTENSIONS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'jsx', 'tsx', 'json'];

/** The functions that work on their arguments alone. The other two would fall back on this process's working folder. */
const PURE_PATH_FUNCTIONS = ['join', 'normalize', 'dirname', 'basename', 'extname', 'parse', 'format', 'isAbsolute'];

/** A config is run several times where something in it is unknown, and its files need to be compiled only once. */
const compiled = new Map<string, { text: string; source: ModuleSource }>();

export function createHost(view: TreeView): Host {
  const inTree =
    <Result>(use: (path: string) => Result) =>
    (absolute: string): Result | null => {
      const path = pathInTree('', absolute);
      return path === undefined ? null : use(path);
    };
  const kind = inTree((path) => view.kind(path));
  const read = inTree((path) => view.read(path));
  return {
    kind,
    read,
    list: inTree((path) => view.list(path)),
    resolve: (path) => candidatesFor(path).find((candidate) => kind(candidate) === 'file') ?? null,
    source(path) {
      const text = read(path);
      if (text === null) return { kind: 'invalid', message: 'it may not be read' };
      const earlier = compiled.get(path);
      const source = earlier?.text === text ? earlier.source : compileModule(path, text);
      compiled.set(path, { text, source });
      return source;
    },
    glob: (folder, patterns) => glob(view, folder, patterns),
    frontMatter(page) {
      const { frontMatter, markdown } = splitFrontMatter(page, '', () => undefined);
      return { data: frontMatter.values, content: markdown };
    },
    yaml(text) {
      const data = parseDataFile(text, '', () => undefined);
      return data ? { value: data.value } : null;
    },
    compare: (first, second, locale, options) =>
      first.localeCompare(second, (locale as string | null) ?? 'en', (options as Intl.CollatorOptions | null) ?? {}),
    path: callPathFunction,
    parseUrl,
  };
}

function candidatesFor(path: string): string[] {
  return [
    path,
    // TypeScript names a file as it is once compiled.
    path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
    ...EXTENSIONS.map((extension) => `${path}.${extension}`),
    ...EXTENSIONS.map((extension) => `${path}/index.${extension}`),
  ];
}

function callPathFunction(name: string, args: JsonValue[]): JsonValue {
  const paths = args as string[];
  if (name === 'resolve') return posix.resolve('/', ...paths);
  if (name === 'relative')
    return posix.relative(posix.resolve('/', paths[0] ?? ''), posix.resolve('/', paths[1] ?? ''));
  if (!PURE_PATH_FUNCTIONS.includes(name)) return null;
  // A missing last argument arrives as null.
  return posix[name as 'join'](...(name === 'basename' ? paths.filter((path) => typeof path === 'string') : paths));
}

function parseUrl(url: string, base: string | null): ParsedUrl | null {
  if (!URL.canParse(url, base ?? undefined)) return null;
  const { href, origin, protocol, host, hostname, port, pathname, search, hash } = new URL(url, base ?? undefined);
  return { href, origin, protocol, host, hostname, port, pathname, search, hash };
}
