import { objectsOf, type JsonValue } from '../../core/json.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { pathInTree } from '../../sandbox/virtual-paths.js';
import { withoutEmpty } from '../shared/values.js';
import { ID_PROBE, idStyleFrom } from './heading-ids.js';
import type { Settings } from './load-config.js';

/** The part of `dialect.options` that changes how a page is read. */
export async function markdownOptions(
  settings: Settings,
  project: string,
): Promise<Record<string, JsonValue | undefined>> {
  const markdown = objectAt(settings.values.markdown);
  const {
    leftDelimiter,
    rightDelimiter,
    left = leftDelimiter,
    right = rightDelimiter,
    disable,
  } = objectAt(markdown.attrs);
  const marks = [textOf(left) ?? '{', textOf(right) ?? '}'];
  const [sampleId] = (await settings.call('/markdown/anchor/slugify', [[ID_PROBE]])) ?? [];
  return {
    aliases: aliasesOf(objectAt(settings.values.vite, 'resolve').alias, project),
    attributes: markdown.attrs === false || disable === true ? false : marks.join('') === '{}' ? undefined : marks,
    breaks: markdown.breaks === true || undefined,
    heading_ids: typeof sampleId === 'string' ? withoutEmpty(idStyleFrom(sampleId)) : undefined,
    line_numbers: markdown.lineNumbers === true || undefined,
  };
}

/** Vite's aliases for folders of the project. They are an object, or a list of `find` and `replacement`. */
function aliasesOf(written: JsonValue | undefined, project: string): JsonValue {
  const pairs = Array.isArray(written)
    ? objectsOf(written).map(({ find, replacement }) => [find, replacement])
    : Object.entries(objectAt(written));
  return Object.fromEntries(
    pairs.flatMap(([name, target]) => {
      if (typeof name !== 'string' || typeof target !== 'string' || /\.\w+$/.test(target)) return [];
      const folder = /^[./]/.test(target) ? pathInTree(project, target) : undefined;
      return folder === undefined ? [] : [[name.replace(/\/$/, ''), folder || '.']];
    }),
  );
}
