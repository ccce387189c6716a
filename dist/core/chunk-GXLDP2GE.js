import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  memoize
} from "./chunk-V3YDBOGZ.js";
import {
  DiagnosticError,
  error
} from "./chunk-RT4AM5FN.js";
import {
  LIMITS
} from "./chunk-DWDU5HKQ.js";

// src/markdown/plugin.ts
function insertAfter(plugins, anchor, ...added2) {
  return plugins.flatMap((plugin) => plugin === anchor ? [plugin, ...added2] : plugin);
}
var INTERRUPTS = { alt: ["paragraph", "reference", "blockquote", "list"] };
function hasFeature({ syntax }, feature) {
  return syntax.features?.includes(feature) ?? false;
}
function stateOf(create) {
  return memoize(create);
}

// src/markdown/tree/nodes.ts
function element(tag, attributes, place, children = []) {
  return { type: "element", tag, attributes, children, place, origin: "markdown" };
}
function added(tag, attributes, place, children = []) {
  return { type: "element", tag, attributes, children, place, origin: "added" };
}
function text(content, place) {
  return { type: "text", text: content, place };
}
function markup(html, plain) {
  return { type: "markup", html, text: plain };
}
function hasClass(node, name) {
  return node?.type === "element" && (node.attributes.class?.split(/\s+/).includes(name) ?? false);
}
function addClass({ attributes }, name) {
  attributes.class = attributes.class ? `${attributes.class} ${name}` : name;
}
function isBlank(node) {
  return node.type === "text" && node.text.trim() === "";
}
function headingLevel({ tag }) {
  return tag.length === 2 && tag[0] === "h" ? Number(tag[1]) || 0 : 0;
}
function visitElements(parent, visit) {
  for (const child of parent.children) {
    if (child.type !== "element") continue;
    visit(child);
    visitElements(child, visit);
  }
}

// src/markdown/tree/tags.ts
function setOf(names) {
  return new Set(names.trim().split(/\s+/));
}
var VOID_TAGS = setOf("area base br col embed hr img input link meta param source track wbr");
var BLOCK_TAGS = setOf(`
  address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section summary table ul`);
var TABLE_PARTS = setOf("caption col colgroup tbody td tfoot th thead tr");
var CODE_TAGS = setOf("code kbd pre samp tt");

// src/markdown/tree/implied-ends.ts
var CELLS = "caption td th";
var HEADINGS = "h1 h2 h3 h4 h5 h6";
function rule(ends, unlessInside) {
  return { ends: setOf(ends), unlessInside: setOf(unlessInside) };
}
var PARAGRAPH = rule("p", `${CELLS} button object template foreignobject`);
var RULES = [
  ["li", rule("li", `${CELLS} ul ol menu`)],
  ["dd dt", rule("dd dt", `${CELLS} dl`)],
  [HEADINGS, rule(HEADINGS, CELLS)],
  ["a", rule("a", CELLS)],
  ["button", rule("button", CELLS)],
  ["rp rt", rule("rp rt", "ruby")],
  ["option optgroup", rule("option", "select datalist")],
  ["table", rule("table", CELLS)],
  [[...TABLE_PARTS].join(" "), rule(CELLS, "table")],
  ["caption colgroup tbody td tfoot th thead tr", rule("colgroup", "table")],
  ["caption col colgroup tbody tfoot thead tr", rule("tr", "table")],
  ["caption col colgroup tbody tfoot thead", rule("tbody tfoot thead", "table")],
  [[...BLOCK_TAGS].join(" "), PARAGRAPH]
];
var IMPLIED_ENDS = /* @__PURE__ */ new Map();
for (const [tags, end] of RULES) {
  for (const tag of setOf(tags)) IMPLIED_ENDS.set(tag, [...IMPLIED_ENDS.get(tag) ?? [], end]);
}

