import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import type { Attributes, Element } from '../tree/nodes.js';

const BLOCK_KINDS = [
  'alert',
  'fold',
  'tabs',
  'tab',
  'cards',
  'card',
  'steps',
  'file-tree',
  'figure',
  'code',
  'children',
] as const;

/** `children` lists the pages below this one. `plain` shows only its content, and `hidden` nothing. */
export type ComponentKind =
  (typeof BLOCK_KINDS)[number] | 'badge' | 'button' | 'link' | 'image' | 'kbd' | 'plain' | 'hidden';

/** What every spelling of a callout, a tab, a card and the like reduces to. */
export interface Component {
  kind: ComponentKind;
  /** The word that the author wrote, in lower case. A callout takes its tone and its usual title from it. */
  name: string;
  /** Markdown. Empty for no title, absent for the usual one. */
  title?: string;
  attributes: Attributes;
  /** For tabs: the title of each tab, by its `value`. */
  labels?: Map<string, string>;
  /** The name of its tag, if nobody knows what that is. It is then reported. */
  unknownName?: string;
  /** For an unknown tag, or one that the config maps and that shows no attribute: the attributes that do not show. */
  lost?: string[];
  /** The name of its tag, if the config maps that and only its content can fill it. */
  mappedName?: string;
  /** Whether the tag that `mappedName` names closes itself. */
  isEmptyTag?: boolean;
  /** A `///` block of a name that nobody knows. */
  isUnknownBlock?: boolean;
  /** Whether its tag stands in a line of text. */
  isInline?: boolean;
  /** Once it is in the tree. */
  element?: Element;
}

/** Adds a component to the page's tree, and leaves open the element that takes its content, if it has one. */
export type Opener = (component: Component, place: SourceLine, page: PageState) => Promise<void> | void;

export function isBlockComponent({ kind }: Component): boolean {
  return (BLOCK_KINDS as readonly string[]).includes(kind);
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
