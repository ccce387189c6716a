// Turns the names in types and comments into links to public symbols.

import { distance } from 'fastest-levenshtein';
import { nearest } from '../../../core/nearest.js';
import type { Code, Prose } from '../../symbol.js';
import type { Module, Program } from '../modules/program.js';
import { isRelative } from '../modules/specifiers.js';
import type { PublicNames } from './public-names.js';

/** Where a type or a comment was written. */
export interface Context {
  scope: Module;
  /** The type parameters in force, each with what is shown for it: itself, or what an heir gave it. */
  typeParameters: ReadonlyMap<string, Code>;
  /** The public name of the symbol that is being shown, and those of the symbols around it, innermost first. */
  owners: string[];
}

const IDENTIFIER = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
const STRING_OR_NAME = new RegExp(
  String.raw`(?:import\(\s*['"][^'"\n]*['"]\s*\)\.)?(?<![\p{ID_Continue}$])${IDENTIFIER}(?:\.${IDENTIFIER})*|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`,
  'gu',
);
/** What follows the name of a property or a parameter. */
const AFTER_LABEL = /\??[:(]| is /y;
const TYPE_KINDS = new Set(['class', 'interface', 'type', 'enum', 'namespace']);

const FENCE = /^(\s*(?:>\s*)*)(`{3,}|~{3,})[^]*?(?:^\s*(?:>\s*)*\2|$(?![^]))/.source;
const INLINE_TAG = /(?:\[([^[\]\n]+)\])?\{@(\w+)(?:\s+([^{}]*))?\}/.source;
const CODE_OR_MARKUP = new RegExp(
  `${FENCE}|(\`+)(?:[^\`\\n]|\\n(?!\\n))+?\\3|${INLINE_TAG}|(?<!\\\\)<(?=[A-Za-z])`,
  'gm',
);
const HTML_OR_AUTOLINK =
  /<(?:(?:a|abbr|b|blockquote|br|caption|code|dd|del|details|div|dl|dt|em|h[1-6]|hr|i|img|ins|kbd|li|ol|p|pre|s|small|span|strong|sub|summary|sup|table|tbody|td|th|thead|tr|tt|u|ul|var)[\s/>]|[a-z]+:\S*>|[^\s<>@]+@[^\s<>]+>)/y;

export class Linker {
  /** Every name of every symbol. It is filled in before any comment's links are made. */
  readonly allNames = new Set<string>();
  /** The symbols that may have members which the reference does not know. */
  readonly openEnded = new Set<string>();

  constructor(
    private readonly program: Program,
    private readonly names: PublicNames,
  ) {}

  /** A type with its names marked. With `isValue`, names of values are marked too. */
  code(text: string, context: Context, isValue = false): Code {
    const code: Code = [];
    let taken = 0;
    for (const { 0: written, index } of text.matchAll(STRING_OR_NAME)) {
      AFTER_LABEL.lastIndex = index + written.length;
      if (/^['"]/.test(written) || (!isValue && AFTER_LABEL.test(text))) continue;
      const parts =
        this.typeArgument(written, text, index, context) ??
        this.named(written, context, isValue || text.endsWith('typeof ', index));
      if (!parts) continue;
      code.push(text.slice(taken, index), ...parts);
      taken = index + written.length;
    }
    return [...code, text.slice(taken)].filter((part) => part !== '');
  }

  private typeArgument(written: string, text: string, index: number, context: Context): Code | undefined {
    const given = context.typeParameters.get(written);
    const isCompound = given?.some((part) => typeof part === 'string' && /[|&]|=>|keyof /.test(part));
    return given && isCompound && text[index + written.length] === '[' ? ['(', ...given, ')'] : given;
  }

  private named(written: string, { scope }: Context, isValue: boolean): Code | undefined {
    const text = written.replace(/^import\(\s*['"]\.[^)]*\)\./, '');
    const entity = this.program.lookUp(written, scope);
    const isType = entity?.kind !== 'declared' || entity.declarations.some(({ kind }) => TYPE_KINDS.has(kind));
    const name = isType || isValue ? this.publicName(written, scope) : undefined;
    if (name !== undefined) return [{ text, name }];
    const foreign = this.foreignName(written, scope);
    if (foreign !== undefined) return [{ text, name: foreign }];
    return text === written ? undefined : [text];
  }

  /** The public name of the longest start of a dotted name that has one, with the rest after it. */
  private publicName(written: string, scope: Module): string | undefined {
    for (let end = written.length; end > 0; end = written.lastIndexOf('.', end - 1)) {
      const name = this.names.of(this.program.lookUp(written.slice(0, end), scope))?.names[0];
      if (name) return name + written.slice(end);
    }
    return undefined;
  }

  /** A name that is imported from another package, as TypeDoc writes it: `package!Name`. */
  private foreignName(written: string, scope: Module): string | undefined {
    const [head = '', ...rest] = written.split('.');
    const { from, name } = scope.imports.get(head)?.target ?? {};
    if (from === undefined || isRelative(from)) return undefined;
    return `${from}!${[name, ...rest].filter(Boolean).join('.')}`;
  }

  /** A comment's text as Markdown. It keeps its lines, so that a fault in it is said at the right one. */
  prose({ text, line }: { text: string; line: number }, context: Context): Prose {
    const markdown = text.replace(CODE_OR_MARKUP, (match: string, ...found: (string | undefined)[]) => {
      const [, , , before, tag, body = '', offset] = found;
      if (match === '<') {
        // `Array<string>` is no HTML, and would vanish.
        HTML_OR_AUTOLINK.lastIndex = Number(offset);
        return HTML_OR_AUTOLINK.test(text) || text.endsWith('](', Number(offset)) ? match : '&lt;';
      }
      if (tag === undefined) return match;
      const lineBreaks = match.includes('\n') ? '\n'.repeat(match.split('\n').length - 1) : '';
      const shown = this.inlineTag(tag.toLowerCase(), body.replace(/\s+/g, ' ').trim(), before, context);
      // The breaks go inside the link's brackets, where they show as nothing.
      return shown === undefined ? match : shown.replace(/\)$/, `${lineBreaks.slice(0, 1)})`);
    });
    return { markdown, file: context.scope.file, line };
  }

  private inlineTag(tag: string, body: string, before: string | undefined, context: Context): string | undefined {
    if (tag === 'inheritdoc' || tag === 'label') return '';
    if (tag === 'code') return codeSpan(body);
    if (!tag.startsWith('link')) return undefined;
    const [, target = '', after = ''] = /^([^\s|]*)\s*\|?\s*(.*)$/.exec(body) ?? [];
    if (/^(?:[a-z]+:\/\/|mailto:|\.{0,2}\/)/.test(target)) return `[${before ?? (after || target)}](<${target}>)`;
    const plain = before ?? (after || undefined);
    const label = tag === 'linkplain' ? (plain ?? target) : tag === 'link' && plain ? plain : codeSpan(plain ?? target);
    const destination = this.destination(target, context);
    return destination === undefined ? label : `[${label}](<api:${destination}>)`;
  }

  /** Where `{@link target}` leads. A name that may be another package's or a global is only tried. */
  destination(target: string, { scope, owners }: Context): string | undefined {
    const written = target
      .replace(/^(?:module:[^.#~]*)?[!.#~]|^this\.|\(.*\)$|:\w+$|[<`].*[>`]$(?<!^`.*)|`/g, '')
      .replace(/\.prototype\.|[#~]/g, '.');
    if (!/^[^\s<>\\]+$/.test(written)) return undefined;
    const asMember = owners.map((owner) => `${owner}.${written}`);
    const inScope = this.publicName(written, scope);
    // `#cool` is a member. Other names are first what they would be in code.
    const candidates = /^[#.]|^this\./.test(target) ? [...asMember, inScope] : [inScope, ...asMember];
    const prefixed = this.names.entries.map(({ names: [name] }) => (name ? `${name}.${written}` : written));
    const found = [...candidates, ...prefixed].find((name) => name !== undefined && this.allNames.has(name));
    if (found !== undefined) return found;

    const [head = ''] = written.split('.');
    const owner = (inScope ?? written).replace(/\.[^.]*$/, '');
    if (this.allNames.has(owner)) return this.openEnded.has(owner) ? owner : (inScope ?? written);
    if (this.program.lookUp(head, scope)) {
      const foreign = this.foreignName(written, scope);
      return foreign && `?${foreign}`;
    }
    const isMisspelt = !(head in globalThis) && written.length > 3 && this.isNearlyKnown(written);
    return isMisspelt ? written : `?${written}`;
  }

  private isNearlyKnown(written: string): boolean {
    const suggestion = nearest(written, this.allNames);
    const sorted = (name: string): string => [...name.toLowerCase()].sort().join('');
    return suggestion !== undefined && (sorted(suggestion) === sorted(written) || distance(suggestion, written) === 1);
  }
}

export function codeSpan(text: string): string {
  const code = text.replace(/^`+|`+$/g, '');
  return code.includes('`') ? `\`\` ${code} \`\`` : `\`${code}\``;
}
