// What a comment says, as the sections of a symbol.

import { groupBy } from '../../../core/group-by.js';
import {
  fieldSections,
  type Code,
  type Field,
  type FieldFlag,
  type Prose,
  type Section,
  type SectionLabel,
} from '../../symbol.js';
import { dedent, tagOf, tagsOf } from '../syntax/comment.js';
import { parameterText, tagOfParameter, topLevel } from '../syntax/jsdoc-types.js';
import type { DocComment, Parameter, Tag } from '../syntax/outline.js';
import { syntaxOf } from '../syntax/parse-file.js';
import { codeSpan, type Context, type Linker } from './links.js';
import { place, type Member, type Placed, type Subjects } from './subjects.js';

/** A comment, and where it was written. That is not where its declaration is, if it is inherited. */
export interface Said {
  comment: DocComment;
  context: Context;
}

const DESCRIPTION_TAGS = 'summary description classdesc remarks file packagedocumentation'.split(' ');
export const BADGE_TAGS = 'alpha beta experimental sealed virtual protected readonly event eventproperty'.split(' ');
/** These are shown elsewhere, or are said to tools. Any other tag with words is a section under its own name. */
const NOT_SECTIONS = new Set([
  ...DESCRIPTION_TAGS,
  ...`param property template returns yields throws default example see since deprecated category group privateremarks
    type typedef callback overload import extends implements this satisfies enum class function func method name alias
    namespace module memberof member var const constant kind static instance inner global exports async generator abstract
    override inheritdoc public package access api interface mixin lends link todo license copyright author preserve
    categorydescription groupdescription showcategories showgroups hideconstructor inline expand usedeclaredtype`.split(
    /\s+/,
  ),
]);
const TAGS_FOR_TOOLS = /^(?:ts-|eslint|jsx|vite-|vue-|prettier|biome|c8|istanbul|flow|no(?!t))/;
/** Of the properties of properties. */
const DEEPEST_FIELDS = 3;

export class SectionWriter {
  constructor(
    private readonly linker: Linker,
    private readonly subjects: Subjects,
  ) {}

  description({ comment, context }: Said): Section[] {
    // What follows `@public` and the like is more of the description.
    const more = tagsOf(comment, ...DESCRIPTION_TAGS, 'public', 'override', 'inheritdoc', 'type', 'enum');
    const parts = [...tagsOf(comment, 'summary'), comment, ...more.filter(({ tag }) => tag !== 'summary')];
    // A summary is often the description's first sentence again.
    return parts
      .filter(({ text }, index) => !parts.slice(index + 1).some((later) => later.text.startsWith(text)))
      .map((part) => this.linker.prose(part, context))
      .filter(({ markdown }) => markdown.trim() !== '')
      .map((text) => ({ kind: 'text', text }));
  }

  /** All that follows the description. */
  details(placed: Placed, context: Context, said: Said | undefined): Section[] {
    const { choices, members, nested, parameters, kind, type } = placed.declaration;
    const options = (choices ?? []).map((choice) => this.parameterField(choice, undefined, context, said, 1));
    const properties = said ? topLevel(tagsOf(said.comment, 'property')).map((tag) => this.tagField(tag, said)) : [];
    // The members of a symbol are symbols. Those of a member are only fields.
    const own = kind === 'property' ? { members, type } : {};
    const inner = parameters ? [] : this.fieldsOfType({ name: '', ...own, nested }, context, 1);
    const after = said ? this.closingSections(said) : [];
    return [
      ...(options.length > 0 ? [{ kind: 'fields', fields: options } as const] : []),
      ...fieldSections('type_parameters', said ? this.typeParameterFields(said) : []),
      ...fieldSections('parameters', this.parameterFields(placed, context, said)),
      ...fieldSections('properties', [...properties, ...inner]),
      ...fieldSections('returns', this.returnFields(placed, context, said)),
      ...fieldSections('yields', this.resultFields('yields', undefined, context, said)),
      ...after,
    ];
  }

