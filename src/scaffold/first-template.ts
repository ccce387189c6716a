// Guesses from a component's uses what it is, and writes a template that loses none of their words.
import { componentFor } from '../markdown/components/component.js';
import type { Arguments } from '../markdown/components/custom/arguments.js';
import type { Call } from '../markdown/components/custom/calls.js';

/** One use in the pages as they are. */
export interface Sample extends Arguments {
  call: Call;
  /** As `file:line`. */
  place: string;
  written: string;
  content: string;
  /** Words stand before it in its line. */
  isAmongWords: boolean;
  /** It stands where a link's address does. */
  isAddress: boolean;
}

/** A named or a numbered value that some use gives. */
interface Value {
  /** Empty for a numbered one. */
  key: string;
  /** How a template names it. */
  source: string;
  count: number;
  example: unknown;
}

const STYLING = /^(?:class|classname|style|key|slot|width|height|align|icon|loading|(?:client|is):.*)$/i;
const PICTURE = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;
const CODE = /^(?:code|code-?block|sourcecode|highlight|eval-rst|doctest)$/i;

export function firstTemplate(name: string, samples: Sample[]): string {
  return `${commentOn(name, samples)}\n${bodyOf(name, samples)}\n`;
}

function commentOn(name: string, samples: Sample[]): string {
  const [first] = samples;
  if (!first)
    return `{# A page writes <${name} title="Hello">Some Markdown</${name}>, and shows what this template writes. #}`;
  const uses = samples.length === 1 ? 'once, at' : `${samples.length} times, first at`;
  return `{# The pages show what this template writes. They use it ${uses} ${first.place}:\n   ${first.written.slice(0, 200).replaceAll('#}', '# }')} #}`;
}

function bodyOf(name: string, samples: Sample[]): string {
  if (samples.length === 0) return '**{{ props.title }}** {{ content }}';
  if (samples.every(({ call }) => call.spelling === 'role')) return '`{{ props.text }}`';
  const values = valuesOf(samples);
  const [first] = values;
  if (samples.some(({ isAddress }) => isAddress)) return first ? `{{ ${first.source} }}` : '/';

  /** Each value but `shown`, with a space before it. */
  const rest = (...shown: (Value | undefined)[]): string =>
    values.map((value) => (shown.includes(value) ? '' : printed(value, samples.length))).join('');
  const label = labelOf(name);
  const hasContent = samples.some(({ content }) => content.trim() !== '');
  const content = hasContent ? '{{ content }}' : '';
  const always = values.filter(({ count }) => count === samples.length);

  if (CODE.test(name) && hasContent) {
    const language = values.find(({ key }) => /^(?:|title|lang|language)$/.test(key));
    return `${rest(language)}\n\n\`\`\`${language ? `{{ ${language.source} }}` : ''}\n{{ source }}\n\`\`\``.trimStart();
  }
  const picture = always.find(({ example }) => PICTURE.test(String(example)));
  if (picture && !/^(?:href|to|link|file|name)/i.test(picture.key)) {
    const alt = values.find(({ key }) => key === 'alt');
    return `![${alt ? '{{ props.alt }}' : ''}]({{ ${picture.source} }})${rest(picture, alt)}\n\n${content}`.trimEnd();
  }
  const { kind } = componentFor(name, {});
  const title = values.find(({ key }) => /^(?:title|label|name|text)$/i.test(key));
  const address = values.find(({ key }) => /^(?:href|url|to|link)$/i.test(key));
  if (kind === 'card' && title) {
    const link = address ? ` to="{{ ${address.source} }}"` : '';
    return `:::card{title="{{ ${title.source} }}"${link}}\n${(content + rest(title, address)).trim()}\n:::`;
  }
  if (samples.some((sample) => sample.content.includes('\n'))) {
    const type = values.find(({ key }) => key === 'type');
    if (kind === 'alert' && type) return `:::{{ props.type or "note" }}${rest(type)}\n${content}\n:::`;
    if (/^steps$/i.test(name)) return `<Steps>\n\n${content}\n\n</Steps>`;
    if (/^step$/i.test(name))
      return `{{ index }}.${title ? ` **{{ ${title.source} }}**\n\n  ` : ''} ${content}${rest(title)}`;
    if (kind === 'alert' || kind === 'fold' || kind === 'tab')
      return `:::${name.toLowerCase()}${rest()}\n${content}\n:::`;
    // Other values of a group of tabs or cards only repeat its members'.
    if (kind === 'tabs' || kind === 'cards') return `:::${kind}\n${content}\n:::`;
    return `**${label}**${rest()}\n\n${content}`;
  }
  if (address && always.includes(address)) return `[${content || label}]({{ ${address.source} }})${rest(address)}`;
  const words = hasContent ? content + rest() : label + rest();
  const isShort = samples.every(({ content, isAmongWords }) => content.length <= 20 || !isAmongWords);
  return isShort && samples.filter(({ isAmongWords }) => isAmongWords).length > samples.length / 2
    ? `<Badge>${words}</Badge>`
    : words;
}

function valuesOf(samples: Sample[]): Value[] {
  const values = new Map<string, Value>();
  for (const { props, args, call } of samples) {
    const named = Object.entries(props).flatMap(([key, example]) => {
      const source = /^[A-Za-z_]\w*$/.test(key) ? `props.${key}` : `props[${JSON.stringify(key)}]`;
      return STYLING.test(key) ? [] : { key, source, example };
    });
    // A container's title is its first value too.
    const isTitled = call.spelling === 'container' || call.spelling === 'directive';
    const numbered = isTitled ? [] : args.map((example, index) => ({ key: '', source: `args[${index}]`, example }));
    for (const value of [...numbered, ...named])
      values.set(value.source, { ...value, count: (values.get(value.source)?.count ?? 0) + 1 });
  }
  return [...values.values()];
}

/** A value that only some uses give is printed only where it is given. A flag prints its name. */
function printed({ key, source, count, example }: Value, useCount: number): string {
  const isFlag = key !== '' && typeof example === 'boolean';
  if (count === useCount && !isFlag) return ` {{ ${source} }}`;
  return `{% if ${source} %} ${isFlag ? labelOf(key) : `{{ ${source} }}`}{% endif %}`;
}

/** `version-added` and `VersionAdded` both give "Version added". */
function labelOf(name: string): string {
  const words = name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ')
    .replace(/[\W_]+/g, ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
