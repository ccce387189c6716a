import { type Plugin } from '../../../markdown/plugin.js';
import { markup, text } from '../../../markdown/tree/nodes.js';

const ICON = /^:(?:material|octicons|simple|lucide|fontawesome-(?:brands|regular|solid))-([a-z\d-]{1,60}):/;

/** Icons that carry meaning, as in a table of features. */
const SIGNS: [RegExp, string][] = [
  [/^check(?!box-blank)/, '✓'],
  [/^(?:close|x|xmark)(?:-|$)/, '✗'],
  [/^arrow-right/, '→'],
  [/^arrow-left/, '←'],
];

/** `:material-home:`. The icon sets are not shipped, so a code gives a plain sign or nothing. */
export const mkdocsIcons: Plugin = {
  syntax(md) {
    md.inline.ruler.push('icon', (state, silent) => {
      const { src, pos } = state;
      const [code, name = ''] = (src[pos] === ':' && ICON.exec(src.slice(pos, state.posMax))) || [];
      if (!code) return false;
      state.pos += code.length;
      // A link needs some text.
      const isWholeLink = src[pos - 1] === '[' && src[state.pos] === ']';
      if (!silent) Object.assign(state.push('icon', '', 0), { info: name, meta: { isWholeLink } });
      return true;
    });
  },

  tokens: {
    icon({ info: name, meta, place }, { tree }) {
      const sign = SIGNS.find(([pattern]) => pattern.test(name))?.[1] ?? '';
      if (!sign && meta?.isWholeLink) tree.append(text(name.replace(/-\d+$/, '').replaceAll('-', ' '), place));
      else tree.append({ ...markup(sign, sign), idText: '' });
    },
  },
};
