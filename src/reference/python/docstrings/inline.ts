// Turns the inline marks of a docstring, Markdown's and reStructuredText's alike, into Markdown.

/** What a docstring's names mean where it was written. */
export interface Linker {
  /** The address for the name in a role, such as :func:`fire`. */
  role(name: string): string;
  /** The address for the name in `[text][name]`, if the docstring's scope changes what it means. */
  reference(name: string): string | undefined;
  /** The address for a name in plain backticks, if it is certainly one of the package's symbols. */
  mention(name: string): string | undefined;
}

export interface InlineContext {
  linker: Linker;
  /** The addresses that `.. _label: URL` gives, by label in lower case. */
  targets: ReadonlyMap<string, string>;
  /** The labels that `[label]: URL` defines, in lower case. */
  labels: ReadonlySet<string>;
  /** What each `|name|` stands for, by name in lower case. */
  substitutions: ReadonlyMap<string, string>;
}

const LABEL = String.raw`(?:[^\[\]\x60]|\x60[^\x60]{0,300}\x60){1,300}`;
/** The first of these to match wins. One with no named group is Markdown already, and is matched to be left alone. */
const MARK_PATTERNS = {
  pluralJoint: String.raw`(?<=\x60)(?<joint>\\ ?)(?=[a-z])`,
  substitution: String.raw`(?:\\ |(?<![\w|]))\|(?<substituted>\w(?:[\w .+-]{0,60}[\w.+])?)\|(?<isLinked>__?)?(?:\\ |(?!\w))`,
  escape: String.raw`\\[^]`,
  role: String.raw`(?<![\w\x60]):(?<role>[a-z][\w:+.-]{0,60}):\x60(?<roleText>[^\x60]{1,500})\x60`,
  namedLink: String.raw`(?<![\w\]])\[(?<label>${LABEL})\]\[(?<name>[^\[\]\s]{0,300})\]`,
  inlineLink: String.raw`\[${LABEL}\]\([^\s)]{0,2000}`,
  codeOrLink: String.raw`(?<!\x60)(?<ticks>\x60+)(?!\x60)(?<code>[^]{1,2000}?)(?<!\x60)\k<ticks>(?!\x60)(?<isLink>__?(?!\w))?`,
  url: String.raw`https?:\/\/\S+`,
  formula: String.raw`(?<![\w$])(?<formula>\$[^\s$\x60\d][^$\x60]{0,500}(?<!\s)\$)(?!\d)`,
  oneWordLink: String.raw`(?<![\w\[])(?<word>[A-Za-z][A-Za-z\d-]{0,60})_(?![\w(])`,
  citation: String.raw`\[(?<citation>[\w#*-]{1,40})\]_(?!\w)`,
  specialName: String.raw`(?<!\w)(?<special>__[a-z][a-z_\d]{0,60}__)(?!\w)`,
  starredParameter: String.raw`(?<![\w*])(?<stars>\*{1,2})(?=(?:kw)?args\b(?!\*))`,
  arithmetic: String.raw`(?<=[\w)])(?<operator>\*{1,2})(?=[\w(])`,
  tag: String.raw`<(?=\/?(?<tag>[A-Za-z][\w-]*)[\s/>])`,
};
const MARKS = new RegExp(Object.values(MARK_PATTERNS).join('|'), 'g');

/** Any other tag in a docstring is a placeholder, as in `<name>`, or an example. */
const HTML_TAGS = new Set(
  `a abbr b blockquote br code dd del details div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark
  ol p pre small span strong sub summary sup table tbody td th thead tr tt u ul`.split(/\s+/),
);

const SYMBOL_ROLES = /^(?:(?:py:)?(?:func|meth|class|mod|attr|exc|data|const|obj|type|deco)|any|paramref)$/;
const PROSE_ROLES = /^(?:std:)?(?:ref|doc|term|abbr|dfn|guilabel|menuselection|download|cite\b.*|emphasis|title)$/;