  closingSections(said: Said): Section[] {
    const { comment, context } = said;
    const texts = (label: SectionLabel, tags: Tag[], write: (tag: Tag) => string): Section[] => {
      const filled = tags.filter(({ text }) => text.trim() !== '');
      const sections = filled.map((tag): Section => {
        return { kind: 'text', text: this.linker.prose({ text: write(tag), line: tag.line }, context) };
      });
      const [only] = sections;
      return only ? [sections.length === 1 ? { ...only, label } : { kind: 'group', label, sections }] : [];
    };
    const language = languageOf(context);
    const others = comment.tags.filter(({ tag, text }) => text && !NOT_SECTIONS.has(tag) && !TAGS_FOR_TOOLS.test(tag));
    return [
      ...fieldSections('throws', this.resultFields('throws', undefined, context, said)),
      ...texts('default', tagsOf(comment, 'default'), ({ text }) => defaultMarkdown(text, language)),
      ...others.map((tag): Section => {
        const title = tag.tag.charAt(0).toUpperCase() + tag.tag.slice(1);
        return { kind: 'text', title, text: this.linker.prose(tag, context) };
      }),
      ...texts('examples', tagsOf(comment, 'example'), ({ text }) => exampleMarkdown(text, language)),
      ...texts('see_also', tagsOf(comment, 'see', 'link'), ({ text }) => this.seeMarkdown(text, context)),
      ...texts('since', tagsOf(comment, 'since'), ({ text }) => text),
    ];
  }

