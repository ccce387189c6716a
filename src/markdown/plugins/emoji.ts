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
  rewriteText(tree.root, {
    pattern: CODE,
    skips: ({ origin }) => origin === 'autolink',
    replace([code, name = '']) {
      const character = Object.hasOwn(byName, name) && byName[name];
      return character ? { ...markup(character, character), idText: code } : undefined;
    },
  });
}
