import type { ImportDeclaration, Program } from 'acorn';
import MarkdownIt, { type StateInline } from 'markdown-it';
import type { SourceLine } from '../document.js';
import { LineCounter, lineStart, placeOfLine } from '../lines.js';
import { pageOf, type PageState } from '../page-state.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../plugin.js';
import { elementOf } from '../tokens.js';
import { isBlank, text, visitElements, type Element, type Node } from '../tree/nodes.js';
import { setOf } from '../tree/tags.js';
import { addJsx } from './add-jsx.js';
import { flow, startsWithJsx } from './flow.js';
import { readsMdx } from './holds-mdx.js';
import { freeFence, indentedBlock, paragraphBeforeIndent } from './indentation.js';
import { readProgram } from './javascript.js';
import { literalValue } from './literals.js';
import { PART_TOKENS } from './parts.js';
import { readJsx, type Jsx } from './read-jsx.js';
import { scopeOf } from './scope.js';
import { replaceInCopy } from '../includes/hidden-text.js';
import { scanProse } from '../prose.js';

/** Elements that can hold no paragraph, though their text may be written on lines of its own. */
const HOLDS_ONLY_TEXT = setOf(`
  a abbr b button caption cite code dt em h1 h2 h3 h4 h5 h6 i kbd label mark p pre q s small span strong sub summary sup u`);