// src/markdown/tree/tree-builder.ts
var MAX_DEPTH = 5 * LIMITS.nesting;
var SMALL_LIST = 16;
var LEAF_BLOCKS = setOf("p h1 h2 h3 h4 h5 h6");
var TreeBuilder = class {
  root;
  frames = [];
  constructor(root) {
    this.root = root;
  }
  get current() {
    return this.frames.at(-1)?.element ?? this.root;
  }
  get rawDepth() {
    return this.frames.at(-1)?.rawDepth ?? 0;
  }
  append(node) {
    if (node.type === "element" && (node.origin === "raw" || this.rawDepth > 0)) this.closeImplied(node.tag);
    this.current.children.push(node);
  }
  open(element2) {
    if (this.frames.length >= MAX_DEPTH) return;
    this.append(element2);
    if (!VOID_TAGS.has(element2.tag)) this.enter(element2);
  }
  /** Goes on inside an element that is already in the tree. */
  enter(element2) {
    this.frames.push({ element: element2, rawDepth: this.rawDepth + (element2.origin === "raw" ? 1 : 0), isEnding: false });
  }
  /** Closes `element` and all that was left open in it. Does nothing if it is closed already. */
  close(element2) {
    const index = this.indexOf(element2);
    if (index !== -1) this.closeFrom(index);
  }
  closeAll() {
    this.frames.length = 0;
  }
  /** Like `close`, but lets any list, quote or table that is open in `element` finish first. */
  end(element2) {
    const index = this.indexOf(element2);
    const frame = this.frames[index];
    if (!frame) return;
    if (this.frames.slice(index + 1).some(isMarkdownContainer)) frame.isEnding = true;
    else this.closeFrom(index);
  }
  /** The nearest open element that passes `test`. */
  find(test) {
    return this.frames.findLast((frame) => !frame.isEnding && test(frame.element))?.element;
  }
  indexOf(element2) {
    let index = this.frames.length - 1;
    while (index >= 0 && this.frames[index]?.element !== element2) index--;
    return index;
  }
  closeFrom(index) {
    while (this.frames.length > index) {
      const element2 = this.frames.pop()?.element;
      if (element2 && element2.children.length < SMALL_LIST) element2.children = element2.children.slice();
    }
    for (let at = index - 1; at >= 0; at--) {
      const frame = this.frames[at];
      if (frame?.isEnding) this.frames.length = at;
      else if (frame?.element.origin !== "raw") break;
    }
  }
  closeImplied(tag) {
    for (const { ends, unlessInside } of IMPLIED_ENDS.get(tag) ?? []) {
      const nearest = this.frames.findLast(({ element: element2 }) => ends.has(element2.tag) || unlessInside.has(element2.tag));
      if (nearest && ends.has(nearest.element.tag)) this.close(nearest.element);
    }
  }
};
function isMarkdownContainer({ element: { origin, tag } }) {
  return origin === "markdown" && !LEAF_BLOCKS.has(tag) && (BLOCK_TAGS.has(tag) || TABLE_PARTS.has(tag));
}

// src/markdown/page-state.ts
var PageState = class {
  file;
  files;
  options;
  parser;
  env = { page: this };
  tree;
  diagnostics = [];
  /** The Markdown of the page and of all that it includes. */
  sources = [];
  includes = /* @__PURE__ */ new Map();
  bareFences = [];
  foreign = /* @__PURE__ */ new Map();
  frontMatter = {};
  hasDiagram = false;
  /** Counted against the limits. */
  lines = 0;
  elements = 0;
  /** Where the text that markdown-it is reading starts. */
  start;
  reported = /* @__PURE__ */ new Set();
  constructor(file, files, options, parser) {
    this.file = file;
    this.files = files;
    this.options = options;
    this.parser = parser;
    this.start = { file, line: 1 };
    this.tree = new TreeBuilder(added("", {}, this.start));
  }
  report = (diagnostic) => {
    if (this.isNew(JSON.stringify(diagnostic))) this.diagnostics.push(diagnostic);
  };
  /** For a problem that one decision fixes throughout the page: only its first line is named. */
  reportOnce(diagnostic) {
    if (this.isNew(diagnostic.message)) this.diagnostics.push(diagnostic);
  }
  /** Counts one use of syntax that only another generator can run. */
  noteForeign(kind, advice, { file, line }) {
    const known = this.foreign.get(kind);
    if (known) known.count++;
    else this.foreign.set(kind, { kind, advice, file, line, count: 1 });
  }
  reportTooDeep(what, place) {
    const message = `${what} nest more than ${LIMITS.nesting} levels deep here. Close the outer ones, or flatten them.`;
    this.reportOnce(error("markdown-too-deep", message, place));
  }
  /** A quick way for a plugin to learn that it has nothing to do. */
  mentions(pattern) {
    return this.sources.some((source) => source.search(pattern) !== -1);
  }
  isNew(key) {
    return this.reported.size !== this.reported.add(key).size;
  }
};
function pageOf(state) {
  return state.env.page;
}

