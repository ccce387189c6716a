// Guesses from a component's name and uses what it is, and writes a template for it.
import { toneOf } from '../markdown/components/component.js';
import { SHOWS_CODE, type Sample } from './component-uses.js';
import { usageOf, valuesOf, type Usage, type Value } from './usage-summary.js';

/** The body of the template, or undefined if the component is not of this shape. */
type Shape = (usage: Usage) => string | undefined;

/** The first shape that fits is used. */
const SHAPES: Shape[] = [
  asAddress,
  asRole,
  asNothing,
  asInclude,
  asListOfPages,
  asCode,
  asVideo,
  asPicture,
  asCard,
  asTab,
  asBox,
  asSteps,
  asFileTree,
  asCaptionedBlock,
  asLabelledBlock,
  asLink,
  asBadge,
];

const TITLE = /^(?:title|label|name|text|header)$/i;
const ADDRESS = /^(?:href|url|to|link)$/i;

export function firstTemplate(name: string, samples: Sample[]): string {
  const [first] = samples;
  if (!first) {
    const comment = `A page writes <${name} title="Hello">Some Markdown</${name}>, and shows what this template writes.`;
    return `{# ${comment} #}\n**{{ props.title }}** {{ content }}\n`;
  }
  const values = valuesOf(samples);
  const usage = usageOf(name, samples, values);
  const body = SHAPES.map((shape) => shape(usage)).find((text) => text !== undefined) ?? asWords(usage);
  return `{# ${commentOn(samples, values, body)} #}\n${body.trim()}\n`;
}

/** Shows the first use, and names the values that the template leaves out. */
function commentOn(samples: Sample[], values: Value[], body: string): string {
  const { file, written, spelling } = samples[0] as Sample;
  const lines = [
    `Used ${samples.length === 1 ? 'once, in' : `${samples.length} times, first in`} ${file}:`,
    written.slice(0, 200),
  ];
  const unshown = values.map(({ variable }) => variable).filter((variable) => !body.includes(variable));
  // A role's values are the same words three times.
  if (unshown.length > 0 && spelling !== 'role') lines.push(`Not shown: ${unshown.join(', ')}`);
  return lines.join('\n   ').replaceAll('#}', '# }');
}

/**
 * A component that prints an address, as Hugo's `relref` does. Its path may start from the site's top with no slash.
 */
