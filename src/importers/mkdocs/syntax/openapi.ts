import { joinPath, parentOf } from '../../../core/paths.js';
import { decodeLeniently, isExternalUrl, splitUrl } from '../../../core/urls.js';
import { parseAttributeList } from '../../../markdown/attribute-list.js';
import { lineStartingWith, placeOfLine } from '../../../markdown/lines.js';
import { pageOf } from '../../../markdown/page-state.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../../../markdown/plugin.js';
import { pushReference } from '../../../markdown/reference/request.js';
import { pushToken } from '../../../markdown/tokens.js';
import { element, text } from '../../../markdown/tree/nodes.js';
import { findDescription, wholeApi } from '../../shared/api-description.js';

const SWAGGER_UI = /^<(?:swagger-ui|redoc)(\s(?:"[^"]*"|'[^']*'|[^"'<>])*?)\/?>\s*(?:<\/(?:swagger-ui|redoc)>)?$/;
const RENDER_SWAGGER = /^!!swagger(?:-http)? (\S+)!!$/;
const OAD = /^\[OAD\(["']?([^)"']+)["']?\)\]$/;
const MOST_TAG_LINES = 30;
const LONGEST_TAG = 2000;

/** The tags of swagger-ui-tag, redoc-tag, render-swagger and neoteroi's OAD. Each shows a whole API in the page. */
export const openApiTags: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'api_description', apiDescription, INTERRUPTS);
  },

  tokens: {
    remote_description({ content: href, place }, { tree }) {
      tree.append(element('p', {}, place, [element('a', { href }, place, [text(href, place)])]));
    },
  },
};

const apiDescription: BlockRule = (state, line, endLine, silent) => {
  const first = ['<swagger-ui', '<redoc', '!!swagger', '[OAD(']
    .map((start) => lineStartingWith(state, line, start))
    .find(Boolean);
  if (first === undefined) return false;
  // The attributes of the HTML tag may each have a line.
  let [tag, end] = [first, line + 1];
  while (/^<[^>]*$/.test(tag) && end < Math.min(endLine, line + MOST_TAG_LINES)) {
    tag += ` ${state.getLines(end, ++end, 0, false).trim()}`;
  }
  const written = sourceIn(tag.slice(0, LONGEST_TAG));
  if (written === undefined) return false;
  if (silent) return true;

  state.line = end;
  const page = pageOf(state);
  const path = decodeLeniently(splitUrl(written).path);
  // A path starts at the page. OAD also tries the project's folder, and a path from the root is one in the docs.
  const { sourceFolder } = page.options;
  const folders = path.startsWith('/') ? [sourceFolder] : [parentOf(page.file), parentOf(sourceFolder), ''];
  const candidates = folders.map((folder) => joinPath(folder, path));
  const file = findDescription(written, candidates, placeOfLine(state, line), page);
  if (file !== undefined) pushReference(state, line, wholeApi(file));
  else if (isExternalUrl(written)) pushToken(state, 'remote_description', line, written);
  return true;
};

function sourceIn(tag: string): string | undefined {
  const attributes = SWAGGER_UI.exec(tag)?.[1];
  return attributes ? parseAttributeList(attributes).src : (RENDER_SWAGGER.exec(tag) ?? OAD.exec(tag))?.[1];
}
