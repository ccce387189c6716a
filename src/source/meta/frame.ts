import type { PageMeta } from '../front-matter-types.js';
import type { Field } from './field.js';
import type { Fields } from './fields.js';

type Frame = Pick<PageMeta, 'outline' | 'isWide' | 'editUrl' | 'asksFeedback'>;

/** The levels of the headings that an outline lists, unless the page or the config says otherwise. */
const USUAL_OUTLINE = { from: 2, to: 4 };
const DEEPEST = 6;

/** What a page says of the parts around its text. */
export function readFrame(fields: Fields): Frame {
  const hidden = fields.list('hide').map(({ value }) => value);
  return {
    outline: fields.first('outline', readOutline) ?? (hidden.includes('toc') ? false : readLevels(fields)),
    isWide: fields.flag('wide') ?? hidden.includes('navigation'),
    editUrl: fields.first('edit_url', readEditUrl),
    asksFeedback: fields.flag('feedback') ?? !hidden.includes('feedback'),
  };
}

/** Reads an outline's setting, which is false, the deepest level, `deep`, or the first and the last level. */
function readOutline(field: Field, isOpposite: boolean): Frame['outline'] {
  if (typeof field.value === 'boolean' || isOpposite) return field.boolean() === isOpposite ? false : undefined;
  const levels = field.child('level') ?? field;
  if (levels.text() === 'deep') return { from: USUAL_OUTLINE.from, to: DEEPEST };
  const [first, second] = levels.items().map((item) => item.number());
  return second === undefined ? rangeOf(undefined, first) : rangeOf(first, second);
}

function readLevels(fields: Fields): Frame['outline'] {
  const level = (field: Field): number | undefined => field.number();
  return rangeOf(fields.first('outline.from', level), fields.first('outline.to', level));
}

function rangeOf(from: number | undefined, to: number | undefined): Frame['outline'] {
  if (from === undefined && to === undefined) return undefined;
  return { ...(from !== undefined && { from }), ...(to !== undefined && { to }) };
}

/** The levels that a page's outline lists. The site's give whichever end the page does not name. */
export function outlineLevels(own: Frame['outline'], site: Frame['outline']): { from: number; to: number } | false {
  if ((own ?? site) === false) return false;
  const { from = USUAL_OUTLINE.from, to = USUAL_OUTLINE.to } = { ...site, ...own };
  return { from, to: own && own.to !== undefined ? to : Math.max(from, to) };
}

function readEditUrl(field: Field): Frame['editUrl'] {
  if (field.boolean() === false) return false;
  const url = field.text() ?? '';
  return /^https?:\/\/\S+$/i.test(url) ? url : undefined;
}
