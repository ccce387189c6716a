import { toneOf } from '../../../markdown/components/component.js';
import { openComponent } from '../../../markdown/components/open-component.js';
import type { PageState } from '../../../markdown/page-state.js';
import { added, hasClass, type Element } from '../../../markdown/tree/nodes.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import type { Settings } from '../settings.js';

const TONE_BY_COLOUR = new Map(
  Object.entries({ red: 'caution', yellow: 'warning', green: 'tip', purple: 'important' }),
);
/** As themes name them: `notice--warning`, `prompt-tip`, `alert-info`, `box-note`. */
const THEME_CLASS = /^(?:notice|prompt|alert|box|callout|block)(?:--?(\w+))?$/;
const PLAIN_CLASS = /^(?:note|info|tip|hint|important|warning|caution|danger|attention)$/;

/** The callout that one of `classes` makes of `block`, with the block's content in it. */
export async function makeCallout(
  block: Element,
  classes: string[],
  page: PageState,
  settings: Settings,
): Promise<Element | undefined> {
  if (!/^(?:p|blockquote|div|[ou]l)$/.test(block.tag) || hasClass(block, 'zp-code') || hasClass(block, 'zp-table'))
    return undefined;
  const configured = objectAt(settings.values, 'callouts');
  const names = classes.map((name) => name.replace(/-title$/, ''));
  const own = names.find((name) => Object.hasOwn(configured, name));
  const usual = names.filter(
    (name) => PLAIN_CLASS.test(name) || (THEME_CLASS.test(name) && name !== 'block' && name !== 'box'),
  );
  const name = own ?? usual.at(-1)?.replace(THEME_CLASS, '$1');
  if (name === undefined) return undefined;

  const { title, color } = objectAt(configured, name);
  const tone = toneOf(name) ?? TONE_BY_COLOUR.get(textOf(color) ?? '') ?? 'note';
  const isTitled = classes.includes(`${name}-title`);
  const { tree } = page;
  tree.closeAll();
  await openComponent(
    { kind: 'alert', name: tone, title: isTitled ? '' : (textOf(title) ?? ''), attributes: {} },
    block.place,
    page,
  );
  const callout = tree.current;
  tree.closeAll();
  tree.root.children.pop();

  const content = block.tag === 'blockquote' ? block.children : [block];
  const first = content.find((node) => node.type === 'element');
  if (isTitled && first?.tag === 'p')
    Object.assign(first, added('p', { class: 'zp-alert__title' }, first.place, first.children));
  callout.children = [...callout.children, ...content];
  return callout;
}
