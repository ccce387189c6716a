import { keysOf } from '../../../core/data/pointer.js';
import { joinPath, parentOf } from '../../../core/paths.js';
import { parseAttributeList } from '../../../markdown/attribute-list.js';
import type { SourceLine } from '../../../markdown/document.js';
import { lineStartingWith, placeOfLine } from '../../../markdown/lines.js';
import { scopeOf } from '../../../markdown/mdx/scope.js';
import { pageOf, type PageState } from '../../../markdown/page-state.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../../../markdown/plugin.js';
import { pushReference, type ReferenceRequest } from '../../../markdown/reference/request.js';
import { findDescription, pluginsDescription, wholeApi } from '../../shared/api-description.js';
import type { Options } from '../options.js';
import { sitePath } from './file-links.js';

/** Any other attribute in braces is code, which only the component could run. */
const IMPORTED_SPEC = /\sspec=\{([\w$]+)\}/;
const TAG = /^<(ApiDocMdx|ApiSchema|ApiOperation|Redoc)(\s(?:"[^"]*"|'[^']*'|[^"'<>{])*?)?\/>;?$/;
const MOST_TAG_LINES = 10;
const LONGEST_TAG = 2000;

/** The components of redocusaurus. Each names its description by an id or an import, or else has the site's first. */
export function redocTags(options: Options): Plugin {
  const redocTag: BlockRule = (state, line, endLine, silent) => {
    let tag = lineStartingWith(state, line, '<Api') ?? lineStartingWith(state, line, '<Redoc');
    if (tag === undefined) return false;
    let end = line + 1;
    while (!tag.includes('>') && end < Math.min(endLine, line + MOST_TAG_LINES)) {
      tag += ` ${state.getLines(end, ++end, 0, false).trim()}`;
    }
    const [, component, attributes = ''] = TAG.exec(tag.slice(0, LONGEST_TAG).replace(IMPORTED_SPEC, '')) ?? [];
    const { id, pointer, url } = parseAttributeList(attributes);
    if (component === undefined || url !== undefined) return false;
    const spec = IMPORTED_SPEC.exec(tag)?.[1];
    const file =
      spec === undefined
        ? Object.entries(options.apiDescriptions).find(([key]) => id === undefined || key === id)?.[1]
        : importedDescription(spec, placeOfLine(state, line), pageOf(state), options);
    if (file === undefined) return false;
    if (silent) return true;
    state.line = end;
    pushReference(state, line, requestOf(component, pointer, file));
    return true;
  };
  return { syntax: (md) => md.block.ruler.before('table', 'redoc_tag', redocTag, INTERRUPTS) };
}

function importedDescription(name: string, place: SourceLine, page: PageState, options: Options): string | undefined {
  const from = scopeOf(place.file, page).imports.get(name)?.from;
  if (from === undefined || !/\.(?:json|ya?ml)$/.test(from)) return undefined;
  return findDescription(from, [sitePath(from, options) ?? joinPath(parentOf(place.file), from)], place, page);
}

function requestOf(component: string, pointer: string | undefined, file: string): ReferenceRequest {
  if (pointer === undefined) return wholeApi(file);
  const keys = keysOf(pointer);
  const name = component === 'ApiSchema' ? `schemas/${keys.at(-1)}` : `${keys[2]?.toUpperCase()} ${keys[1]}`;
  return { query: { name, from: pluginsDescription(file) } };
}
