import type { DialectName } from '../config/config.js';
import type { Diagnostic } from '../core/diagnostic.js';
import type { JsonObject } from '../core/json.js';
import type { SymbolKind, SymbolLanguage } from '../reference/symbol.js';
import type { FrontMatter } from '../source/front-matter-types.js';
import type { Read } from '../source/reads.js';
import type { Section } from './output/section.js';

/** How the parser is set up. A change here parses every page again, so what only some pages use is a fact. */
export interface MarkdownOptions {
  html: 'safe' | 'trusted';
  /** In the repository, for includes that start at the docs' root. */
  sourceFolder: string;
  /** `options` are the config's. */
  dialect?: { name: DialectName; options: JsonObject };
  /** The config's `components`: which of ours each tag is shown as. */
  components: Record<string, string>;
  /** URL schemes that the resolver expands and so are safe in a link: `id`, and the config's `link_aliases`. */
  linkSchemes: string[];
  /** Whether the site has symbols to show or to link to. */
  hasReference?: boolean;
  /** Whether the project has components of its own. Their templates are the fact `components`. */
  hasComponents?: boolean;
  /** Whether pictures get a `srcset` hole. */
  resizesImages?: boolean;
}

/** A line of the page, or of a file that it includes. `file` is a path in the repository. */
export interface SourceLine {
  file: string;
  line: number;
}

/**
 * A gap in the HTML that only the whole site can fill.
 * - `link`, `image`, `media`: the value of an attribute in double quotes. `raw` is the URL as written, with
 *   entities and backslash escapes undone. `image` is an `img`'s `src` or one candidate of a `srcset`;
 *   `media` is any other embedded file. An http(s) or `mailto:` URL needs no hole.
 * - `image-size`: a place between an `img`'s attributes, for ` width="…" height="…"`. `raw` is its `src`.
 * - `srcset`: likewise, for ` srcset="…" sizes="…"`, unless the author chose the picture's sources.
 * - `children`: a place between blocks, for cards of the sidebar's entries below the page. `raw` is empty.
 * - `label`: text in the page's language. `raw` is a key of the theme's translations.
 * - `symbol`: the start of an element, up to its attributes: a link if the symbol named `raw` is known, else a `span`.
 * - `symbol-end`: the end tag of that element. `raw` is empty.
 * - `source`: a whole link to the hole's own file on the forge. `raw` names the lines: `L21-L30`.
 */
export interface Hole extends SourceLine, Partial<Omit<SymbolLink, 'name'>> {
  kind:
    'link' | 'image' | 'media' | 'image-size' | 'srcset' | 'label' | 'children' | 'symbol' | 'symbol-end' | 'source';
  raw: string;
  /** For `srcset`: the size that the author gave the picture, in pixels. */
  shown?: { width?: number; height?: number };
}

export interface SymbolLink {
  name: string;
  /**
   * What happens if nothing has that name. A `required` link is a fault, and an `optional` one quietly shows its label.
   * A `guess`, which is `[label][name]`, is a fault only if the name has a dot, and otherwise stays as it was written.
   */
  need: 'required' | 'optional' | 'guess';
  /** What was written after the label, such as `][name]`. Only a guess has it. */
  closer?: string;
  /** If no symbol has the name, a heading or an anchor with one of these ids will do, on any page. */
  ids?: string[];
}

/** A symbol that a page shows. */
export interface NamedSymbol {
  name: string;
  aliases: string[];
  kind: SymbolKind;
  language: SymbolLanguage;
  /** The id of its heading or anchor. */
  id: string;
  /** What the outline calls it. */
  title: string;
  /** Each overload on a line, so that two commits can be compared. */
  signature: string;
}

export interface Heading {
  level: number;
  /** Empty if the heading has no id. */
  id: string;
  text: string;
  /** Written as an HTML element rather than in Markdown. */
  raw: boolean;
  line: number;
  /** The kind of the symbol, if this is a symbol's heading. */
  kind?: SymbolKind;
  /** For a heading in the page's language: a key of the theme's translations, whose words come before `text`. */
  label?: string;
  /** Only for a heading from an included file. */
  file?: string;
}

