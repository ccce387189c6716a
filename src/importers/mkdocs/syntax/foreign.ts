import type { StateBlock, Token } from 'markdown-it';
import { componentFor } from '../../../markdown/components/component.js';
import { indentOf, lineStartingWith } from '../../../markdown/lines.js';
import { pageOf } from '../../../markdown/page-state.js';
import { INTERRUPTS, stateOf, type BlockRule, type Plugin } from '../../../markdown/plugin.js';
import { pushToken } from '../../../markdown/tokens.js';
import { element, text } from '../../../markdown/tree/nodes.js';
import { textsOf } from '../../../source/read-data.js';
import { FOREIGN_KINDS } from './foreign-kinds.js';

const OBJECT = /^::: ?([\w$][\w$./:-]*)$/;
const CODE_INCLUDE = /^\{\* +(\S+).*\*\}$/;

const closersOf = stateOf(() => ({ exist: undefined as boolean | undefined }));

/** What only a plugin of MkDocs can run. Each kind is reported once, and the page shows its plainest reading. */
export const foreignSyntax: Plugin = {
  syntax(md) {
    md.block.ruler.before('container', 'documented_object', documentedObject, INTERRUPTS);
    md.block.ruler.before('table', 'code_include', codeInclude);
  },

  blocks(tokens, page) {
    for (const name of textsOf(page.options.dialect?.options.foreign)) {
      const foreign = Object.hasOwn(FOREIGN_KINDS, name) ? FOREIGN_KINDS[name] : undefined;
      for (const token of foreign ? tokens : []) {
        if (foreign?.pattern.test(proseOf(token))) page.noteForeign(foreign.kind, foreign.advice, token.place);
      }
    }
    return tokens;
  },

  tokens: {
    documented_object({ content: name, place }, page) {
      const advice =
        'Only its name is shown. Write the reference as Markdown in an earlier step, or link to where it is.';
      page.noteForeign('Generated reference (::: name)', advice, place, true);
      page.tree.append(element('p', { id: name }, place, [element('code', {}, place, [text(name, place)])]));
    },
    code_include({ content: path, place }, page) {
      page.noteForeign('The include {* file *}', 'Only its path is shown. Write it as :::include{src="FILE"}.', place);
      page.tree.append(element('p', {}, place, [element('code', {}, place, [text(path, place)])]));
    },
  },
};

function proseOf({ type, content, info }: Token): string {
  if (type === 'fence') return `\`\`\`${info}`;
  return type === 'inline' || type === 'html_block' ? content.replace(/`[^`]*`/g, '') : '';
}

/** `::: module.Class`, with its options indented below. */
const documentedObject: BlockRule = (state, line, endLine, silent) => {
  const name = OBJECT.exec(lineStartingWith(state, line, ':::') ?? '')?.[1];
  if (name === undefined || isContainer(name, state)) return false;
  if (silent) return true;
  pushToken(state, 'documented_object', line, name);
  const own = indentOf(state, line);
  let end = line + 1;
  while (end < endLine && !state.isEmpty(end) && indentOf(state, end) > own) end++;
  // The options may also follow a blank line.
  const next = state.skipEmptyLines(end);
  if (end === line + 1 && next < endLine && /^\s+(?:handler|options):/.test(state.getLines(next, next + 1, 0, false))) {
    for (end = next; end < endLine && !state.isEmpty(end) && indentOf(state, end) > own;) end++;
  }
  state.line = end;
  return true;
};

/** `::: tip` is a callout, and so is any plain word on a page that closes its containers. */
function isContainer(name: string, state: StateBlock): boolean {
  if (!/^[\w-]+$/.test(name)) return false;
  const closers = closersOf(state);
  closers.exist ??= /^[ \t>]*:{3,}[ \t]*$/m.test(state.src);
  return closers.exist || (componentFor(name, {}).kind !== 'plain' && !pageOf(state).options.dialect?.options.autorefs);
}

const codeInclude: BlockRule = (state, line, _endLine, silent) => {
  const path = CODE_INCLUDE.exec(lineStartingWith(state, line, '{*')?.slice(0, 1000) ?? '')?.[1];
  if (path === undefined) return false;
  if (!silent) pushToken(state, 'code_include', line, path);
  state.line = line + 1;
  return true;
};
