import type { Token } from 'markdown-it';
import { lineStartingWith } from '../../../markdown/lines.js';
import type { BlockRule, Plugin } from '../../../markdown/plugin.js';
import { pushToken } from '../../../markdown/tokens.js';
import { element, text } from '../../../markdown/tree/nodes.js';
import { textsOf } from '../../../source/read-data.js';
import { FOREIGN_KINDS } from './foreign-kinds.js';

const CODE_INCLUDE = /^\{\* +(\S+).*\*\}$/;

/** What only a plugin of MkDocs can run. Each kind is reported once, and the page shows its plainest reading. */
export const foreignSyntax: Plugin = {
  syntax(md) {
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

const codeInclude: BlockRule = (state, line, _endLine, silent) => {
  const path = CODE_INCLUDE.exec(lineStartingWith(state, line, '{*')?.slice(0, 1000) ?? '')?.[1];
  if (path === undefined) return false;
  if (!silent) pushToken(state, 'code_include', line, path);
  state.line = line + 1;
  return true;
};
