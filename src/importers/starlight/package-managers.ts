import type { Token } from 'markdown-it';
import { textAttributes } from '../../markdown/components/component-tag.js';
import { attributeValues, componentTagOf } from '../../markdown/mdx/attributes.js';
import type { Jsx } from '../../markdown/mdx/read-jsx.js';
import type { PageState } from '../../markdown/page-state.js';
import type { Plugin } from '../../markdown/plugin.js';
import { textsOf } from '../../source/read-data.js';
import { copyOf, tabTokens } from '../shared/tab-tokens.js';

const PACKAGE = 'starlight-package-managers';
const USUAL_MANAGERS = ['npm', 'pnpm', 'yarn'];
/** Where a command is not the manager's name and then its `type`. */
const COMMANDS = new Map([
  ['npm add', 'npm i'],
  ['npm dlx', 'npx'],
  ['npm exec', 'npx'],
  ['npm remove', 'npm uninstall'],
  ['pnpm dlx', 'pnpx'],
  ['pnpm exec', 'pnpm'],
  ['yarn exec', 'yarn'],
  ['bun dlx', 'bunx'],
  ['bun exec', 'bunx'],
]);

/** `<PackageManagers pkg="kiln" />` is a tab with a command for each package manager. */
export const packageManagers: Plugin = {
  blocks: (tokens, page) => tokens.flatMap((token) => (token.type === 'jsx_block' && tabsFor(token, page)) || token),
};

function tabsFor(token: Token, page: PageState): Token[] | undefined {
  const jsx = token.meta?.jsx as Jsx;
  if (jsx.type !== 'start' || !jsx.isSelfClosing || jsx.name !== 'PackageManagers') return undefined;
  const tag = componentTagOf(jsx, attributeValues(jsx, token.place, page), token.place, page);
  if (tag.imported?.from !== PACKAGE || Object.values(tag.attributes).includes(undefined)) return undefined;

  const { type = 'add', pkg, args, dev, prefix, comment } = textAttributes(tag);
  const chosen = textsOf(tag.attributes.pkgmanagers);
  const tabs = (chosen.length > 0 ? chosen : USUAL_MANAGERS).map((manager) => {
    const command = `${manager} ${type}`;
    const separator = args && manager === 'npm' && /^(?:create|run)$/.test(type) && '--';
    const words = [prefix, COMMANDS.get(command) ?? command, dev !== undefined && '-D', pkg, separator, args];
    const remark = comment ? `# ${comment.replaceAll('{PKG}', manager)}\n` : '';
    const content = `${remark}${words.filter(Boolean).join(' ')}\n`;
    return { label: manager, content: [copyOf(token, { type: 'fence', info: 'sh', content })] };
  });
  return tabTokens(tabs, token);
}