  /** `@see Oven` links to the symbol, if there is one. */
  private seeMarkdown(text: string, context: Context): string {
    const [name = ''] = /^[\w$.#]+(?=$|\s+-\s)/.exec(text) ?? [];
    const isKnown = name !== '' && this.linker.allNames.has(this.linker.destination(name, context) ?? '');
    return isKnown ? `{@link ${name}}${text.slice(name.length)}` : text;
  }

  private typeParameterFields({ comment, context }: Said): Field[] {
    const described = tagsOf(comment, 'template').filter(({ text }) => text !== '');
    return described.map((tag) => ({ name: tag.name, description: this.linker.prose(tag, context) }));
  }

  /** There are none if nothing is said of any, since the signature has the rest. */
  private parameterFields({ declaration }: Placed, context: Context, said: Said | undefined): Field[] {
    const parameters = declaration.parameters ?? declaration.typeCall ?? [];
    const tags = tagsOf(said?.comment, 'param');
    const own = parameters.map((_, index) => tagOfParameter(parameters, index, topLevel(tags)));
    const fields = parameters.map((parameter, index) => this.parameterField(parameter, own[index], context, said, 1));
    // A tag that names no parameter still has the author's words.
    const isOrphan = (tag: Tag): boolean => {
      const [head] = tag.name?.split(/\.|\[\]/) ?? [];
      const hasParent = tags.some(({ name }) => name === head) || parameters.some(({ name }) => name === head);
      return tag.text !== '' && (head === tag.name ? !own.includes(tag) : !hasParent);
    };
    const all = [...fields, ...(said ? tags.filter(isOrphan).map((tag) => this.tagField(tag, said)) : [])];
    return all.some(isDescribed) ? all : [];
  }

  private parameterField(
    parameter: Parameter,
    tag: Tag | undefined,
    context: Context,
    said: Said | undefined,
    depth: number,
  ): Field {
    const { name, comment, isRest, isOptional, default: value = tag?.default } = parameter;
    const type = parameter.type ?? tag?.type;
    const shownName = tag?.name ?? name;
    const fromTags = said && name !== '' ? this.fieldsBelow(shownName, 'param', said) : [];
    const fields = mergeFields(this.fieldsOfType(parameter, context, depth), fromTags);
    const description = tag?.text && said ? this.linker.prose(tag, said.context) : this.fieldText(comment, context);
    const flags: FieldFlag[] = [];
    if ((isOptional || tag?.isOptional) && value === undefined) flags.push('optional');
    if (tagOf(comment, 'deprecated')) flags.push('deprecated');
    return {
      ...(shownName !== '' && { name: `${isRest ? '...' : ''}${shownName}` }),
      ...(type !== undefined && { type: this.shortType(type, context) }),
      ...(flags.length > 0 && { flags }),
      ...(value !== undefined && { default: value }),
      ...(description && { description }),
      ...(fields.length > 0 && { fields }),
    };
  }

  /** A field has no sections, so all that its comment says is one text. */
  private fieldText(comment: DocComment | undefined, context: Context): Prose | undefined {
    if (!comment) return undefined;
    const parts = [
      ...[comment, ...tagsOf(comment, ...DESCRIPTION_TAGS, 'deprecated')].map(({ text }) => text),
      ...tagsOf(comment, 'template', 'param', 'returns', 'throws', 'see', 'since')
        .filter(({ text }) => text !== '')
        .map(({ tag, name, text }) => `${codeSpan(name ?? `@${tag}`)} ${text}`),
      ...tagsOf(comment, 'example').map(({ text }) => text.trim() && exampleMarkdown(text, languageOf(context))),
    ];
    const text = parts.filter(Boolean).join('\n\n');
    return text === '' ? undefined : this.linker.prose({ text, line: comment.line }, context);
  }

  /** The members of a type that has no symbol of its own, if any is described or the signature does not show them. */
  private fieldsOfType({ members, nested = [], type }: Parameter, context: Context, depth: number): Field[] {
    if (depth > DEEPEST_FIELDS) return [];
    const inPlace = [...(members ?? []), ...nested];
    const holder = { kind: 'type', keywords: '', name: '', line: 1, lastLine: 1, members: inPlace } as const;
    const list = [
      ...(!members && depth === 1 ? this.subjects.membersOfUnlisted(type, context.scope) : []),
      ...this.subjects.membersOf([place(holder, context.scope, context.typeParameters)]).list,
    ];
    const fields = list.flatMap((member) => withoutRepeats(this.memberFields(member, context, depth + 1)));
    return fields.some(isDescribed) || type?.includes('{ … }') ? fields : [];
  }

  private memberFields({ key, declarations }: Member, { owners }: Context, depth: number): Field[] {
    return declarations.map(({ declaration, scope, typeParameters }) => {
      const { comment, parameters, type, value } = declaration;
      const context = { scope, typeParameters, owners };
      const call = parameters && `(${parameters.map(parameterText).join(', ')})${type ? ` => ${type}` : ''}`;
      const written = tagOf(comment, 'default')?.text.replace(/^`+(?:\w*\n)?|\n?`+$/g, '') ?? value;
      const parameter = { ...declaration, name: key, type: call ?? type, default: written };
      return this.parameterField(parameter, undefined, context, undefined, depth);
    });
  }

  private tagField(tag: Tag, said: Said, name = tag.name): Field {
    const fields = this.fieldsBelow(tag.name?.replaceAll('[]', '') ?? '', tag.tag, said);
    return {
      name,
      ...(tag.type !== undefined && { type: this.shortType(tag.type, said.context) }),
      ...(tag.default === undefined ? tag.isOptional && { flags: ['optional'] } : { default: tag.default }),
      ...(tag.text !== '' && { description: this.linker.prose(tag, said.context) }),
      ...(fields.length > 0 && { fields }),
    };
  }

  /** The tags such as `options.cone` or `pots[].size` below a name. */
  private fieldsBelow(parent: string, tagName: string, said: Said): Field[] {
    const below = tagsOf(said.comment, tagName).flatMap((tag) => {
      const path = tag.name?.replaceAll('[]', '') ?? '';
      const key = path.startsWith(`${parent}.`) ? path.slice(parent.length + 1).split('.')[0] : undefined;
      return key ? [{ key, tag, isOwn: path === `${parent}.${key}` }] : [];
    });
    // `options.door.size` may be described although `options.door` is not.
    return [...groupBy(below, ({ key }) => key)].map(([key, all]) => {
      const tag = all.find(({ isOwn }) => isOwn)?.tag ?? { tag: tagName, name: `${parent}.${key}`, text: '', line: 0 };
      return this.tagField(tag, said, key);
    });
  }

  private returnFields(placed: Placed, context: Context, said: Said | undefined): Field[] {
    const { parameters, nested, type } = placed.declaration;
    const results = this.resultFields('returns', placed, context, said);
    const fields = parameters ? this.fieldsOfType({ name: '', nested }, context, 1) : [];
    if (type === undefined || fields.length === 0) return results;
    return [{ type: this.shortType(type, context), ...results[0], fields }, ...results.slice(1)];
  }

  private resultFields(name: string, placed: Placed | undefined, context: Context, said: Said | undefined): Field[] {
    if (!said) return [];
    const written = placed?.declaration.parameters ? placed.declaration.type : undefined;
    return tagsOf(said.comment, name)
      .filter(({ text, type }) => text !== '' || (type !== undefined && written === undefined))
      .map((tag) => ({
        ...(tag.type !== undefined && { type: this.shortType(tag.type, said.context) }),
        ...(written !== undefined && { type: this.shortType(written, context) }),
        ...(tag.text !== '' && { description: this.linker.prose(tag, said.context) }),
      }));
  }

  /** A type on one line. */
  private shortType(type: string, context: Context): Code {
    const line = type
      .replace(/^[|&]\s*/, '')
      .replace(/(?<=[(<[])\n\s*|,?\n\s*(?=[)>\]])/g, '')
      .replace(/(?<=[\w\])>'"}])\n\s*(?=(?:readonly )?[\w$]+\??[:(])/g, '; ')
      .replace(/\s*\n\s*/g, ' ');
    return this.linker.code(line, context);
  }
}

function isDescribed({ description, fields }: Field): boolean {
  return description !== undefined || fields !== undefined;
}

/** What a type says of each field wins over what a tag such as `@param options.cone` says. */
function mergeFields(fromType: Field[], fromTags: Field[]): Field[] {
  const merged = fromType.map((field) => {
    const tagged = fromTags.find(({ name }) => name === field.name);
    const fields = mergeFields(field.fields ?? [], tagged?.fields ?? []);
    return { ...tagged, ...field, ...(fields.length > 0 && { fields }) };
  });
  return [...merged, ...fromTags.filter((field) => !fromType.some(({ name }) => name === field.name))];
}

/** The branches of a conditional type often have the same member. */
function withoutRepeats(fields: Field[]): Field[] {
  const textOf = ({ type, flags, description }: Field): string => JSON.stringify([type, flags, description?.markdown]);
  return [...new Map(fields.map((field) => [textOf(field), field])).values()];
}

function languageOf({ scope }: Context): string {
  return syntaxOf(scope.file) === 'js' ? 'js' : 'ts';
}

const HAS_FENCE = /^\s*(?:```|~~~)/m;

function fenced(code: string, language: string): string {
  const ticks = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${ticks}${language}\n${code}\n${ticks}`;
}

/** TSDoc's examples are Markdown, with a title on the tag's line. JSDoc's are code, with a `<caption>`. */
function exampleMarkdown(text: string, language: string): string {
  const [, caption, rest = text] = /^\s*<caption>([^]*?)<\/caption>([^]*)$/.exec(text) ?? [];
  const [first = '', ...lines] = rest.split('\n');
  const body = [first.trim(), ...dedent(lines)].join('\n');
  // A fence with no language would be shown plain.
  const named = body.replace(
    /^(`{3,})(\w*)(.*\n[^]*?^\1)/gm,
    (_, ticks, name, code) => ticks + (name || language) + code,
  );
  const isMarkdown = HAS_FENCE.test(body) || /^\s*`[^`]+`\s*$/.test(body) || body.includes('{@link');
  const example = isMarkdown ? named : fenced(body.replace(/^\n+/, ''), language);
  return caption === undefined ? example : `${caption}\n${example}`;
}

/** A default is code, unless its author marked it up or wrote a sentence. */
function defaultMarkdown(text: string, language: string): string {
  if (/`|\{@link/.test(text) || /^\p{L}+ \p{L}+ /u.test(text)) return text;
  if (/^[{[(]/.test(text) && /\n[^]*[}\])]$/.test(text)) return fenced(text, language);
  const [value = '', ...more] = text.split('\n');
  return [codeSpan(value), ...more].join('\n');
}
