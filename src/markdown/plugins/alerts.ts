import { toneOf, type Component } from '../components/component.js';
import { below } from '../lines.js';
import type { Plugin } from '../plugin.js';

const MARKER = /^\[!([a-z]+)\]([+-]?)(?:[ \t]([^\n]*))?(?:\n|$)/i;

/** GitHub's `> [!NOTE]`. A title may follow the marker, and a `+` or `-` after it makes a fold. */
export const alerts: Plugin = {
  blocks(tokens) {
    tokens.forEach((quote, index) => {
      if (quote.type !== 'blockquote_open') return;
      const [open, inline, close] = tokens.slice(index + 1, index + 4);
      if (open?.type !== 'paragraph_open' || !inline || !close) return;
      const [marker, written = '', fold, title = ''] = MARKER.exec(inline.content) ?? [];
      const name = written.toLowerCase();
      if (!marker || !toneOf(name)) return;

      const component: Component = {
        kind: fold ? 'fold' : 'alert',
        name,
        title: title.trim().replace(/^\\$/, '') || undefined,
        attributes: fold === '+' ? { open: '' } : {},
      };
      Object.assign(quote, { type: 'component_open', meta: { component } });
      inline.content = inline.content.slice(marker.length).trimStart();
      inline.place = below(inline.place, 1);
      open.hidden = close.hidden = inline.content === '';
    });
    return tokens;
  },
};