export function inlineMarkdown(text: string, context: InlineContext): string {
  return text.replace(MARKS, (whole: string, ...rest: unknown[]) => {
    const found = rest.at(-1) as Record<string, string | undefined>;
    const { role, roleText = '', label, name = '', code, word, citation, tag } = found;
    // A backslash is how reStructuredText joins a plural's ending to a name.
    if (found.joint !== undefined) return '';
    if (role !== undefined) return unbroken(roleMarkdown(role, roleText, context.linker));
    if (label !== undefined) return referenceMarkdown(label, name, context) ?? whole;
    if (code !== undefined && found.isLink) return linkMarkdown(code, context);
    if (code !== undefined) return mentionMarkdown(found.ticks === '``' ? unbroken(whole) : whole, code, context);
    if (found.formula !== undefined) return unbroken(whole);
    if (found.substituted !== undefined)
      return substitutionMarkdown(found.substituted, found.isLinked !== undefined, context) ?? whole;
    if (word !== undefined) return context.targets.has(word.toLowerCase()) ? linkMarkdown(word, context) : whole;
    if (citation !== undefined) return `\\[${citation}\\]`;
    // In `**bold**s` the stars close an emphasis, and in `2*n*k` they are the author's words.
    if (found.operator !== undefined && /(?<![\w)*])\*+\w/.test(text)) return whole;
    if (found.special ?? found.stars ?? found.operator) return whole.replace(/[_*]/g, '\\$&');
    return tag !== undefined && !HTML_TAGS.has(tag) ? '\\<' : whole;
  });
}

/** Code or a formula that wraps before an operator would start a list there, unless that line is indented. */
function unbroken(span: string): string {
  return span.replace(/\n(?= *[-+*>] )/g, '\n    ');
}

/** `title <target>`, or a text that is both. */
function titleAndTarget(text: string): [string | undefined, string] {
  const [, title, target] = /^([^<]*\s|)<([^<>]+)>$/.exec(text) ?? [];
  return target === undefined ? [undefined, text] : [title?.trimEnd() || undefined, target.replace(/\s+/g, '')];
}

function roleMarkdown(written: string, text: string, linker: Linker): string {
  const role = written.replace(/^external(?:\+[\w-]+)?:/, '');
  const [title, target] = titleAndTarget(text);
  if (SYMBOL_ROLES.test(role)) {
    const name = target.replace(/^[~!]|\(.*\)$|\s+/g, '');
    const shown = target.startsWith('~') ? name.slice(name.lastIndexOf('.') + 1) : name.replace(/^\./, '');
    const label = `\`${title ?? shown}\``;
    return target.startsWith('!') || !/^[\p{L}\p{N}_.]+$/u.test(name) ? label : `[${label}](${linker.role(name)})`;
  }
  const [, number, fragment = ''] = /^(\d+)(#[\w.-]+)?$/.exec(target) ?? [];
  if (role === 'pep' && number)
    return `[${title ?? `PEP ${number}`}](https://peps.python.org/pep-${number.padStart(4, '0')}/${fragment})`;
  if (role === 'rfc' && number)
    return `[${title ?? `RFC ${number}`}](https://www.rfc-editor.org/rfc/rfc${number}${fragment})`;
  if (role === 'math') return `$\`${text}\`$`;
  if (role === 'kbd' || role === 'sub' || role === 'sup') return `<${role}>${text.replaceAll('<', '\\<')}</${role}>`;
  return PROSE_ROLES.test(role) ? (title ?? target) : `\`${title ?? target}\``;
}

function referenceMarkdown(label: string, written: string, { linker, labels }: InlineContext): string | undefined {
  const own = label.replaceAll('`', '');
  // `[member][.]` is short for `[member][.member]`.
  const name = written.endsWith('.') ? written + own : written || own;
  const address = labels.has(name.toLowerCase()) ? undefined : linker.reference(name);
  return address && `[${label}](${address})`;
}

function linkMarkdown(text: string, { targets }: InlineContext): string {
  const [title, target] = titleAndTarget(text);
  const named = targets.get(target.replace(/_$/, '').replace(/\s+/g, ' ').toLowerCase());
  const address = named ?? (/^(?:https?|mailto):/.test(target) ? target : undefined);
  return address === undefined ? (title ?? target) : `[${title ?? target}](<${address}>)`;
}

/** Undefined for a name that the docstring does not define, since `|x|` is also how a size is written. */
function substitutionMarkdown(name: string, isLinked: boolean, context: InlineContext): string | undefined {
  const meaning = context.substitutions.get(name.toLowerCase());
  if (meaning === undefined) return undefined;
  // One that is used in another stays as it is, so that none can lead back to itself.
  const markdown = inlineMarkdown(meaning, { ...context, substitutions: new Map() });
  const address = isLinked ? context.targets.get(name.toLowerCase()) : undefined;
  return address === undefined ? markdown : `[${markdown}](<${address}>)`;
}

function mentionMarkdown(span: string, code: string, { linker }: InlineContext): string {
  // A plain lower-case word is more often a parameter or a value than the function of that name.
  const isName = /^[A-Za-z_][\w.]*(?:\(\))?$/.test(code) && /^[A-Z]|[.(]/.test(code);
  const address = isName ? linker.mention(code.replace('()', '')) : undefined;
  return address === undefined ? span : `[${span}](${address})`;
}
