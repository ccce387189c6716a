import { childPointer } from '../../core/data/pointer.js';
import { isJsonObject, type JsonValue } from '../../core/json.js';
import type { Locale, Outline, OutlineEntry, SiteVersion } from '../site.js';

/** The `nav` of `mkdocs.yml`, if it has one. */
export function mkdocsOutline(version: SiteVersion, locale: Locale): Outline | undefined {
  const { mkdocs } = version.generators;
  if (!mkdocs || !Array.isArray(mkdocs.values.nav)) return undefined;

  const entriesOf = (value: JsonValue, pointer: string, title?: string): OutlineEntry[] => {
    const line = mkdocs.lines[pointer];
    if (typeof value === 'string') return value.startsWith('...') ? [] : [{ title, target: value, line, children: [] }];
    const children = Array.isArray(value)
      ? value.flatMap((item, index) => entriesOf(item, childPointer(pointer, index)))
      : Object.entries(isJsonObject(value) ? value : {}).flatMap(([key, item]) =>
          entriesOf(item, childPointer(pointer, key), key),
        );
    if (title === undefined) return children;
    // An untitled index page at the top of a section is the section's own page.
    const [first] = children;
    const hasIndex = first?.title === undefined && /(?:^|\/)(?:index|readme)\.md$/i.test(first?.target ?? '');
    return [hasIndex ? { ...first, title, children: children.slice(1) } : { title, line, children }];
  };
  return { file: mkdocs.file, folder: version.sourceFolder, locale, entries: entriesOf(mkdocs.values.nav, '/nav') };
}
