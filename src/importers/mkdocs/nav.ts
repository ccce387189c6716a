import type { SidebarEntry } from '../../config/config.js';
import { childPointer } from '../../core/data/pointer.js';
import type { Place } from '../../core/diagnostic.js';
import { isJsonObject, type JsonValue } from '../../core/json.js';
import { isExternalUrl } from '../../core/urls.js';
import { textOf } from '../../source/read-data.js';
import { wordsOf } from '../shared/values.js';
import { isIndex } from './addresses.js';

/** Reads a `nav`, of `mkdocs.yml` or of a folder's own file. A pattern, such as `...` or `*.md`, is a `folder`. */
export function readNav(nav: JsonValue, placeOf: (pointer: string) => Place): SidebarEntry[] {
  const entriesOf = (value: JsonValue, pointer: string, title?: string): SidebarEntry[] => {
    const place = placeOf(pointer);
    const target = textOf(isJsonObject(value) && title === undefined ? value.glob : value);
    if (target !== undefined) return [{ ...(title && { title }), ...targetOf(target), place }];

    const items = Array.isArray(value)
      ? value.flatMap((item, index) => entriesOf(item, childPointer(pointer, index)))
      : Object.entries(isJsonObject(value) ? value : {}).flatMap(([key, item]) =>
          entriesOf(item, childPointer(pointer, key), titleOf(key)),
        );
    return title === undefined || items.length === 0 ? items : sectionOf(title, items, place);
  };
  return entriesOf(nav, '/nav');
}

export function targetOf(written: string): Pick<SidebarEntry, 'link' | 'folder'> {
  const isPattern = /^\.\.\.(?:$|\s*\|)/.test(written) || (written.includes('*') && !isExternalUrl(written));
  return isPattern && !written.includes('include ') ? { folder: written } : { link: written };
}

/** An untitled index page at the top of a section is the section's own page. */
export function sectionOf(title: string, items: SidebarEntry[], place?: Place): SidebarEntry[] {
  const [first, ...rest] = items;
  const hasIndex = first && !first.items && (first.title ?? title) === title && isIndex(first.link ?? '');
  if (hasIndex) return [{ ...first, ...(title && { title }), ...(rest.length > 0 && { items: rest }) }];
  return title ? [{ title, items, place }] : items;
}

/** MkDocs shows a title as HTML, where people put icons and code. */
export function titleOf(written: string): string {
  return wordsOf(written.replace(/:(?:material|octicons|simple|lucide|fontawesome)-[\w-]+:/g, '')) ?? '';
}
