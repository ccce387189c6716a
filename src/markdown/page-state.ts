import type { Env, MarkdownIt } from 'markdown-it';
import { error, type Diagnostic } from '../core/diagnostic.js';
import type { JsonObject } from '../core/json.js';
import { LIMITS } from '../core/limits.js';
import type { SourceTree } from '../repository/source-tree.js';
import { PageReads, type Facts } from '../source/reads.js';
import type { ForeignSyntax, NamedSymbol, Silenced, SourceLine } from './document.js';
import type { ParseOptions, Plugin, TokenHandler } from './plugin.js';
import { countOutput, generatedLength } from './counting.js';
import { isSilenced } from './silence/is-silenced.js';
import { added } from './tree/nodes.js';
import { TreeBuilder } from './tree/tree-builder.js';
import { addForeign } from './foreign.js';

export interface Parser {
  md: MarkdownIt;
  plugins: Plugin[];
  handlers: Map<string, TokenHandler>;
}

/** Runs the project's own components. */
export interface ComponentExpander {
  /** Keeps their calls from a dialect's template language, which runs first. */
  shield(text: string): string;
  /** The text with each call's result in its place, and a `start` from which its lines can be counted. */
  expand(text: string, start: SourceLine): { text: string; start: SourceLine };
}

/** One page while it is parsed. */
export class PageState {
  readonly file: string;
  readonly files: SourceTree;
  readonly options: ParseOptions;
  /** Replaced once the front matter shows that the page is MDX. */
  parser: Parser;
  /** Which of the files that make up the page are MDX: `by-name` means those named `.mdx`. */
  mdx: 'none' | 'by-name' | 'all' = 'none';
  readonly env: Env = { page: this };
  readonly tree: TreeBuilder;
  readonly diagnostics: Diagnostic[] = [];
  /** The Markdown of the page and of all that it includes. */
  sources: string[] = [];
  readonly reads: PageReads;
  /** Files to publish with the page, by their path from its folder. */
  readonly ownFiles = new Map<string, Uint8Array>();
  readonly bareFences: SourceLine[] = [];
  readonly foreign = new Map<string, ForeignSyntax>();
  readonly silenced: Silenced[] = [];
  /** Runs the project's own components. A site with no components has no expander. */
  components?: ComponentExpander;
  /** The names of the style sheets and scripts that the page's components need. */
  readonly componentAssets = new Set<string>();
  frontMatter: JsonObject = {};
  /** The front matter as it was typed, for a generator whose templates read YAML otherwise. */
  frontMatterText = '';
  hasDiagram = false;
  /** It has `{% raw %}` or `v-pre`, so a template's syntax that it shows is a sample. */
  quotesTemplates = false;
  symbols: NamedSymbol[] = [];
  /** The text that is being read is a symbol's, so it is plain Markdown whatever the page is. */
  isInDocstring = false;
  /** Counted against the limits. */
  lines = 0;
  elements = 0;
  output = 0;
  /** Where the text that markdown-it is reading starts. */
  start: SourceLine;
  private readonly reported = new Set<string>();

  constructor(file: string, files: SourceTree, options: ParseOptions, parser: Parser, facts: Facts) {
    this.reads = new PageReads(files, facts);
    this.file = file;
    this.files = files;
    this.options = options;
    this.parser = parser;
    this.start = { file, line: 1 };
    this.tree = new TreeBuilder(added('', {}, this.start), (node) => countOutput(this, generatedLength(node)));
  }

  readonly report = (diagnostic: Diagnostic): void => {
    if (this.isNew(JSON.stringify(diagnostic))) this.diagnostics.push(diagnostic);
  };

  /** For a problem that one decision fixes throughout the page: only its first unsilenced line is named. */
  reportOnce(diagnostic: Diagnostic): void {
    if (diagnostic.severity !== 'error' && isSilenced(this.silenced, diagnostic.code, diagnostic)) return;
    if (this.isNew(diagnostic.message)) this.diagnostics.push(diagnostic);
  }

  /** Counts one use of syntax that only another generator can run. */
  noteForeign(kind: string, advice: string, { file, line }: SourceLine, givesHeadings = false): void {
    if (isSilenced(this.silenced, 'foreign-syntax', { file, line })) return;
    const known = this.foreign.get(kind);
    if (known) known.count++;
    else this.foreign.set(kind, { kind, advice, file, line, count: 1, ...(givesHeadings && { givesHeadings }) });
  }

  /** Counts one use of syntax that a component of the project's own could stand in for. */
  noteUnknown(syntax: Omit<ForeignSyntax, 'count' | 'file' | 'line'>, { file, line }: SourceLine): void {
    if (isSilenced(this.silenced, syntax.isShown ? 'syntax-shown' : 'foreign-syntax', { file, line })) return;
    addForeign(this.foreign, { ...syntax, file, line, count: 1 });
  }

  reportTooDeep(what: string, place: SourceLine): void {
    const message = `${what} nest more than ${LIMITS.nesting} levels deep here. Close the outer ones, or flatten them.`;
    this.reportOnce(error('markdown-too-deep', message, place));
  }

  /** A quick way for a plugin to learn that it has nothing to do. */
  mentions(pattern: RegExp): boolean {
    return this.sources.some((source) => source.search(pattern) !== -1);
  }

  private isNew(key: string): boolean {
    return this.reported.size !== this.reported.add(key).size;
  }
}

export function pageOf(state: { env: Env }): PageState {
  return state.env.page as PageState;
}
