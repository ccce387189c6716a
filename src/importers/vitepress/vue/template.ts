import type { SourceLine } from '../../../markdown/document.js';
import { LineCounter } from '../../../markdown/lines.js';
import { scopeOf } from '../../../markdown/mdx/scope.js';
import type { PageState } from '../../../markdown/page-state.js';
import { countOutput } from '../../../markdown/counting.js';
import { VOID_TAGS } from '../../../markdown/tree/tags.js';
import { plainAttributes } from './attributes.js';
import { inert, shown, valueOf } from './expressions.js';
import { teamCards } from './team.js';

/** `${{ name }}` belongs to a workflow. */
const INTERPOLATION = /(?<!\$)\{\{((?:(?!\}\}|\n\n).){1,1000})\}\}/gs;

const PIECE = new RegExp(
  [
    String.raw`\\[^\w\s]`,
    String.raw`<!--.{0,2000}?-->`,
    String.raw`(?<!\x60)(?<code>(?<ticks>\x60{1,5})(?!\x60)(?:(?!\n\n).){1,2000}?(?<!\x60)\k<ticks>(?!\x60))`,
    String.raw`^[ \t]*(?<colons>:{3,})[ \t]*(?<container>[\w-]*)`,
    String.raw`<(?<slash>/?)(?<name>[A-Za-z][\w.-]*)(?<attributes>(?:\s(?:"[^"]{0,4000}"|'[^']{0,4000}'|[^"'<>\x60]){0,2000})?/?)>`,
    `(?<interpolation>${INTERPOLATION.source})`,
  ].join('|'),
  'gms',
);

/** An element or a container whose content Vue leaves alone, or leaves out. */
interface Span {
  name: string;
  depth: number;
  fate: 'verbatim' | 'absent';
}

/** Rewrites the Vue in one file as plain Markdown and HTML, a region at a time. No line moves. */
export class Template {
  private readonly page: PageState;
  private readonly endTags: Set<string>;
  private span: Span | undefined;
  /** The open elements with a condition that are shown. The innermost is last. */
  private readonly branches: { name: string; depth: number; holds: boolean }[] = [];
  /** Whether the last `v-if` or `v-else-if` held, so that the rest of its chain is left out. */
  private isChainDecided = false;
  /** The tag that stands for each open `<template>`. */
  private readonly slots: string[] = [];
  /** The heading that a `#title` slot makes, inside a team page. */
  private titleTag: string | undefined;

  constructor(markdown: string, page: PageState) {
    this.page = page;
    this.endTags = new Set(markdown.match(/(?<=<\/)[\w.-]+/g));
  }

  /** Text that is not Vue's, which goes only if it lies in an element that is left out. */
  pass(text: string): string {
    return this.span?.fate === 'absent' ? blank(text) : text;
  }

  rewrite(text: string, start: SourceLine): string {
    const lines = new LineCounter(text, start);
    let result = '';
    let end = 0;
    for (const { 0: whole, index, groups = {} } of text.matchAll(PIECE)) {
      result += this.pass(text.slice(end, index));
      result += this.span ? this.inSpan(this.span, whole, groups) : this.piece(whole, groups, lines.at(index));
      end = index + whole.length;
    }
    return result + this.pass(text.slice(end));
  }

  private inSpan(span: Span, whole: string, { name, slash, colons, container }: Record<string, string>): string {
    const result = this.pass(whole);
    if (name === span.name && !whole.endsWith('/>')) span.depth += slash ? -1 : 1;
    if (colons === span.name) span.depth += container ? 1 : -1;
    if (span.depth > 0) return result;
    this.span = undefined;
    return name && span.fate === 'verbatim' ? this.endTag(name, whole) : result;
  }

  private piece(whole: string, groups: Record<string, string>, place: SourceLine): string {
    const { code, colons = '', container, name, slash, attributes = '', interpolation } = groups;
    if (container === 'v-pre') this.span = { name: colons, depth: 1, fate: 'verbatim' };
    if (code !== undefined) return fillKnownNames(code, this.page);
    if (interpolation !== undefined) return this.interpolate(whole, place);
    if (name === undefined) return whole;
    return slash ? this.endTag(name, whole) : (this.startTag(name, attributes, place) ?? whole);
  }

