import convert from 'npm-to-yarn';
import type { Plugin } from '../../../markdown/plugin.js';
import { copyOf, tabTokens } from '../../shared/tab-tokens.js';

const MARK = /\snpm2yarn\b/;
const LABELS = { npm: 'npm', yarn: 'Yarn', pnpm: 'pnpm', bun: 'Bun' };
/** No one types a longer list of commands. Past this, a block stays as it is. */
const LONGEST_BLOCK = 10_000;

type Manager = keyof typeof LABELS;

/** A fence that is marked `npm2yarn` gets a tab for each package manager. */
export function npmFences(packageManagers: string[]): Plugin {
  const managers = [...new Set(['npm', ...packageManagers])].filter((name): name is Manager =>
    Object.hasOwn(LABELS, name),
  );
  return {
    blocks: (tokens) =>
      tokens.flatMap((token) => {
        if (token.type !== 'fence' || !MARK.test(token.info) || token.content.length > LONGEST_BLOCK) return token;
        const info = token.info.replace(MARK, '');
        const tabs = managers.map((manager) => {
          const content = manager === 'npm' ? token.content : convert(token.content, manager);
          return { label: LABELS[manager], content: [copyOf(token, { info, content })] };
        });
        return tabTokens(tabs, token);
      }),
  };
}
