import type { JsonValue } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import { withInclude } from '../../../markdown/includes/read-include.js';
import type { Diagnostic } from '../../../core/diagnostic.js';
import { stateOf } from '../../../markdown/plugin.js';
import { DATA_EXTENSION, parseData } from '../data-files.js';
import { withLazy } from './lazy.js';
import type { LiquidRun } from './run.js';

/** Each file is parsed once for all the pages of a build. */
const parsedOf = stateOf(() => new Map<string, { text: string; value: JsonValue; problems: Diagnostic[] }>());

/** `site.data`. A page reads, and so depends on, only the files that it uses. */
export function siteData(paths: string[], run: LiquidRun, folder = ''): object {
  const computers = new Map<string, () => unknown>();
  for (const path of paths) {
    const [name = '', ...deeper] = path.slice(folder.length).split('/');
    const below = `${folder}${name}/`;
    const key = name
      .replace(DATA_EXTENSION, '')
      .replace(/[^\w\s-]/g, '')
      .replace(/\s+/g, '_');
    if (deeper.length === 0) computers.set(key, () => read(path, run));
    else
      computers.set(key, () =>
        siteData(
          paths.filter((other) => other.startsWith(below)),
          run,
          below,
        ),
      );
  }
  return withLazy({}, Object.fromEntries(computers), 'listed');
}

function read(path: string, { page, settings }: LiquidRun): JsonValue | undefined {
  const folders = [joinPath(page.options.sourceFolder, settings.dataFolder)];
  return withInclude({ path, folders, isLenient: true }, page.start, page, ({ file, parts }) => {
    const text = `${parts[0]?.text ?? ''}\n`;
    let parsed = parsedOf(page.options).get(file);
    if (parsed?.text !== text) {
      const problems: Diagnostic[] = [];
      parsed = { text, value: parseData(text, file, (found) => problems.push(found)), problems };
      parsedOf(page.options).set(file, parsed);
    }
    parsed.problems.forEach(page.report);
    return parsed.value;
  });
}
