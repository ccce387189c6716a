import MarkdownIt from 'markdown-it';
import { parseFenceInfo } from '../code/fence-info.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { addTokens } from '../tokens.js';
import {
  addClass,
  added,
  element,
  isBlank,
  text,
  visitElements,
  type Attributes,
  type Element,
} from '../tree/nodes.js';
import { idText, plainText } from '../tree/plain-text.js';
import { expandVariables } from '../variables.js';
import { openBox } from './boxes.js';
import { isBlockComponent, type Component, type ComponentKind, type Opener } from './component.js';
import { openFigure } from './figure.js';
import { addImage, openBadge, openKeys, openLink } from './inline-components.js';
import { afterContent } from './last-steps.js';
import { addTitle } from './titles.js';
import { adviceToWrite } from '../foreign.js';

/** A code block, whose code is its `code` attribute or else its content. */
const openCode: Opener = ({ attributes }, place, page) => {
  const { tree } = page;
  const box = element('div', {}, place);
  tree.open(box);
  afterContent(page, async () => {
    const code = tidy(attributes.code ?? idText(box));
    box.children = [];
    if (code === '') return;
    const token = new MarkdownIt.Token('included_code', '', 0);
    const info = { ...parseFenceInfo(fenceInfo(attributes)), ...(attributes.title && { title: attributes.title }) };
    tree.enter(box);
    await addTokens([Object.assign(token, { content: expandVariables(code, page), meta: { info }, place })], page);
    tree.close(box);
    if (box.children.length === 1) Object.assign(box, box.children[0]);
  });
};

/** The attributes as they would be written after a fence's backticks. */
function fenceInfo(attributes: Attributes): string {
  const { language, lang = language, metastring, meta = metastring } = attributes;
  const fromClass = /\blanguage-(\S+)/.exec(attributes.classname ?? attributes.class ?? '')?.[1];
  return [lang ?? fromClass ?? 'text', meta, 'showlinenumbers' in attributes && 'showLineNumbers']
    .filter(Boolean)
    .join(' ');
}

/** A string in a page has blank lines around it, and the page's indentation. */
function tidy(code: string): string {
  const all = code.trimEnd().split('\n');
  const lines = all.slice(all.findIndex((line) => line.trim() !== ''));
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** A list of files. An item's first word is a name, and the rest is a remark. A folder's name ends in a slash. */
const openFileTree: Opener = (_component, place, page) => {
  const box = element('div', { class: 'zp-file-tree' }, place);
  page.tree.open(box);
  afterContent(page, () => visitElements(box, (item) => item.tag === 'li' && markEntry(item)));
};

function markEntry(item: Element): void {
  const opening = item.children.find((node) => !isBlank(node));
  const line = opening?.type === 'element' && opening.tag === 'p' ? opening : item;
  const list = line.children.findIndex((node) => node.type === 'element' && node.tag === 'ul');
  const [name, ...remark] = line.children.splice(0, list === -1 ? Infinity : list);
  if (!name) return;
  if (name.type === 'text') {
    const end = name.text.search(/\s|$/);
    remark.unshift(text(name.text.slice(end), name.place));
    name.text = name.text.slice(0, end);
  }
  if (plainText(name).endsWith('/')) addClass(item, 'zp-folder');
  const marked = remark.every(isBlank) ? [] : [element('span', { class: 'zp-file-tree__remark' }, item.place, remark)];
  line.children = [name, ...marked, ...line.children];
}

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
  if (component.unknownName && !tree.isHidden) noteUnknown(component.unknownName, component.lost, place, page);
  const staysInLine = component.isInline && component.kind === 'figure';
  if (isBlockComponent(component) && !staysInLine) tree.leaveParagraph();
  const { id } = component.attributes;
  // Links may lead to the tag's id, though it leaves no element of its own.
  if (id && component.kind === 'plain') tree.append(element('span', { id }, place));
  const parent = tree.current;
  await OPENERS[component.kind](component, place, page);
  if (tree.current !== parent) component.element = tree.current;
  if (component.mappedName && !tree.isHidden) noteIfEmpty(component, place, page);
}

export function closeComponent({ element }: Component, { tree }: PageState): void {
  if (element) tree.end(element);
}

function noteUnknown(name: string, lost: string[] | undefined, place: SourceLine, page: PageState): void {
  const advice = `Only its content shows. ${adviceToWrite(name, page.options)}, or set "components.${name}" in the config to show it as one of ours.`;
  page.noteUnknown({ kind: `The component <${name}>`, advice, ...(lost?.length && { lost }) }, place);
}

/** A tag that the config maps to one of ours may give that nothing to show. */
function noteIfEmpty(
  { mappedName: name, element, lost, isEmptyTag }: Component,
  place: SourceLine,
  page: PageState,
): void {
  const note = (): void => {
    const advice = `${adviceToWrite(name ?? '', page.options)}, or give the tag content or a "title".`;
    page.noteUnknown(
      { kind: `The tag <${name}> is shown as one of ours, but with nothing in it`, advice, lost, isShown: true },
      place,
    );
  };
  if (element) afterContent(page, () => void (plainText(element, true) === '' && !holdsMedia(element) && note()));
  else if (isEmptyTag) note();
}

function holdsMedia(parent: Element): boolean {
  return parent.children.some((node) => node.type === 'element' && ('src' in node.attributes || holdsMedia(node)));
}
