import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { codeInHead } from '../shared/branding.js';
import { gapsIn, packagesIn } from '../shared/doubts.js';
import { headOf } from './header.js';
import type { Settings } from './load-config.js';

const BUILT_IN = /^vitepress$|mermaid/;
const HOOKS = /^\/(?:buildEnd|postRender|transform(?:Head|Html|PageData)|markdown\/(?:config|preConfig))$/;

/** What the project has that changes nothing here. */
export function passedOver(tree: SourceTree, project: string, { evaluated, values }: Settings): string[] {
  const theme = joinPath(project, '.vitepress/theme');
  const hooks = evaluated.unknown.filter(({ pointer }) => HOOKS.test(pointer));
  const madeSidebars = Object.entries(evaluated.madeBy).filter(([pointer]) => pointer.includes('/themeConfig/sidebar'));
  return [
    ...(tree.kind(theme) === 'folder' ? [`the components and styles in ${theme}`] : []),
    ...packagesIn(evaluated, '/vite/plugins').map((name) => `the plugin "${name}"`),
    ...hooks.map(({ pointer }) => `the hook "${pointer.slice(1).replace('/', '.')}"`),
    ...codeInHead(headOf(values.head)),
    ...evaluated.wrappers.filter((name) => !BUILT_IN.test(name)).map((name) => `what "${name}" adds to the config`),
    ...gapsIn(evaluated, /^\/(?:-|extends|themeConfig(?:\/-)?)$/, 'the config'),
    ...gapsIn(evaluated, /\/themeConfig\/sidebar/, 'the sidebar'),
    ...new Set(madeSidebars.map(([, name]) => `what "${name}" adds to the sidebar`)),
  ];
}
