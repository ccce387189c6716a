import { setOf } from '../tree/tags.js';

export const ALLOWED_TAGS = setOf(`
  a abbr acronym address article aside audio b bdi bdo big blockquote br caption center cite code col colgroup data dd
  del details dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hgroup hr i iframe img input ins
  kbd li mark meter nav ol p picture pre progress q rp rt ruby s samp section small source span strike strong sub
  summary sup table tbody td tfoot th thead time tr track tt u ul var video wbr`);

/** Removed with all that they hold. */
export const REMOVED_WHOLE = setOf('script style svg select datalist');

/** HTML that is removed while its content stays. A tag in none of these lists is not HTML, and shows as text. */
export const REMOVED_TAGS = setOf(`
  applet area base blink body button canvas dialog embed fieldset form frame frameset head html label legend link main
  map marquee math menu meta nobr noembed noframes noscript object optgroup option output param search slot template
  textarea title xmp
  annotation mfrac mi mn mo mover mroot mrow mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder
  munderover semantics`);

const ALLOWED_ATTRIBUTES = setOf(`
  abbr align alt axis bgcolor border cellpadding cellspacing char charoff class clear color cols colspan compact
  datetime dir face frame headers height hidden high hreflang hspace id itemprop itemscope itemtype label lang low max
  media min noshade nowrap open optimum rel rev reversed role rows rowspan rules scope size span start style summary
  tabindex title translate type valign value vspace width`);

const MEDIA = 'autoplay controls controlslist crossorigin loop muted playsinline preload src';

const ALLOWED_BY_TAG = new Map(
  Object.entries({
    a: 'download href name referrerpolicy target',
    audio: MEDIA,
    blockquote: 'cite',
    del: 'cite',
    details: 'name',
    iframe: 'allow allowfullscreen frameborder loading referrerpolicy sandbox scrolling src',
    img: 'decoding fetchpriority loading longdesc referrerpolicy sizes src srcset',
    input: 'checked disabled',
    ins: 'cite',
    q: 'cite',
    source: 'sizes src srcset',
    track: 'default kind src srclang',
    video: `${MEDIA} poster`,
  }).map(([tag, names]) => [tag, setOf(names)]),
);

export function isAllowedAttribute(tag: string, name: string): boolean {
  return ALLOWED_ATTRIBUTES.has(name) || /^(?:aria|data)-[\w-]+$/.test(name) || !!ALLOWED_BY_TAG.get(tag)?.has(name);
}
