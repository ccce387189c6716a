import type { PageState } from '../page-state.js';
import type { Plugin } from '../plugin.js';
import { markup } from '../tree/nodes.js';
import { rewriteText } from '../tree/rewrite-text.js';

const CODE = /:([a-z\d_+-]{1,60}):/g;

let table: Promise<{ default: Record<string, string> }> | undefined;

/** `:tada:`. In a heading's id it counts as its name, as on GitHub. */
export const emoji: Plugin = {
  finish: (page) => (page.mentions(CODE) ? replaceCodes(page) : undefined),
};

async function replaceCodes({ tree }: PageState): Promise<void> {
  table ??= import('markdown-it-emoji/lib/data/full.mjs');
  const { default: byName } = await table;
  let last: RegExpExecArray | undefined;
  rewriteText(tree.root, {
    pattern: CODE,
    skips: ({ origin }) => origin === 'autolink',
    replace(match) {
      const [code, name = ''] = match;
      const character = Object.hasOwn(byName, name) && byName[name];
      const followsEmoji = last?.input === match.input && last.index + last[0].length === match.index;
      if (!character || (!followsEmoji && isInAddress(match))) return undefined;
      last = match;
      return { ...markup(character, character), idText: code };
    },
  });
}

/** As in `2001:db8:a:7`, `main.c:100:`, `std::thread::park` and `/users/:id:/`. */
function isInAddress({ 0: code, 1: name = '', index, input }: RegExpExecArray): boolean {
  const before = input.charAt(index - 1);
  if (!/[\w:/\\]/.test(before)) return false;
  return before === ':' || /^[\da-f]+$/.test(name) || /[\w/\\]/.test(input.charAt(index + code.length));
}
