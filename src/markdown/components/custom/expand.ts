// Puts the result of each of a project's own components in place of its call, before the Markdown is parsed.
import { DiagnosticError, error } from '../../../core/diagnostic.js';
import { LIMITS } from '../../../core/limits.js';
import { templateRunner, type TemplateRunner } from '../../../sandbox/templates/runner.js';
import { componentKey } from '../../../source/own-components.js';
import type { SourceLine } from '../../document.js';
import { below, tracedStart } from '../../lines.js';
import { declareAhead } from '../../mdx/mdx.js';
import { readsMdx } from '../../mdx/holds-mdx.js';
import { readExpression } from '../../mdx/javascript.js';
import { valueOfAttribute } from '../../mdx/attributes.js';
import type { ComponentExpander, PageState } from '../../page-state.js';
import { expandVariables } from '../../variables.js';
import { isBuiltInName } from '../known-tags.js';
import { isHiddenByConfig } from '../read-component.js';
import { readArguments, type ValueReaders } from './arguments.js';
import { findCalls, findMarkers, type Call, type Spelling } from './calls.js';
import { componentNamed, faultOf, mayRead, runComponent, type Use } from './run-component.js';
import { marginOf, NEARBY, tracedAt, Writer, type Traced } from './writer.js';

// These noncharacters break up a call, so that nothing reads it. Neither reaches the parser.
/** This one stays only until the dialect's own template language has run. */
const SHIELD = '\ufdd4';
/** This one stays until all calls are replaced: the call means the built-in component, or is a sample. */
const SETTLED = '\ufdd5';

