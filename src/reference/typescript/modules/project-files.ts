import { warning, type Report } from '../../../core/diagnostic.js';
import { parseJsonc } from '../../../core/data/jsonc.js';
import { DataError } from '../../../core/data/parsed-data.js';
import { fitsDataLimit, tryParse } from '../../../core/data/read-data.js';
import { parseYaml } from '../../../core/data/yaml.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../../core/json.js';
import { foldersAbove, isPrivatePath, joinPath, leavesRoot } from '../../../core/paths.js';
import { decodeText } from '../../../core/text.js';
import type { SourceTree } from '../../../repository/source-tree.js';

/** In the compiler's order. */
const EXTENSIONS = ['.ts', '.tsx', '.d.ts', '.mts', '.d.mts', '.cts', '.d.cts', '.js', '.jsx', '.mjs', '.cjs'];
export const CODE_EXTENSION = /(?:\.d)?\.[cm]?ts$|\.tsx$|\.[cm]?js$|\.jsx$/;

/** The files of a repository that its modules are found by. Installed packages and hidden folders do not exist here. */
export class ProjectFiles {
  private readonly settings = new Map<string, JsonObject | undefined>();

  constructor(
    readonly tree: SourceTree,
    private readonly report: Report,
  ) {}

  has(path: string): boolean {
    return !leavesRoot(path) && !isPrivatePath(path) && this.tree.kind(path) === 'file';
  }

  /** The source that an import of `path` means: `a.js` may be `a.ts`, and `a` may be `a/index.ts`. */
  moduleAt(path: string): string | undefined {
    const [extension] = CODE_EXTENSION.exec(path) ?? [];
    const stem = path.slice(0, path.length - (extension?.length ?? 0));
    const compiled = extension?.includes('js') ? extension.replace('js', 'ts') : undefined;
    return [
      ...(compiled ? [stem + compiled, `${stem}.tsx`, `${stem}.d${compiled}`] : []),
      ...(extension ? [path] : []),
      ...EXTENSIONS.map((each) => stem + each),
      ...EXTENSIONS.map((each) => joinPath(path, `index${each}`)),
    ].find((candidate) => this.has(candidate));
  }

  /** The nearest file of one of these names, in the folder of `file` or above it. */
  nearest(file: string, ...names: string[]): string | undefined {
    return [...foldersAbove(file), '']
      .flatMap((folder) => names.map((name) => joinPath(folder, name)))
      .find((path) => this.has(path));
  }

  /** The keys of a JSON or YAML file. There are none if it is missing or cannot be read. */
  settingsIn(file: string | undefined): JsonObject {
    if (file === undefined || !this.has(file)) return {};
    if (!this.settings.has(file)) this.settings.set(file, this.readSettings(file));
    return this.settings.get(file) ?? {};
  }

  private readSettings(file: string): JsonObject | undefined {
    if (!fitsDataLimit(this.tree.size(file), file, this.report)) return undefined;
    const text = decodeText(this.tree.read(file), file, this.report) ?? '';
    const parsed = tryParse(file.endsWith('.yaml') ? parseYaml : parseJsonc, text);
    if (!(parsed instanceof DataError)) return objectOf(parsed.value);
    const message = `${parsed.message} Until then, the reference lacks what is imported by way of this file.`;
    this.report(warning('typescript-source', message, { file, line: parsed.line }));
    return undefined;
  }
}

export function objectOf(value: JsonValue | undefined): JsonObject {
  return isJsonObject(value) ? value : {};
}

/** Every string in a value, at any depth and in order. */
export function stringsIn(value: JsonValue | undefined): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** What a table of patterns, such as `"@/*": ["./src/*"]`, makes of a specifier. The longest start wins. */
export function matchPatterns(table: JsonObject, specifier: string): string[] {
  if (Object.hasOwn(table, specifier)) return stringsIn(table[specifier]);
  for (const pattern of Object.keys(table).sort((a, b) => b.indexOf('*') - a.indexOf('*'))) {
    const [start = '', end] = pattern.split('*');
    if (end === undefined || !specifier.startsWith(start) || !specifier.slice(start.length).endsWith(end)) continue;
    const middle = specifier.slice(start.length, specifier.length - end.length);
    return stringsIn(table[pattern]).map((target) => target.split('*').join(middle));
  }
  return [];
}
