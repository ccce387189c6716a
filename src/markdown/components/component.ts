import type { Attributes, Element } from '../tree/nodes.js';

/** What every generator's callouts, folds, tabs and cards reduce to. `plain` only shows its content. */
export interface Component {
  kind: 'alert' | 'fold' | 'tabs' | 'tab' | 'cards' | 'card' | 'plain';
  /** The word that the author wrote, in lower case. */
  name: string;
  /** Markdown. Empty for no title, absent for the usual one. */
  title?: string;
  attributes: Attributes;
  /** Once it is in the tree. */
  element?: Element;
}

const TONES = {
  note: 'note info abstract summary tldr todo question help faq example quote cite seealso see-also',
  tip: 'tip hint success check done',
  important: 'important',
  warning: 'warning warn attention',
  caution: 'caution danger error failure fail missing bug',
};
const OTHER_KINDS = {
  alert: 'callout alert admonition aside',
  fold: 'details collapsible accordion accordion-item spoiler expandable',
  tabs: 'tabs code-group codegroup tab-set',
  tab: 'tab tabitem tab-item tabs-item code-group-item',
  cards: 'cards card-group cardgroup card-grid cardgrid',
  card: 'card linkcard link-card',
};

function byName<Key extends string>(table: Record<Key, string>): Map<string, Key> {
  return new Map(
    Object.entries<string>(table).flatMap(([key, names]) => names.split(' ').map((name) => [name, key as Key])),
  );
}

const TONE_BY_NAME = byName(TONES);
const KIND_BY_NAME = byName(OTHER_KINDS);

/** Which of GitHub's five alerts a callout's name stands for. */
export function toneOf(name: string): string | undefined {
  return TONE_BY_NAME.get(name);
}

export function componentFor(written: string, attributes: Attributes, title?: string): Component {
  let name = written.toLowerCase();
  const kind = toneOf(name) ? 'alert' : (KIND_BY_NAME.get(name) ?? 'plain');
  if (kind === 'alert' && !toneOf(name)) name = (attributes.type ?? attributes.color ?? 'note').toLowerCase();
  title ??= attributes.title ?? attributes.label ?? attributes.summary ?? attributes.value;
  return { kind, name, attributes, title: 'no-title' in attributes ? '' : title };
}
