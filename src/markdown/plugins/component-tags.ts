import { parseAttributeList } from '../attribute-list.js';
import { isBlockComponent, type Component } from '../components/component.js';
import { containersOf, endContainers, startContainer } from '../components/open-containers.js';
import { readComponent } from '../components/read-component.js';
import { lineStart, lineStartingWith, placeOfLine } from '../lines.js';
import { readsMdx } from '../mdx/holds-mdx.js';
import { pageOf } from '../page-state.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../plugin.js';
import { pushToken } from '../tokens.js';

const MAX_TAG_LENGTH = 2000;
const START_TAG = /^<([A-Z]\w+)((?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?)>([^\n]*)/;
/** An import of a Markdown file, or of a component or a hook from a scoped package. Any other may be a sample. */
const IMPORTS = [
  /^import\s.*\sfrom\s+['"](?:@(?:theme|site)\/[^'"]*|[^'"]*\.mdx?)['"];?$/,
  /^import[\s{]+(?:use)?[A-Z].*\sfrom\s+['"]@[^'"]*['"];?$/,
];

/** `<Tabs>`, `<TabItem>`, `<Admonition>` and the like, on lines of their own in a page that is not MDX, and their imports. */
export const componentTags: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'component_tag', componentTag, INTERRUPTS);
    md.block.ruler.before('lheading', 'component_import', componentImport);
  },
};

const componentTag: BlockRule = (state, line, endLine, silent) => {
  const text = lineStartingWith(state, line, '<');
  if (!text || !/^<\/?[A-Z]/.test(text) || readsMdx(pageOf(state))) return false;
  const closed = containersOf(state).findLastIndex(({ closer }) => closer === text);
  if (closed !== -1) {
    if (silent) return true;
    endContainers(state, closed, line);
    state.line = line + 1;
    return true;
  }

  const start = lineStart(state, line);
  const [tag, name = '', list = '', after = ''] = START_TAG.exec(state.src.slice(start, start + MAX_TAG_LENGTH)) ?? [];
  if (!tag) return false;
  const closer = `</${name}>`;
  const rest = after.trim();
  const nextLine = line + tag.split('\n').length;
  if (nextLine > endLine || (rest !== '' && !rest.endsWith(closer))) return false;
  const isSelfClosing = list.endsWith('/');
  const attributes = parseAttributeList(isSelfClosing ? list.slice(0, -1) : list);
  const place = placeOfLine(state, line);
  const component = readComponent({ name, attributes, isSelfClosing, isJsx: false, place }, pageOf(state));
  const isWhole = rest !== '' || isSelfClosing;
  if (!component || !holdsMarkdown(component, isWhole)) return false;
  if (silent) return true;

  const index = containersOf(state).length;
  state.line = nextLine;
  startContainer(state, { component, closer, line, allowsIndent: true }, isWhole ? nextLine : endLine);
  if (rest.length > closer.length) {
    state.push('paragraph_open', 'p', 1).map = [nextLine - 1, nextLine];
    pushToken(state, 'inline', nextLine - 1, rest.slice(0, -closer.length).trim());
    state.push('paragraph_close', 'p', -1);
  }
  if (isWhole) endContainers(state, index, line);
  return true;
};

/** Any other tag is left to the HTML around it. Nobody knows where an unknown one ends, unless on its own line. */
function holdsMarkdown(component: Component, isWhole: boolean): boolean {
  return isBlockComponent(component) && component.kind !== 'code' && (isWhole || !component.unknownName);
}

const componentImport: BlockRule = (state, line) => {
  const text = lineStartingWith(state, line, 'import ')?.slice(0, MAX_TAG_LENGTH);
  if (!text || !IMPORTS.some((pattern) => pattern.test(text))) return false;
  state.line = line + 1;
  return true;
};
