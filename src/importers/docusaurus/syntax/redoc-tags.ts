import { keysOf } from '../../../core/data/pointer.js';
import { parseAttributeList } from '../../../markdown/attribute-list.js';
import { lineStartingWith } from '../../../markdown/lines.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../../../markdown/plugin.js';
import { pushReference, type ReferenceRequest } from '../../../markdown/reference/request.js';
import { pluginsDescription, wholeApi } from '../../shared/api-description.js';

/** An attribute in braces is code, which only the component could run. */
const TAG = /^<(ApiDocMdx|ApiSchema|ApiOperation|Redoc)(\s(?:"[^"]*"|'[^']*'|[^"'<>{])*?)?\/>;?$/;
const MOST_TAG_LINES = 10;
const LONGEST_TAG = 2000;

/** The components of redocusaurus. `files` has the descriptions by id, and the first is the default. */
export function redocTags(files: Record<string, string>): Plugin {
  const redocTag: BlockRule = (state, line, endLine, silent) => {
    let tag = lineStartingWith(state, line, '<Api') ?? lineStartingWith(state, line, '<Redoc');
    if (tag === undefined) return false;
    let end = line + 1;
    while (!tag.includes('>') && end < Math.min(endLine, line + MOST_TAG_LINES)) {
      tag += ` ${state.getLines(end, ++end, 0, false).trim()}`;
    }
    const request = requestOf(tag.slice(0, LONGEST_TAG), files);
    if (!request) return false;
    if (silent) return true;
    state.line = end;
    pushReference(state, line, request);
    return true;
  };
  return { syntax: (md) => md.block.ruler.before('table', 'redoc_tag', redocTag, INTERRUPTS) };
}

function requestOf(tag: string, files: Record<string, string>): ReferenceRequest | undefined {
  const [, component, attributes = ''] = TAG.exec(tag) ?? [];
  const { id, pointer, url } = parseAttributeList(attributes);
  const [, file] = Object.entries(files).find(([key]) => id === undefined || key === id) ?? [];
  if (component === undefined || file === undefined || url !== undefined) return undefined;
  if (pointer === undefined) return wholeApi(file);
  const keys = keysOf(pointer);
  const name = component === 'ApiSchema' ? `schemas/${keys.at(-1)}` : `${keys[2]?.toUpperCase()} ${keys[1]}`;
  return { query: { name, from: pluginsDescription(file) } };
}
