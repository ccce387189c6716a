import { parseAttributeList } from '../attribute-list.js';
import { componentFor } from '../components/component.js';
import { containersOf, endContainers, startContainer } from '../components/open-containers.js';
import { lineStart, lineStartingWith, lineText } from '../lines.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../plugin.js';
import { pushToken } from '../tokens.js';

const MAX_TAG_LENGTH = 2000;
const START_TAG = /^<([A-Z][a-z]\w*)((?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?)>([^\n]*)/;
const IMPORT = /^import\s.*\sfrom\s+['"](?:@(?:theme|site|docusaurus|astrojs)\/[^'"]*|[^'"]*\.mdx?)['"];?$/;

/** `<Tabs>`, `<TabItem>`, `<Admonition>` and the like, which Docusaurus allows in `.md` files, and their imports. */
export const componentTags: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'component_tag', componentTag, INTERRUPTS);
    md.block.ruler.before('lheading', 'component_import', componentImport);
  },
};

const componentTag: BlockRule = (state, line, endLine, silent) => {
  const text = lineStartingWith(state, line, '<');
  if (!text || !/^<\/?[A-Z][a-z]/.test(text)) return false;
  const closed = containersOf(state).findLastIndex(({ closer }) => closer === text);
  if (closed !== -1) {
    if (silent) return true;
    endContainers(state, closed, line);
    state.line = line + 1;
    return true;
  }

  const start = lineStart(state, line);
  const [tag, name = '', list = '', after = ''] = START_TAG.exec(state.src.slice(start, start + MAX_TAG_LENGTH)) ?? [];
  const component = componentFor(name, parseAttributeList(list));
  const closer = `</${name}>`;
  const rest = after.trim();
  const nextLine = line + (tag?.split('\n').length ?? 0);
  // `<Details>` is HTML, and brings its own summary.
  if (component.kind === 'plain' || name === 'Details' || nextLine > endLine) return false;
  if (rest !== '' && !rest.endsWith(closer)) return false;
  if (silent) return true;

  const isWhole = rest !== '' || list.endsWith('/');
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

const componentImport: BlockRule = (state, line) => {
  if (!lineStartingWith(state, line, 'import ') || !IMPORT.test(lineText(state, line).slice(0, MAX_TAG_LENGTH)))
    return false;
  state.line = line + 1;
  return true;
};
