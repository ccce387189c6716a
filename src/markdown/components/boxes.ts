import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';
import { element, hasClass, isBlank, text, type Element, type Node } from '../tree/nodes.js';
import { toneOf, type Component } from './component.js';
import { addTitle } from './titles.js';

/** The groups that were made for tabs and cards written with none around them. */
const impliedGroupsOf = stateOf(() => new Set<Node | undefined>());
/** A group of tabs can give its tabs their labels, and choose among them. */
const tabGroupsOf = stateOf(() => new Map<Element, Component>());

/** Each generator has its own word for the tab that is open at first. */
const DEFAULT_FLAGS = ['default', 'active', 'select', 'selected'];

/** Opens a callout, a fold, a tab, a card or a group of them, and writes its title. */
export async function openBox(component: Component, place: SourceLine, page: PageState): Promise<void> {
  const { kind, name, attributes } = component;
  const { tree } = page;
  const group = tabGroupsOf(page).get(tree.current);
  const title = group?.labels?.get(attributes.value ?? '') ?? component.title;

  const tone = toneOf(attributes.type ?? '') ?? toneOf(name);
  const box = element('div', { class: `zp-${kind}` }, place);
  if (kind === 'alert') {
    box.tag = 'aside';
    box.attributes = { class: `zp-alert zp-alert--${tone ?? 'note'}`, role: 'note' };
  } else if (kind === 'fold') {
    box.tag = 'details';
    box.attributes = { class: `zp-fold zp-fold--${tone ?? 'note'}`, ...('open' in attributes && { open: '' }) };
  }
  if (attributes.id) box.attributes.id = attributes.id;
  if (kind === 'tabs') tabGroupsOf(page).set(box, component);
  if (kind === 'tab' && isDefaultTab(component, group)) box.attributes['data-default'] = '';
  if (kind === 'tab' || kind === 'card') openInGroup(box, `zp-${kind}s`, 'new-group' in attributes, page);
  else tree.open(box);

  if (kind === 'card') return addCardTitle(component, place, page);
  if (kind === 'tabs' || kind === 'cards' || (kind === 'alert' && title === '')) return;
  const heading =
    kind === 'fold'
      ? element('summary', {}, place)
      : element('p', { class: kind === 'tab' ? 'zp-tab__label' : 'zp-alert__title' }, place);
  if (title) return addTitle(heading, title, page);
  heading.children.push(usualTitle(component, place));
  tree.append(heading);
}

function isDefaultTab({ attributes }: Component, group: Component | undefined): boolean {
  const chosen = group?.attributes.defaultvalue;
  if (chosen !== undefined) return chosen === attributes.value;
  return DEFAULT_FLAGS.some((flag) => attributes[flag] === '' || attributes[flag] === 'true');
}

function openInGroup(member: Element, groupClass: string, startsGroup: boolean, page: PageState): void {
  const { tree } = page;
  if (hasClass(tree.current, groupClass)) return tree.open(member);
  const previous = tree.current.children.findLast((node) => !isBlank(node));
  const joins = !startsGroup && impliedGroupsOf(page).has(previous) && hasClass(previous, groupClass);
  const group = joins ? (previous as Element) : element('div', { class: groupClass }, member.place);
  if (!joins) tree.append(group);
  impliedGroupsOf(page).add(group);
  group.children.push(member);
  tree.enter(member);
}

async function addCardTitle({ title, attributes }: Component, place: SourceLine, page: PageState): Promise<void> {
  const href = attributes.to ?? attributes.href ?? attributes.link;
  const words = title || href;
  if (words) await addTitle(element('p', { class: 'zp-card__title' }, place), words, page, href);
  if (attributes.description) await addTitle(element('p', {}, place), attributes.description, page);
}

function usualTitle({ kind, name }: Component, place: SourceLine): Node {
  const tone = toneOf(name);
  if (tone === name || name === 'info' || name === 'danger') return { type: 'label', key: `content.${name}`, place };
  if (kind === 'fold' && !tone) return { type: 'label', key: 'content.details', place };
  return text(name.charAt(0).toUpperCase() + name.slice(1), place);
}