const KEYWORD = /^(?:import|export)[\s{*'"]/;

/** MDX: imports, exports, JSX and expressions. Its rules pass over a plain Markdown file that the page includes. */
export const mdx: Plugin = {
  syntax(md) {
    const { ruler } = md.block;
    ruler.before('table', 'declarations', inMdx(declarations));
    ruler.before('code', 'free_fence', inMdx(freeFence));
    ruler.before('code', 'jsx', inMdx(flow), INTERRUPTS);
    ruler.before('code', 'indented_block', inMdx(indentedBlock));
    ruler.before('lheading', 'paragraph_before_indent', inMdx(paragraphBeforeIndent));
    ruler.at('html_block', unlessJsx(htmlBlockRule()), { alt: ['paragraph', 'reference', 'blockquote'] });
    md.inline.ruler.before('html_inline', 'jsx_tag', (state, silent) => inLine('<', state, silent));
    // Last, so that `{#id}` after a heading is read first.
    md.inline.ruler.push('jsx_expression', (state, silent) => inLine('{', state, silent));
  },

  tokens: {
    ...PART_TOKENS,
    jsx_block: ({ meta, place }, page) => addJsx(meta?.jsx as Jsx, false, place, page),
    jsx_inline: ({ meta, place }, page) => addJsx(meta?.jsx as Jsx, true, place, page),
    paragraph_open(token, { tree }) {
      const { origin, tag, children } = tree.current;
      if (origin !== 'raw' || !HOLDS_ONLY_TEXT.has(tag)) tree.open(elementOf(token));
      else if (!children.every(isBlank)) tree.append(text('\n', token.place));
    },
  },

  finish({ tree }) {
    dropEmptyParagraphs(tree.root);
    visitElements(tree.root, dropEmptyParagraphs);
  },
};

function inMdx(rule: BlockRule): BlockRule {
  return (state, line, endLine, silent) => readsMdx(pageOf(state)) && rule(state, line, endLine, silent);
}

function unlessJsx(rule: BlockRule): BlockRule {
  return (state, line, endLine, silent) =>
    !(readsMdx(pageOf(state)) && startsWithJsx(state, line, endLine)) && rule(state, line, endLine, silent);
}

/** markdown-it does not export its rules. */
function htmlBlockRule(): BlockRule {
  const { ruler } = new MarkdownIt().block;
  ruler.enableOnly('html_block');
  return ruler.getRules('')[0] as BlockRule;
}

function inLine(opener: '<' | '{', state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  const isSecondBrace = opener === '{' && src[pos - 1] === '{';
  if (src[pos] !== opener || isSecondBrace || !readsMdx(pageOf(state))) return false;
  const jsx = readJsx(src.slice(pos, state.posMax), pageOf(state));
  if (!jsx) return false;
  if (!silent) state.push('jsx_inline', '', 0).meta = { jsx };
  // An address in a link's text must not become a link of its own.
  if (!silent && jsx.type !== 'expression' && /^(?:a|Link|LinkButton)$/.test(jsx.name) && !jsx.isSelfClosing) {
    state.linkLevel += jsx.type === 'start' ? 1 : -1;
  }
  state.pos += jsx.source.length;
  return true;
}

/** What is left of a paragraph that held only comments, or expressions that cannot be shown. */
function dropEmptyParagraphs(parent: Element): void {
  const isEmpty = (node: Node): boolean =>
    node.type === 'element' && node.tag === 'p' && node.origin === 'markdown' && node.children.every(isBlank);
  if (parent.children.some(isEmpty)) parent.children = parent.children.filter((node) => !isEmpty(node));
}

/** `import` and `export` run to the first blank line at which they are complete. They show nothing. */
const declarations: BlockRule = (state, line, endLine) => {
  const start = lineStart(state, line);
  if (!KEYWORD.test(state.src.slice(start, start + 7))) return false;
  const page = pageOf(state);
  const readTo = (end: number): ReturnType<typeof readProgram> =>
    readProgram(state.src.slice(start, state.eMarks[end - 1]), page);

  let end = line;
  let program: ReturnType<typeof readProgram> = 'unfinished';
  while (program === 'unfinished' && state.skipEmptyLines(end) < endLine) {
    end = state.skipEmptyLines(end);
    while (end < endLine && !state.isEmpty(end)) end++;
    program = readTo(end);
  }
  // Markdown may follow with no blank line.
  if (!onlyDeclares(program)) program = readTo((end = line + 1));
  if (!onlyDeclares(program)) return false;
  const source = state.src.slice(start, state.eMarks[end - 1]);
  declare(program, source, placeOfLine(state, line), page);
  replaceInCopy(source, page);
  state.line = end;
  return true;
};

/** Reads a file's imports and constants before it is parsed, for the attributes of the project's own components. */
export function declareAhead(text: string, start: SourceLine, page: PageState): void {
  const lines = new LineCounter(text, start);
  scanProse(text, false, {
    pattern: /^(?:import|export)[\s{*'"]/,
    visit(at) {
      for (let end = text.indexOf('\n\n', at); ; end = text.indexOf('\n\n', end + 2)) {
        const source = text.slice(at, end === -1 ? undefined : end);
        const program = readProgram(source, page);
        if (program === 'unfinished' && end !== -1) continue;
        if (!onlyDeclares(program)) return undefined;
        declare(program, source, lines.at(at), page);
        return at + source.length;
      }
    },
  });
}

function onlyDeclares(program: Program | string): program is Program {
  return typeof program !== 'string' && program.body.every(({ type }) => /Declaration$|^Empty/.test(type));
}

function declare(program: Program, source: string, start: SourceLine, page: PageState): void {
  const { constants } = scopeOf(start.file, page);
  const lines = new LineCounter(source, start);
  for (const statement of program.body) {
    const place = lines.at(statement.start);
    if (statement.type === 'ImportDeclaration') declareImports(statement, place, page);
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declaration?.type !== 'VariableDeclaration') continue;
    for (const { id, init } of declaration.declarations) {
      if (id.type === 'Identifier') constants.set(id.name, literalValue(init, place, page));
    }
  }
}

function declareImports({ source, specifiers }: ImportDeclaration, place: SourceLine, page: PageState): void {
  for (const specifier of specifiers) {
    let name = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    if (specifier.type === 'ImportSpecifier' && specifier.imported.type === 'Identifier')
      name = specifier.imported.name;
    scopeOf(place.file, page).imports.set(specifier.local.name, { from: String(source.value), name, place });
  }
}