function asAddress({ samples, content, values: [first] }: Usage): string | undefined {
  if (content || !samples.some(({ isAddress }) => isAddress)) return undefined;
  if (!first) return '/';
  const path = first.variable;
  const topFolders = new Set(samples.flatMap(({ file }) => /^[^/]+\//.exec(file) ?? []));
  const fromTop = [...topFolders].filter((folder) => first.examples.some((given) => String(given).startsWith(folder)));
  if (fromTop.length === 0) return `{{ ${path} }}`;
  const test = fromTop.map((folder) => `${path}.startswith(${JSON.stringify(folder)})`).join(' or ');
  return `{{ "/" ~ ${path} if ${test} else ${path} }}`;
}

const ROLES: [name: RegExp, body: string][] = [
  [/^(?:ref|numref|term|any)$/, '{{ props.text }}'],
  [/^(?:guilabel|menuselection)$/, '**{{ props.text }}**'],
  [/^sub(?:script)?$/, '<sub>{{ props.text }}</sub>'],
  [/^sup(?:erscript)?$/, '<sup>{{ props.text }}</sup>'],
  [/^kbd$/, '<kbd>{{ props.text }}</kbd>'],
  [/^pep$/, '[PEP {{ props.text }}](https://peps.python.org/pep-{{ props.target.rjust(4, "0") }}/)'],
  [/^rfc$/, '[RFC {{ props.text }}](https://www.rfc-editor.org/rfc/rfc{{ props.target }})'],
  // A target with a colon lies in another project's site.
  [
    /^(?:doc|download)$/,
    '{% if ":" in props.target %}{{ props.text }}{% else %}[{{ props.text }}]({{ props.target }}){% endif %}',
  ],
];

/** Most of MyST's roles name something in code. Sphinx prints only the last part of a name that starts with `~`. */
function asRole({ name, samples }: Usage): string | undefined {
  if (!samples.every(({ spelling }) => spelling === 'role')) return undefined;
  const known = ROLES.find(([pattern]) => pattern.test(name));
  if (known) return known[1];
  return samples.some(({ props }) => String(props.text).startsWith('~'))
    ? '`{{ props.text.split(".")[-1].lstrip("~") if props.text.startswith("~") else props.text }}`'
    : '`{{ props.text }}`';
}

/** The theme has an outline of its own and no set of icons, and the rest only speak to Sphinx. */
function asNothing({ name, content }: Usage): string | undefined {
  const showsNothing = /^(?:contents|(?:inline-?)?toc|table-?of-?contents|icon|(?:current)?module|highlight)$/i;
  return showsNothing.test(name) && !content ? '{# An empty template shows nothing. #}' : undefined;
}

function asInclude(usage: Usage): string | undefined {
  const path = valueNamed(usage, /^(?:|title|file|path|src)$/);
  if (!/^(?:literal)?include$|^readfile$/i.test(usage.name) || !path) return undefined;
  const attribute = (name: string, key: RegExp): string => {
    const value = valueNamed(usage, key);
    return value ? where(value, ` ${name}="{{ ${value.variable} }}"`) : '';
  };
  const options =
    attribute('lang', /^lang(?:uage)?$/) + attribute('lines', /^lines$/) + attribute('title', /^caption$/);
  return `:::include{src="{{ ${path.variable} }}"${options}}`;
}

/** Each line of Sphinx' `toctree` is `path` or `Title <path>`. */
function asListOfPages(usage: Usage): string | undefined {
  if (usage.name !== 'toctree') return undefined;
  return [
    '{% for entry in source.splitlines() if entry and not props.hidden %}',
    '{% if loop.first and props.caption %}**{{ props.caption }}**{% endif %}',
    '- [{{ entry.split(" <")[0] }}]({{ entry.split("<")[-1].rstrip(">") }})',
    '{% endfor %}',
  ].join('\n');
}

function asCode(usage: Usage): string | undefined {
  const isSession = usage.isBlock && usage.samples.every(({ content }) => /^\s*(?:\$|>>>) /.test(content));
  if (!(SHOWS_CODE.test(usage.name) || isSession) || !usage.content) return undefined;
  const language = valueNamed(usage, /^(?:|title|lang|language)$/);
  const fence = '````';
  const caption = valueNamed(usage, /^(?:caption|file-?name)$/i);
  return `${caption ? printed(caption) : ''}\n\n${fence}${language ? `{{ ${language.variable} }}` : ''}\n{{ source }}\n${fence}`;
}

function asVideo(usage: Usage): string | undefined {
  const site = /youtube/i.test(usage.name) ? 'YouTube' : /vimeo/i.test(usage.name) ? 'Vimeo' : undefined;
  const id = anyOf(usage, /^(?:|id|video-?id|src|url)$/i);
  if (!site || !id) return undefined;
  return `<${site} id="{{ ${id} }}" title="{{ props.title or "Watch the video" }}" />`;
}

function asPicture(usage: Usage): string | undefined {
  const picture = usage.values.find(
    ({ key, examples, isAlwaysGiven }) =>
      isAlwaysGiven &&
      /\.(?:avif|gif|jpe?g|png|svg|webp)$/i.test(String(examples[0])) &&
      !/^(?:href|to|link|file|name)/i.test(key),
  );
  if (!picture) return undefined;
  const alt = valueNamed(usage, /^alt$/);
  const image = `![${alt ? '{{ props.alt }}' : ''}]({{ ${picture.variable} }})`;
  return `${image}${others(usage, picture, alt)}\n\n${usage.content}`;
}

function asCard(usage: Usage): string | undefined {
  const [title, address] = [valueNamed(usage, TITLE), valueNamed(usage, ADDRESS)];
  if (!/card$/i.test(usage.name) || !title) return undefined;
  const link = address ? ` to="{{ ${address.variable} }}"` : '';
  const description = valueNamed(usage, /^(?:desc|description|subtitle|summary)$/i);
  const words = `${description ? printed(description) : ''}\n\n${usage.content}`.trim();
  return `:::card{title="{{ ${title.variable} }}"${link}}\n${words}\n:::`;
}

function asTab(usage: Usage): string | undefined {
  if (usage.kind !== 'tab') return undefined;
  const label = anyOf(usage, TITLE) || labelFromGroup(usage) || anyOf(usage, /^/) || 'index';
  return `:::tab {{ ${label} }}\n{{ content }}\n:::`;
}

/** A group may list the labels of its tabs as `tabName1="A" tabName2="B"`, as `items="A,B"` or as `"A" "B"`. */
function labelFromGroup({ samples }: Usage): string | undefined {
  const { props = {}, args = [] } = samples[0]?.parent ?? {};
  const numbered = Object.keys(props).find((key) => /(?:name|title|label)1$/i.test(key));
  if (numbered) return `parent.props["${numbered.slice(0, -1)}" ~ index]`;
  if (typeof props.items === 'string') {
    return `parent.props.items${props.items.startsWith('[') ? '' : '.split(",")'}[index - 1]`;
  }
  return args.length > 1 ? 'parent.args[index - 1]' : undefined;
}

/** A callout, a fold, or a group of tabs or cards. */
function asBox(usage: Usage): string | undefined {
  const { name, kind, tone, content } = usage;
  if (!content) return undefined;
  // The values of a group only lay it out, or repeat its members'.
  if (kind === 'tabs' || kind === 'cards') return `:::${kind}\n${content}\n:::`;
  if (kind === 'fold') return `:::details${others(usage)}\n${content}\n:::`;
  if (kind !== 'alert') return undefined;
  const usual = toneOf(name.toLowerCase()) ? name.toLowerCase() : 'note';
  return `:::${tone ? toneOr(usual, tone) : usual}${others(usage, tone)}\n${content}\n:::`;
}

/** Prints the value where it names one of our callouts. */
function toneOr(usual: string, { variable, examples }: Value): string {
  const given = [...new Set(examples.map(String))];
  const known = given.filter(toneOf);
  if (known.length === given.length) return `{{ ${variable} or "${usual}" }}`;
  return `{{ ${variable} if ${variable} in ${JSON.stringify(known)} else "${usual}" }}`;
}

function asSteps(usage: Usage): string | undefined {
  if (/^steps$/i.test(usage.name)) return '<Steps>\n\n{{ content }}\n\n</Steps>';
  if (!/^step$/i.test(usage.name)) return undefined;
  const title = valueNamed(usage, TITLE);
  return title ? `{{ index }}. **{{ ${title.variable} }}**\n\n   {{ content }}` : '{{ index }}. {{ content }}';
}

function asFileTree(usage: Usage): string | undefined {
  const part = usage.name.toLowerCase().replace(/^file-?tree\W/, '');
  if (/^(?:files|file-?tree)$/.test(part) || /^file-?tree\Wcontainer$/i.test(usage.name)) {
    return '<FileTree>\n\n{{ content }}\n\n</FileTree>';
  }
  if (!valueNamed(usage, /^name$/)) return undefined;
  if (part === 'folder') return '- {{ props.name }}/\n  {{ content }}';
  return part === 'file' && !usage.content ? '- {{ props.name }}' : undefined;
}

/** A block such as a listing or a table, whose number and caption stand below it. */
function asCaptionedBlock(usage: Usage): string | undefined {
  const [caption, number] = [valueNamed(usage, /^caption$/), valueNamed(usage, /^number$/)];
  if (!usage.isBlock || !caption) return undefined;
  const numbered = number ? where(number, `**${labelOf(usage.name)} {{ props.number }}.** `) : '';
  return `${othersInLines(usage, caption, number)}\n\n{{ content }}\n\n${numbered}${printed(caption)}`;
}

function asLabelledBlock(usage: Usage): string | undefined {
  if (!usage.isBlock) return undefined;
  const onlyLaysOut = /^(?:intro|lead|box|row|col|columns?|grid|center|frame|section)$|(?:group|container|wrapper)$/i;
  const head = onlyLaysOut.test(usage.name) ? othersInLines(usage) : `**${labelOf(usage.name)}**${others(usage)}`;
  return `${head}\n\n{{ content }}`;
}

function asLink(usage: Usage): string | undefined {
  const address = usage.values.find(
    ({ key, examples, isAlwaysGiven }) => isAlwaysGiven && (ADDRESS.test(key) || /^https?:/.test(String(examples[0]))),
  );
  if (!address) return undefined;
  const title = usage.content ? undefined : valueNamed(usage, TITLE);
  const words = usage.content || (title?.isAlwaysGiven && title !== address ? printed(title) : printed(address));
  return `[${words}]({{ ${address.variable} }})${others(usage, address, title?.isAlwaysGiven ? title : undefined)}`;
}

/** A status or a version, which stands in a line of other words. */
function asBadge(usage: Usage): string | undefined {
  const { name, samples, content } = usage;
  const isInLine = samples.filter(({ isAmongWords }) => isAmongWords).length > samples.length / 2;
  const isStatus = content ? /version|since|status|tag|label/i.test(name) : samples[0]?.spelling !== 'hook';
  if (!(isInLine && isStatus) && !/badge$/i.test(name)) return undefined;
  // Its `type` gives the colour.
  const type = valueNamed(usage, /^type$/);
  const words = asWords({ ...usage, values: usage.values.filter((value) => value !== type) });
  return `<Badge${type ? ' type="{{ props.type }}"' : ''}>${words.trim()}</Badge>`;
}

/** A whole number beside content is more likely a setting than a word. */
function asWords(usage: Usage): string {
  if (!usage.content) return labelOf(usage.name.replace(/[-_]?badge$/i, '')) + others(usage);
  const settings = usage.values.filter(({ examples }) => examples.every(Number.isInteger));
  return usage.content + others(usage, ...settings);
}

function valueNamed({ values }: Usage, key: RegExp): Value | undefined {
  return values.find((value) => key.test(value.key));
}

/** An expression for whichever of these values a use gives, or empty if none gives any. */
function anyOf({ values }: Usage, key: RegExp): string {
  return values
    .filter((value) => key.test(value.key))
    .map(({ variable }) => variable)
    .join(' or ');
}

/** Prints each value but those that are `shown` elsewhere, with a space before it. */
function others({ values }: Usage, ...shown: (Value | undefined)[]): string {
  return values.flatMap((value) => (shown.includes(value) ? [] : ` ${printed(value)}`)).join('');
}

/** The same for values that have no words of ours before them: each gets a line, and its name. */
function othersInLines({ values }: Usage, ...shown: (Value | undefined)[]): string {
  const labelled = (value: Value): string =>
    value.key === '' || /^(?:title|caption)$/.test(value.key) || typeof value.examples[0] === 'boolean'
      ? printed(value)
      : where(value, `${labelOf(value.key)}: ${printed(value)}`);
  return values.flatMap((value) => (shown.includes(value) ? [] : labelled(value))).join('\n');
}

/** A flag prints its name. A value is printed as Markdown if some use gives it code, a link or bold words. */
function printed({ key, variable, examples }: Value): string {
  if (key !== '' && typeof examples[0] === 'boolean') return `{% if ${variable} %}${labelOf(key)}{% endif %}`;
  const isMarkdown = examples.some((example) => /`[^`]+`|\]\(|\*\*\w/.test(String(example)));
  return `{{ ${variable}${isMarkdown ? ' | markdown' : ''} }}`;
}

/** Writes the text only for the uses that give the value. */
function where({ variable, isAlwaysGiven }: Value, text: string): string {
  return isAlwaysGiven ? text : `{% if ${variable} %}${text}{% endif %}`;
}

/** `version-added`, `VersionAdded` and Sphinx' `versionadded` all give "Version added". */
function labelOf(name: string): string {
  const words = name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=^version)(?=[a-z]+ed$)/g, ' ')
    .replace(/[\W_]+/g, ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
