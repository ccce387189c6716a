import { warning } from '../../core/diagnostic.js';
import { isMarkdown, parentOf } from '../../core/paths.js';
import type { SourceLine } from '../../markdown/document.js';
import { FenceTracker } from '../../markdown/includes/fence-tracker.js';
import { withInclude } from '../../markdown/includes/read-include.js';
import { below } from '../../markdown/lines.js';
import type { PageState } from '../../markdown/page-state.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import { append, linesAt, useTraced, type Line } from '../shared/traced-lines.js';

const DIRECTIVE = /(\\)?\{\{ *#([\w-]+)(?: ([^{}\n]*))?\}\}/g;
const INCLUDES = new Set(['include', 'rustdoc_include', 'playground', 'playpen']);
const TAB_TAGS = new Map(Object.entries({ tabs: '<Tabs>', endtabs: '</Tabs>', endtab: '</Tab>' }));

interface Directive {
  written: string;
  name: string;
  argument: string;
  /** The indentation and quote marks before it, which each further line that it gives needs too. */
  margin: string;
}

/** Runs `{{#include …}}` and its kin. They are plain substitution, so they work in code, lists and tables alike. */
export function runDirectives(markdown: string, page: PageState): string {
  if (!/\{\{ *#/.test(markdown)) return markdown;
  const expansion = new Expansion(page);
  markdown.split('\n').forEach((line, index) => {
    expansion.addLine(index === 0 ? '' : '\n', line, below(page.start, index), '');
  });
  return useTraced(expansion.result, page);
}

class Expansion {
  readonly result: Line[] = [];
  private readonly page: PageState;
  private readonly fences = new FenceTracker();

  constructor(page: PageState) {
    this.page = page;
  }

  addLine(lead: string, line: string, place: SourceLine, outerMargin: string): void {
    this.fences.holds(line);
    this.add(lead, place);
    let end = 0;
    for (const { 0: written, 1: escape, 2: name = '', 3: argument = '', index } of line.matchAll(DIRECTIVE)) {
      this.add(line.slice(end, index), place);
      end = index + written.length;
      const margin = outerMargin + (/^[\s>]*/.exec(line)?.[0] ?? '');
      if (escape) this.add(written.slice(1), place);
      else if (INCLUDES.has(name) && argument.trim()) this.include({ written, name, argument, margin }, place);
      else this.add(this.textFor({ written, name, argument, margin }, line.slice(0, index), place), place);
    }
    this.add(line.slice(end), place);
  }

  private add(text: string, place: SourceLine): void {
    append(this.result, linesAt(text, place));
  }

  private include({ name, argument, margin }: Directive, place: SourceLine): void {
    const { page } = this;
    const [path = '', ...selectors] = argument.trim().replace(/\s.*/, '').split(':');
    const selector = selectors.join(':');
    // mdBook itself builds a book whose includes are missing.
    withInclude(
      { path, selector, folders: [parentOf(place.file)], isLenient: true },
      place,
      page,
      ({ file, parts }) => {
        const text = parts[0]?.text ?? '';
        const isPage = !selector && !this.fences.isOpen && isMarkdown(file);
        const skipped = isPage ? splitFrontMatter(text, file, () => undefined).lineOffset : 0;
        const lines = selectLines(text, selector, name === 'rustdoc_include')?.slice(skipped);
        if (!lines) {
          return page.report(
            warning('include-missing', `"${file}" has no anchor "${selector}". Correct the include.`, place),
          );
        }
        const needsFence = name.startsWith('play') && !this.fences.isOpen;
        if (needsFence) this.addLine('', '~~~~~rust', place, margin);
        lines.forEach(({ text: line, line: number }, index) => {
          this.addLine(index > 0 || needsFence ? `\n${margin}` : '', line, { file, line: number }, margin);
        });
        if (needsFence) this.addLine(`\n${margin}`, '~~~~~', place, margin);
      },
    );
  }

  /** `before` is what stands before the directive on its line. */
  private textFor({ written, name, argument, margin }: Directive, before: string, place: SourceLine): string {
    if (name === 'title') {
      this.page.frontMatter.seoTitle ??= argument.trim();
      return '';
    }
    // In code it is most likely an example of Handlebars.
    const isInSpan = (before.match(/`+/g)?.length ?? 0) % 2 === 1;
    if (this.fences.isOpen || isInSpan || /^\s{4}/.test(before)) return written;
    const tag = name === 'tab' ? `<Tab ${argument.replace(/\bname=/, 'label=')}>` : TAB_TAGS.get(name);
    if (tag) return `\n${margin}${tag}\n`;
    const advice = 'It is shown as written. Write out what its preprocessor gave, or use {{#include}}.';
    this.page.noteForeign(`The directive {{#${name}}}`, advice, place);
    return written;
  }
}

interface NumberedLine {
  text: string;
  /** From 1. */
  line: number;
}

const ANCHOR = /ANCHOR(_END)?:\s*([\w-]+)/;

/**
 * The lines that `selector` names: `2`, `2:5`, `2:`, `:5` or an anchor. Undefined if the file has no such anchor.
 * An anchor may be opened again, and only `rustdoc_include` takes its `everyPart`.
 */
function selectLines(text: string, selector: string, everyPart: boolean): NumberedLine[] | undefined {
  const lines = text.split('\n').map((line, index) => ({ text: line, line: index + 1 }));
  const [first = '', last = first] = selector.split(':');
  if (/^\d*$/.test(first))
    return lines.slice(Math.max(0, Number(first) - 1), /^\d+$/.test(last) ? Number(last) : undefined);

  let selected: NumberedLine[] | undefined;
  let isInside = false;
  for (const line of lines) {
    const [marker, isEnd, name] = ANCHOR.exec(line.text) ?? [];
    if (!marker && isInside) selected?.push(line);
    if (name !== first) continue;
    if (isEnd && isInside && !everyPart) break;
    isInside = !isEnd;
    if (isInside) selected ??= [];
  }
  return selected;
}
