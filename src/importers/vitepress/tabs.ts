import { componentFor } from '../../markdown/components/component.js';
import { containersOf, endContainers, startContainer } from '../../markdown/components/open-containers.js';
import { lineStartingWith } from '../../markdown/lines.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../../markdown/plugin.js';

/** `== Label` starts a tab inside `::: tabs`, as vitepress-plugin-tabs has it. */
export const tabLabels: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'tab_label', tabLabel, INTERRUPTS);
  },
};

const tabLabel: BlockRule = (state, line, endLine, silent) => {
  const label = /^={2,}\s*([^\s=].*)/.exec(lineStartingWith(state, line, '==') ?? '')?.[1];
  if (label === undefined) return false;
  const group = containersOf(state).findLastIndex(({ component }) => component.name === 'tabs');
  if (group === -1) return false;
  if (silent) return true;
  endContainers(state, group + 1, line);
  state.line = line + 1;
  startContainer(
    state,
    { component: componentFor('tab', {}, label), closer: '==', line, allowsIndent: false },
    endLine,
  );
  return true;
};