  private startTag(name: string, written: string, place: SourceLine): string | undefined {
    const { page } = this;
    const isEmpty = written.endsWith('/') || VOID_TAGS.has(name);
    // As in "a <template> block" and `Map<K, V>`.
    if (!isEmpty && !this.endTags.has(name)) return undefined;
    if (this.isChainDecided && /(?:^|\s)v-else\b/.test(written)) {
      if (!isEmpty) this.span = { name, depth: 1, fate: 'absent' };
      return blank(`<${written}>`);
    }
    const { text, fate, isDynamic, holds } = plainAttributes(name, written, page);
    this.enterBranch(name, holds, !isEmpty && fate !== 'absent');
    // A component that cannot run is reported by its own name.
    if (isDynamic && !/^(?!Badge$)[A-Z]|-/.test(name)) {
      const advice = 'It is left out, and so is an element with v-for. Write the result in Markdown or HTML.';
      page.noteForeign('A Vue directive that needs code', advice, place);
    }
    if (fate !== 'shown' && !isEmpty) this.span = { name, depth: 1, fate };
    if (fate === 'absent') return blank(`<${written}>`);
    const replacement = this.replacementOf(name, written);
    if (replacement !== undefined) return this.generated(replacement, written);
    if (name.startsWith('VPTeamPage')) this.titleTag = name === 'VPTeamPageTitle' ? 'h1' : 'h2';
    if (name !== 'template') return `<${name}${text}>`;
    const tag = (/#title\b/.test(written) && this.titleTag) || 'Fragment';
    if (!isEmpty) this.slots.push(tag);
    return `<${tag}${text}>`;
  }

  private enterBranch(name: string, holds: boolean | undefined, staysOpen: boolean): void {
    const innermost = this.branches.at(-1);
    if (holds !== undefined && staysOpen) this.branches.push({ name, depth: 1, holds });
    else if (holds !== undefined) this.isChainDecided = holds;
    else if (staysOpen && innermost?.name === name) innermost.depth++;
  }

  /** For a component whose content is known: an imported page, or a team. */
  private replacementOf(name: string, attributes: string): string | undefined {
    const from = scopeOf(this.page.file, this.page).imports.get(name)?.from;
    if (from?.endsWith('.md')) return `<!--@include: ${from}-->`;
    const members =
      name === 'VPTeamMembers' ? valueOf(/:members="([^"]*)"/.exec(attributes)?.[1] ?? 'members', this.page) : null;
    return Array.isArray(members) ? teamCards(members) : undefined;
  }

  private endTag(name: string, written: string): string {
    const branch = this.branches.at(-1);
    if (branch?.name === name && --branch.depth === 0) {
      this.branches.pop();
      this.isChainDecided = branch.holds;
    }
    if (name.startsWith('VPTeamPage')) this.titleTag = undefined;
    return name === 'template' ? `</${this.slots.pop() ?? 'Fragment'}>` : written;
  }

  private interpolate(written: string, place: SourceLine): string {
    const value = valueOf(written.slice(2, -2), this.page);
    if (value === undefined) {
      const advice = 'It shows nothing. Write its value, or define the name in "variables".';
      this.page.noteForeign('A Vue expression that needs code', advice, place);
      return blank(written);
    }
    return this.generated(inert(shown(value)), written);
  }

  /** One line of text in place of what was `written`. */
  private generated(text: string, written: string): string {
    countOutput(this.page, text.length);
    return text + '\n'.repeat(written.split('\n').length - 1);
  }
}

/** In code, braces are more often a sample than an expression, so only a name that the page defines is replaced. */
export function fillKnownNames(code: string, page: PageState): string {
  return code.replace(INTERPOLATION, (written, expression: string) => {
    const value = /^\s*[\w$]+(?:\.[\w$]+)*\s*$/.test(expression) ? valueOf(expression, page) : undefined;
    if (typeof value !== 'string' && typeof value !== 'number') return written;
    countOutput(page, String(value).length);
    return String(value).replaceAll('\n', ' ');
  });
}

/** A comment in place of each line's text, since an empty line would end the HTML around it. */
function blank(text: string): string {
  return text.replace(/[^\n]+/g, (line) => (line.trim() === '' ? '' : '<!---->'));
}
