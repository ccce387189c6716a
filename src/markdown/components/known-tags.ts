import { isJsonObject } from '../../core/json.js';
import { asKind, asMarkdown, textAttributes, type ComponentTag } from './component-tag.js';
import { componentFor, toneOf, type Component, type ComponentKind } from './component.js';

type Reader = (tag: ComponentTag) => Component | undefined;

const kind =
  (shownAs: ComponentKind): Reader =>
  (tag) =>
    asKind(shownAs, tag);

const content: Reader = () => ({ kind: 'plain', name: 'plain', attributes: {} });

/** The components that generators ship, besides the callouts, folds, tabs and cards that containers also name. */
const READERS: [names: string, read: Reader][] = [
  ['Steps', kind('steps')],
  ['FileTree', kind('file-tree')],
  ['Badge', kind('badge')],
  ['LinkButton Button', (tag) => ifLinked('button', tag)],
  ['Link', (tag) => ifLinked('link', tag) ?? (tag.attributes.id ? asKind('plain', tag) : undefined)],
  ['Code CodeBlock', kind('code')],
  ['Mermaid', diagram],
  ['DocCardList', kind('children')],
  ['Image Picture ThemedImage IdealImage', image],
  [
    'YouTube Youtube YouTubeVideo YoutubeVideo YouTubeEmbed YoutubeEmbed LiteYouTube LiteYouTubeEmbed',
    (tag) => video(tag, 'https://www.youtube.com/watch?v='),
  ],
  ['Vimeo', (tag) => video(tag, 'https://vimeo.com/')],
  ['ReactPlayer', (tag) => video(tag, '')],
  ['BrowserOnly ClientOnly Fragment React.Fragment Translate', content],
  // The theme has a table of contents and a head of its own, and no set of icons.
  ['TOCInline Head Icon', kind('hidden')],
];
const READER_BY_NAME = new Map(READERS.flatMap(([names, read]) => names.split(' ').map((name) => [name, read])));

export function knownComponent(tag: ComponentTag): Component | undefined {
  const exported = tag.imported?.name ?? 'default';
  const name = exported === 'default' ? tag.name : exported;
  const read = READER_BY_NAME.get(name);
  return read ? read(tag) : box(name, tag);
}

function box(name: string, tag: ComponentTag): Component | undefined {
  const { attributes, title } = asKind('plain', tag);
  const value = attributes.value === undefined ? undefined : asMarkdown(attributes.value, tag);
  const component = componentFor(name, attributes, title ?? value);
  const isEmpty = tag.isSelfClosing && component.title === undefined;
  // `<Check />` is an icon, and no callout. `<Details>` and `<Summary>` are HTML, unless an attribute gives a title.
  const isHtml = /^(?:Details|Summary)$/.test(name) && component.title === undefined;
  if (component.kind === 'plain' || isEmpty || isHtml) return undefined;
  return component.kind === 'tabs' ? { ...component, labels: tabLabels(tag) } : component;
}

/** `values={[{ value: 'js', label: 'JavaScript' }]}` names the tabs from outside. */
function tabLabels(tag: ComponentTag): Map<string, string> {
  const labels = new Map<string, string>();
  const { values } = tag.attributes;
  for (const item of Array.isArray(values) ? values : []) {
    if (!isJsonObject(item) || typeof item.label !== 'string' || typeof item.value === 'object') continue;
    labels.set(String(item.value), asMarkdown(item.label, tag));
  }
  return labels;
}

function ifLinked(shownAs: ComponentKind, tag: ComponentTag): Component | undefined {
  const component = asKind(shownAs, tag);
  return component.attributes.href ? component : undefined;
}

function diagram(tag: ComponentTag): Component | undefined {
  const { value, chart, code = value ?? chart } = textAttributes(tag);
  return code === undefined ? undefined : asKind('code', tag, { lang: 'mermaid', code });
}

function image(tag: ComponentTag): Component | undefined {
  const { sources } = tag.attributes;
  const { light, dark } = isJsonObject(sources) ? sources : {};
  if (typeof light === 'string' && typeof dark === 'string') return asKind('image', tag, { src: light, dark });
  const { img, src = img } = textAttributes(tag);
  return src ? asKind('image', tag, { src }) : undefined;
}

/** A player would load another site's script, so a video is a link. */
function video(tag: ComponentTag, site: string): Component | undefined {
  const { videoid, url, src, id = videoid ?? url ?? src } = textAttributes(tag);
  if (!id) return undefined;
  const href = site === '' || id.includes('/') ? id : site + encodeURIComponent(id);
  return asKind('card', tag, { href, id: '' });
}

/** What the config's `components` says that a tag is. */
export function configuredComponent(shownAs: string, tag: ComponentTag): Component {
  if (toneOf(shownAs)) return { ...asKind('alert', tag, { type: shownAs }), name: shownAs };
  if (shownAs === 'content') return { kind: 'plain', name: 'plain', attributes: {} };
  if (shownAs === 'details') return asKind('fold', tag);
  if (shownAs === 'tab' || shownAs === 'tabs') return box(shownAs, tag) ?? asKind(shownAs, tag);
  return asKind(shownAs as ComponentKind, tag);
}

/** Whether a tag of this name is one of ours, with the right attributes. */
export function isBuiltInName(name: string): boolean {
  return READER_BY_NAME.has(name) || name === 'Reference' || componentFor(name, {}).kind !== 'plain';
}