const MAY_CALL = /<[A-Za-z]|\{[{%a-zA-Z]|:[a-zA-Z][\w-]*[[{]|::|\/{3}/;

/** Where a text stands. */
interface Scope {
  /** The use whose content it is. */
  parent?: Use;
  /** The uses whose templates wrote it, outermost first. */
  chain: Use[];
  /** How many contents and results it lies in. */
  depth: number;
}

export async function expanderFor(page: PageState): Promise<ComponentExpander> {
  return new Expander(page, page.options.hasComponents ? await templateRunner() : undefined);
}

class Expander implements ComponentExpander {
  /** Names that the page's own template language sets. */
  private readonly ownNames = new Set<string>();
  /** How often each component has been used at the top of the page. */
  private readonly counts = new Map<string, number>();
  private useCount = 0;

  constructor(
    private readonly page: PageState,
    /** A site with no templates has none, and its calls are only those that the config hides. */
    private readonly runner: TemplateRunner | undefined,
  ) {}

  /** Hides the calls from a dialect's template language, such as Liquid, which would take them for its own tags. */
  shield(text: string): string {
    if (!/\{[{%]/.test(text)) return text;
    for (const [, name = ''] of text.matchAll(/\{%-?\s*(?:for|set|assign|capture|macro)\s+(\w+)/g)) {
      this.ownNames.add(name);
    }
    const markers = findMarkers(text, readsMdx(this.page), this.isKnown).filter(({ start }) => text[start] === '{');
    const afterEachBrace = markers.flatMap(({ start }) => [start + 1, start + 2]);
    return settleRawParts(insertAt(text, afterEachBrace, SHIELD));
  }

  expand(written: string, start: SourceLine): { text: string; start: SourceLine } {
    const text = written.replaceAll(SHIELD, '');
    const calls = this.callsIn(text);
    if (calls.length === 0) return { text: text.replaceAll(SETTLED, ''), start };
    if (readsMdx(this.page) && calls.some(({ list }) => list.includes('{'))) declareAhead(text, start, this.page);
    const places = text.split('\n').map((_, line) => below(start, line));
    const result = this.replace({ text, places }, calls, { chain: [], depth: 0 }, this.counts);
    return { text: result.text.replaceAll(SETTLED, ''), start: tracedStart(result.places) };
  }

  private readonly isKnown = (name: string, spelling: Spelling): boolean => {
    const { page } = this;
    if (name === '') return false;
    // The parser itself hides tags and containers, and `{{ name }}` holds nothing.
    if (!componentNamed(name, page)) return !/^(?:tag|container|hook)$/.test(spelling) && isHiddenByConfig(name, page);
    // `{{ version }}` is a variable, where there is one.
    const isVariable = (): boolean =>
      Object.hasOwn(page.frontMatter, name) || page.reads.fact('variables', name) !== undefined;
    return spelling !== 'hook' || !(this.ownNames.has(name) || isVariable());
  };

  private callsIn(text: string): Call[] {
    return MAY_CALL.test(text) ? findCalls(text, readsMdx(this.page), this.isKnown) : [];
  }

  private expandIn(source: Traced, scope: Scope): Traced {
    const calls = this.callsIn(source.text);
    return calls.length === 0 ? source : this.replace(source, calls, scope, new Map());
  }

  /** `counts` holds how often each component has been used so far, by its key. */
  private replace(source: Traced, calls: Call[], scope: Scope, counts: Map<string, number>): Traced {
    const { text, places } = source;
    const writer = new Writer(places[0] as SourceLine, this.page, readsMdx(this.page));
    const cursor = new Cursor(source);
    for (const call of calls) {
      writer.copy(cursor.take(call.start));
      const end = (call.closer ?? call).end;
      const lineStart = text.slice(cursor.lineStart, Math.min(call.start, cursor.lineStart + NEARBY));
      const written = cursor.take(end);
      if (this.meansBuiltIn(call, scope)) {
        const settled = { ...written, text: settle(written.text, call) };
        writer.copy(this.expandIn(settled, { ...scope, depth: scope.depth + 1 }));
        continue;
      }
      const key = componentKey(call.name);
      const index = (counts.get(key) ?? 0) + 1;
      counts.set(key, index);
      const content = contentOf(call, written, marginOf(lineStart, this.page));
      // In a table's row, a bar has to be escaped even between quotes.
      const isInRow = /^[ \t>]*\|/.test(lineStart);
      const given = isInRow ? { ...call, list: call.list.replaceAll('\\|', '|') } : call;
      const result = this.resultOf(given, content, written.places[0] as SourceLine, index, scope);
      // An id would give away the words that a component hides.
      const namesId = call.spelling === 'tag' && result.text !== '';
      writer.embed(result, {
        after: text.slice(end, end + NEARBY),
        separatesBlocks: true,
        idText: namesId ? withoutTagsAndAddresses(content.text) : undefined,
      });
    }
    writer.copy(cursor.take(text.length));
    return writer.result();
  }

  /** In its own template, a component's name means ours of that name. */
  private meansBuiltIn({ name, spelling }: Call, { chain }: Scope): boolean {
    if (spelling !== 'tag' && spelling !== 'container') return false;
    const isOwn = chain.some((use) => componentKey(use.name) === componentKey(name));
    return isOwn && (spelling === 'container' || isBuiltInName(name));
  }

  private resultOf(call: Call, written: Traced, place: SourceLine, index: number, scope: Scope): Traced {
    const { page, runner } = this;
    const component = componentNamed(call.name, page);
    if (!component || !runner) return tracedAt('', place);
    const { props, args, optionLines } = readArguments(call, written.text, this.valueReaders(call, place));
    const source = trimmed(dedented(written, optionLines));
    const use: Use = {
      name: call.name,
      component,
      props,
      args,
      index,
      source: source.text,
      place,
      parent: scope.parent,
    };
    this.checkLimits(use, scope);
    const depth = scope.depth + 1;
    const result = runComponent(use, this.contentFor(use, call, source, scope), runner, page);
    return this.expandIn(trimmed(result), { parent: scope.parent, chain: [...scope.chain, use], depth });
  }

  /** A role's words are a value. Empty content is one too, so that filters such as `default` find it empty. */
  private contentFor(use: Use, { spelling }: Call, source: Traced, { chain, depth }: Scope): Traced | string {
    if (spelling === 'role') return String(use.args[0]);
    if (source.text === '' || !mayRead(use.component, 'content')) return '';
    return this.expandIn(source, { parent: use, chain, depth: depth + 1 });
  }

  private checkLimits(use: Use, { chain, depth }: Scope): void {
    if (chain.length >= LIMITS.templateDepth) {
      const cause = `components call one another more than ${LIMITS.templateDepth} deep`;
      throw faultOf(chain.at(-1) as Use, { kind: 'limit', cause });
    }
    const tooComplex = (message: string): Error => new DiagnosticError(error('page-too-complex', message, use.place));
    if (depth > LIMITS.nesting) {
      throw tooComplex(
        `Components nest more than ${LIMITS.nesting} levels deep here. Close the outer ones, or flatten them.`,
      );
    }
    if (++this.useCount > LIMITS.componentUses) {
      throw tooComplex(
        `This page uses components more than ${LIMITS.componentUses.toLocaleString('en-US')} times. Split it.`,
      );
    }
  }

  private valueReaders({ spelling, name }: Call, place: SourceLine): ValueReaders {
    const { page } = this;
    const { unescapeAll } = page.parser.md.utils;
    return {
      text(written) {
        const text = spelling === 'tag' ? written.replace(/&#?\w{1,32};/g, unescapeAll) : written;
        return expandVariables(text.replaceAll(SETTLED, ''), page);
      },
      expression(source) {
        const named =
          page.reads.fact('variables', source) ?? page.frontMatter[source.replace(/^page\.(?:meta\.)?/, '')];
        const expression = readExpression(source, page);
        const value =
          (expression && valueOfAttribute(expression, place, page)) ??
          (typeof named === 'function' ? undefined : named);
        if (value !== undefined) return value;
        page.noteForeign(
          `An expression in an attribute of "${name}"`,
          'The component gets no value for it. Write the value itself.',
          place,
        );
        return undefined;
      },
    };
  }
}

/** Hands out a text piece by piece, each with the places of its lines. */
class Cursor {
  lineStart = 0;
  private at = 0;
  private line = 0;

  constructor(private readonly source: Traced) {}

  take(end: number): Traced {
    const text = this.source.text.slice(this.at, end);
    const first = this.line;
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) {
      this.line++;
      this.lineStart = this.at + at + 1;
    }
    this.at = end;
    return { text, places: this.source.places.slice(first, this.line + 1) };
  }
}

function insertAt(text: string, offsets: number[], mark: string): string {
  return [0, ...offsets].map((from, index) => text.slice(from, offsets[index])).join(mark);
}

/** What stands between `{% raw %}` and `{% endraw %}` is a sample, also once the dialect has taken those tags away. */
function settleRawParts(text: string): string {
  let isRaw = false;
  return text.replace(/\{%-?\s*(end)?raw\s*-?%\}|\{(?=[{%])/g, (piece, end?: string) => {
    if (piece === '{') return isRaw ? `{${SETTLED}` : piece;
    isRaw = !end;
    return piece;
  });
}

function withoutTagsAndAddresses(markdown: string): string {
  return markdown.replace(/<[^<>]*>|\]\([^()]*\)/g, '').trim();
}

/** Breaks up the name in the first and the last marker of a call's text. */
function settle(written: string, { start, name, closer }: Call): string {
  const offsets = [written.indexOf(name), ...(closer?.name ? [closer.start - start + 2] : [])];
  return insertAt(written, offsets, SETTLED);
}

/** What stands between a call's markers, without the marks of the quotes and lists that the call is in. */
function contentOf({ start, end, closer, body }: Call, written: Traced, margin: string): Traced {
  const [from, to] = body ?? [end, closer?.start ?? end];
  if (from === to) return { text: '', places: written.places.slice(0, 1) };
  const cursor = new Cursor(written);
  cursor.take(from - start);
  const { text, places } = cursor.take(to - start);
  if (!text.includes('\n')) return { text: text.trimStart(), places };
  const ownMargin = new RegExp(`^${margin.replace(/[ \t]+/g, (space) => `[ \\t]{0,${space.length}}`)}`);
  const [first = '', ...rest] = text.split('\n');
  const lines = rest.map((line) => line.replace(ownMargin, ''));
  if (first.trim() === '' && lines.length > 0) return { text: lines.join('\n'), places: places.slice(1) };
  return { text: [first.trimStart(), ...lines].join('\n'), places };
}

/** Drops the first `skipped` lines, and the indentation that the rest share. */
function dedented({ text, places }: Traced, skipped: number): Traced {
  if (skipped === 0 && /^\S|^$/.test(text)) return { text, places };
  const lines = text.split('\n').slice(skipped);
  const indent = lines.reduce((least, line) => Math.min(least, /\S/.exec(line)?.index ?? least), Infinity);
  return {
    text: lines.map((line) => line.slice(indent)).join('\n'),
    places: places.slice(Math.min(skipped, places.length - 1)),
  };
}

/** Trims the text, and drops the places of the lines that go. */
function trimmed({ text, places }: Traced): Traced {
  const words = text.trim();
  const first = words === '' ? 0 : text.slice(0, text.search(/\S/)).split('\n').length - 1;
  return { text: words, places: places.slice(first, first + words.split('\n').length) };
}