// src/markdown/plugins/size.ts
var HEADING_WEIGHT = 10;
var size = {
  syntax(md) {
    md.block.State = class extends md.block.State {
      push(type, tag, nesting) {
        if (nesting >= 0) countElement(pageOf(this), type === "heading_open" ? HEADING_WEIGHT : 1);
        return super.push(type, tag, nesting);
      }
    };
    md.inline.State = class extends md.inline.State {
      push(type, tag, nesting) {
        countElement(pageOf(this));
        return super.push(type, tag, nesting);
      }
    };
  }
};
function countElement(page, weight = 1) {
  page.elements += weight;
  if (page.elements > LIMITS.pageElements) refuse(page, LIMITS.pageElements, "blocks, inline marks and tags");
}
function countLines(source, page) {
  for (let at = source.indexOf("\n"); at !== -1; at = source.indexOf("\n", at + 1)) page.lines++;
  if (page.lines > LIMITS.pageLines) refuse(page, LIMITS.pageLines, "lines");
}
function refuse({ file }, limit, what) {
  const message = `This page has more than ${limit.toLocaleString("en-US")} ${what}. Split it, or add it to "exclude".`;
  throw new DiagnosticError(error("page-too-large", message, { file }));
}

// src/markdown/lines.ts
var LineCounter = class {
  text;
  place;
  nextBreak;
  constructor(text2, start) {
    this.text = text2;
    this.place = start;
    this.nextBreak = text2.indexOf("\n");
  }
  at(offset) {
    while (this.nextBreak !== -1 && this.nextBreak < offset) {
      this.place = below(this.place, 1);
      this.nextBreak = this.text.indexOf("\n", this.nextBreak + 1);
    }
    return this.place;
  }
};
function below({ file, line }, lines) {
  return { file, line: line + lines };
}
function placeOfLine(state, line) {
  return below(pageOf(state).start, line);
}
function lineStart(state, line) {
  return (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
}
function lineText(state, line) {
  return state.src.slice(lineStart(state, line), state.eMarks[line]).trimEnd();
}
function indentOf(state, line) {
  return (state.sCount[line] ?? 0) - state.blkIndent;
}
function lineStartingWith(state, line, prefix) {
  if (!state.src.startsWith(prefix, lineStart(state, line)) || indentOf(state, line) >= 4) return void 0;
  return lineText(state, line);
}
function parseIndented(state, startLine, endLine, indent) {
  const { blkIndent, level, lineMax, listIndent } = state;
  state.level++;
  state.lineMax = endLine;
  state.blkIndent += indent;
  state.listIndent = -1;
  state.line = startLine;
  state.md.block.tokenize(state, startLine, endLine);
  Object.assign(state, { blkIndent, level, lineMax, listIndent });
}

export {
  insertAfter,
  INTERRUPTS,
  hasFeature,
  stateOf,
  element,
  added,
  text,
  markup,
  hasClass,
  addClass,
  isBlank,
  headingLevel,
  visitElements,
  setOf,
  VOID_TAGS,
  BLOCK_TAGS,
  TABLE_PARTS,
  CODE_TAGS,
  PageState,
  pageOf,
  LineCounter,
  below,
  placeOfLine,
  lineStart,
  lineText,
  indentOf,
  lineStartingWith,
  parseIndented,
  size,
  countElement,
  countLines
};