/** Syntax that only another generator can run. The site gets one warning for each kind, at its first place. */
export interface ForeignSyntax extends SourceLine {
  /** Starts the message, and tells kinds apart: `The component <Lesson>`. */
  kind: string;
  /** What is wrong with it, if not that it "cannot run here". */
  problem?: string;
  /** What the page shows instead, and the way out, in whole sentences. */
  advice: string;
  count: number;
  /** What it would have written has headings, which links may name. */
  givesHeadings?: boolean;
  /** The attributes that do not reach the page. */
  lost?: string[];
  /** No generator's own syntax, so the page shows it as it is written, and it gets only a notice. */
  isShown?: boolean;
}

/** Lines on which a comment asks that problems not be reported. */
export interface Silenced {
  /** Empty for every code. */
  codes: string[];
  file: string;
  firstLine: number;
  /** `Number.MAX_SAFE_INTEGER` for the end of the file. */
  lastLine: number;
}

/** What the Site keeps in memory for every page. */
export interface DocumentSummary {
  frontMatter: FrontMatter;
  headings: Heading[];
  /** Every `id` and `a[name]` in the HTML that is not a heading's id. */
  anchors: string[];
  holes: Hole[];
  /** The plain text of the first real paragraph (not badges, not a callout), at most 300 characters. */
  firstParagraph: string;
  /** Each CJK character counts as half a word. */
  wordCount: number;
  hasDiagram: boolean;
  /** The keyword that starts each diagram, such as `flowchart`, with no repeats. */
  diagramKinds: string[];
  /** All that the page read or looked for, besides its own text. */
  reads: Read[];
  /** The files that come with the page, as paths from its folder. */
  ownFiles: string[];
  /** The symbols that the page shows, if there are any. */
  symbols?: NamedSymbol[];
  /** The names of the style sheets and scripts that its components need. */
  componentAssets?: string[];
  /**
   * Whether the page's copy is its file. The body's `markdown`, which lacks the comments, is then only for
   * `llms-full.txt`.
   */
  isCopiedAsWritten?: boolean;
  foreign: ForeignSyntax[];
  silenced: Silenced[];
  diagnostics: Diagnostic[];
}

/** What the audit's rules need to know of the Markdown. */
export interface AuditFacts {
  /** `alt` is absent for an `<img>` with no such attribute. `raw`: written as HTML. */
  images: (SourceLine & { src: string; alt?: string; raw: boolean; inLinkWithText: boolean })[];
  /** An image's alt text counts as a link's text. Autolinks are left out. */
  links: (SourceLine & { text: string })[];
  /** The links and images whose URL names a host. */
  webLinks: (SourceLine & { url: string })[];
  /** Fenced blocks with no language. */
  bareFences: SourceLine[];
  /** TODO, FIXME, TBD and lorem ipsum, outside code and comments, each with a few words around it. */
  placeholders: (SourceLine & { marker: string; context: string })[];
}

/** The large part of a Document, loaded when a page is rendered, indexed or audited. */
export interface DocumentBody {
  /** The HTML around the holes: one more piece than there are holes. */
  html: string[];
  /**
   * If the page has no H1 and opens with a lower heading that holds no hole: the length of that heading's
   * HTML at the start of `html[0]`, so that it can give way to the title.
   */
  leadHeadingLength?: number;
  /** The whole file with its includes, variables and components expanded and its hidden text left out, if that differs. */
  markdown?: string;
  sections: Section[];
  audit: AuditFacts;
  /** The content of each of the summary's `ownFiles`, in Base64. */
  ownFiles: string[];
}

/** Plain JSON: a function of the page's id and text, the options and what it read. */
export interface Document {
  summary: DocumentSummary;
  body: DocumentBody;
}
