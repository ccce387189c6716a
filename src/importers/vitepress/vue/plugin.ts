import type { SourceLine } from '../../../markdown/document.js';
import { below } from '../../../markdown/lines.js';
import { literalValue } from '../../../markdown/mdx/literals.js';
import { declareScript } from '../../../markdown/mdx/modules.js';
import type { PageState } from '../../../markdown/page-state.js';
import type { Plugin } from '../../../markdown/plugin.js';
import { regionsOf } from './regions.js';
import { fillKnownNames, Template } from './template.js';

/** What a script does beyond giving values to the page. */
const BEHAVIOUR = /\bon(?:Before)?Mount(?:ed)?\(|\blocation\.|\bgo\(/;

/** An interpolation, a block of a component's file, or a tag with attributes. */
const VUE_SYNTAX = /\{\{|<(?:script|style|template|[\w.-]+\s)/;

/** Every page is a Vue component. What can be known without running it is put in, and the rest is reported. */
export const vue: Plugin = {
  source(markdown, page) {
    if (!VUE_SYNTAX.test(markdown)) return markdown;
    const { start } = page;
    const regions = regionsOf(markdown);
    for (const { kind, text, line } of regions) {
      if (kind === 'block' && text.trimStart().startsWith('<script')) readScript(text, below(start, line), page);
    }
    const template = new Template(markdown, page);
    const rewritten = regions.map(({ kind, text, line }) => {
      if (kind === 'template') return template.rewrite(text, below(start, line));
      const keepsStyle = page.options.html === 'trusted' && text.trimStart().startsWith('<style>');
      return kind === 'code' || keepsStyle ? template.pass(text) : text.replace(/[^\n]+/g, '');
    });
    return rewritten.join('');
  },

  // A fence of `js-vue` is JavaScript in which expressions work.
  blocks(tokens, page) {
    for (const token of tokens) {
      const language = token.type === 'fence' ? /^\s*(\w+)-vue\b/.exec(token.info) : null;
      if (!language) continue;
      token.info = language[1] + token.info.slice(language[0].length);
      token.content = fillKnownNames(token.content, page);
    }
    return tokens;
  },
};

/** Learns the imports and constants of a `<script>` block. */
function readScript(block: string, place: SourceLine, page: PageState): void {
  // An include is part of its page's component.
  declareScript(block.replace(/<\/script>\s*$/, ''), { ...place, file: page.file }, page, literalValue);
  if (!BEHAVIOUR.test(block)) return;
  const advice = 'The page shows without what it does. Move that to "custom_html", or a redirect to "redirects".';
  page.noteForeign('A Vue script that acts on the page', advice, place);
}
