import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { added, element } from '../tree/nodes.js';
import { openBox } from './boxes.js';
import { openCode } from './code-component.js';
import { isBlockComponent, type Component, type ComponentKind, type Opener } from './component.js';
import { openFigure } from './figure.js';
import { openFileTree } from './file-tree.js';
import { addImage, openBadge, openKeys, openLink } from './inline-components.js';
import { addTitle } from './titles.js';

const OPENERS: Record<ComponentKind, Opener> = {
  alert: openBox,
  fold: openBox,
  tabs: openBox,
  tab: openBox,
  cards: openBox,
  card: openBox,
  figure: openFigure,
  code: openCode,
  'file-tree': openFileTree,
  badge: openBadge,
  button: openLink,
  link: openLink,
  image: addImage,
  kbd: openKeys,
  steps: (_component, place, { tree }) => tree.open(element('div', { class: 'zp-steps' }, place)),
  children: (_component, place, { tree }) => tree.append({ ...added('div', {}, place), isChildList: true }),
  hidden: (_component, place, { tree }) => tree.enterHidden(element('div', {}, place), true),
  plain: ({ title }, place, page) => (title ? addTitle(element('p', {}, place), title, page) : undefined),
};

/** Opens a component's element and writes its title. Its content follows. */
export async function openComponent(component: Component, place: SourceLine, page: PageState): Promise<void> {
  const { tree } = page;
  if (component.unknownName && !tree.isHidden) noteUnknown(component.unknownName, place, page);
  const staysInLine = component.isInline && component.kind === 'figure';
  if (isBlockComponent(component) && !staysInLine) tree.leaveParagraph();
  const { id } = component.attributes;
  // Links may lead to the tag's id, though it leaves no element of its own.
  if (id && component.kind === 'plain') tree.append(element('span', { id }, place));
  const parent = tree.current;
  await OPENERS[component.kind](component, place, page);
  if (tree.current !== parent) component.element = tree.current;
}

export function closeComponent({ element }: Component, { tree }: PageState): void {
  if (element) tree.end(element);
}

function noteUnknown(name: string, place: SourceLine, page: PageState): void {
  const advice = `Only its content shows. Set "components.${name}" in the config to show it as one of ours, or write it in Markdown.`;
  page.noteForeign(`The component <${name}>`, advice, place);
}
