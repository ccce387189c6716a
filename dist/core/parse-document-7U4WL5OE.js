import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  isExternalUrl
} from "./chunk-THG32BEG.js";
import {
  MarkdownItCallable
} from "./chunk-6G3NZSXY.js";
import {
  escapeHtml
} from "./chunk-4MJPSXUN.js";
import {
  addAttributes,
  parseSrcset,
  removeUnsafeUrls,
  urlKind
} from "./chunk-ZAAXFOV3.js";
import "./chunk-5DMTEYVN.js";
import {
  abbreviations,
  addPairedMark,
  rewriteText
} from "./chunk-FE33MP3J.js";
import {
  INLINE_SYNTAX,
  addInline,
  addTokens,
  arrowIncludes,
  elementOf,
  parseAttributeList,
  parseBlocks,
  parseFenceInfo,
  parseRanges,
  pushCode,
  pushMarkdown,
  pushToken
} from "./chunk-ADAEUAJZ.js";
import {
  splitFrontMatter
} from "./chunk-ZVY22IGP.js";
import "./chunk-7BF6PTXP.js";
import {
  BLOCK_TAGS,
  CODE_TAGS,
  INTERRUPTS,
  LineCounter,
  PageState,
  TABLE_PARTS,
  VOID_TAGS,
  addClass,
  added,
  below,
  element,
  hasClass,
  hasFeature,
  headingLevel,
  indentOf,
  isBlank,
  lineStart,
  lineStartingWith,
  lineText,
  markup,
  pageOf,
  parseIndented,
  placeOfLine,
  setOf,
  size,
  stateOf,
  text,
  visitElements
} from "./chunk-GXLDP2GE.js";
import {
  memoize
} from "./chunk-V3YDBOGZ.js";
import "./chunk-IR3NELR5.js";
import {
  decodeText
} from "./chunk-TRESDJY2.js";
import {
  isMarkdown,
  parentOf
} from "./chunk-VXVBOOZK.js";
import "./chunk-WAYZVMVU.js";
import {
  messageOf
} from "./chunk-XDSBTOFS.js";
import "./chunk-XOCJGO7E.js";
import {
  DiagnosticError,
  error,
  warning
} from "./chunk-RT4AM5FN.js";
import {
  LIMITS,
  formatBytes
} from "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/markdown/tree/plain-text.ts
function separatesWords(tag) {
  return BLOCK_TAGS.has(tag) || TABLE_PARTS.has(tag) || tag === "br";
}
function collapseSpace(text2) {
  return text2.replace(/\s{2,}|[^\S ]/g, " ").trim();
}
function plainText(node, withImages = false) {
  return collapseSpace(textOf(node, withImages));
}
function textOf(node, withImages) {
  if (node.type !== "element") return node.type === "label" ? "" : node.text;
  if (node.isControl) return "";
  if (node.tag === "img") return withImages ? node.attributes.alt ?? "" : "";
  let result = "";
  for (const child of node.children) result += textOf(child, withImages);
  return separatesWords(node.tag) ? ` ${result} ` : result;
}

// src/markdown/output/audit-facts.ts
var PLACEHOLDER = /\b(?:TODO|FIXME|TBD|[Ll]orem [Ii]psum|LOREM IPSUM)\b/g;
var FILLER = /lorem ipsum/i;
var CONTEXT_LENGTH = 30;
function auditFacts(page) {
  const facts = { images: [], links: [], bareFences: page.bareFences, placeholders: [] };
  const hasPlaceholders = page.mentions(PLACEHOLDER);
  let showsFiller = false;
  function read(parent, inLinkWithText, inCode) {
    for (const node of parent.children) {
      if (node.type === "text" && hasPlaceholders && !inCode && !isUndecidedCell(parent, node))
        notePlaceholders(node, facts);
      if (node.type === "markup" && hasPlaceholders) showsFiller ||= FILLER.test(node.text);
      if (node.type !== "element" || node.isControl) continue;
      const { tag, attributes, place, origin } = node;
      const { src = "", alt, href } = attributes;
      if (tag === "img") {
        facts.images.push({ ...place, src, ...alt !== void 0 && { alt }, raw: origin === "raw", inLinkWithText });
      } else if (tag === "a" && href !== void 0) {
        if (origin === "autolink" || origin === "added") continue;
        facts.links.push({ ...place, text: plainText(node, true) || (attributes["aria-label"] ?? "") });
        read(node, plainText(node) !== "", inCode);
      } else read(node, inLinkWithText, inCode || CODE_TAGS.has(tag));
    }
  }
  read(page.tree.root, false, false);
  if (showsFiller) facts.placeholders = facts.placeholders.filter(({ marker }) => !FILLER.test(marker));
  return facts;
}
function isUndecidedCell(parent, { text: text2 }) {
  return parent.tag === "td" && text2.trim() === "TBD";
}
function notePlaceholders({ text: text2, place }, facts) {
  const lines = new LineCounter(text2, place);
  for (const { 0: marker, index } of text2.matchAll(PLACEHOLDER)) {
    const [start, end] = [Math.max(0, index - CONTEXT_LENGTH), index + marker.length + CONTEXT_LENGTH];
    const before = text2.slice(start, index).replace(start > 0 ? /^\S*/ : /^/, "");
    const after = text2.slice(index + marker.length, end).replace(end < text2.length ? /\S*$/ : /$/, "");
    facts.placeholders.push({ ...lines.at(index), marker, context: collapseSpace(before + marker + after) });
  }
}

// src/markdown/output/first-paragraph.ts
var MAX_LENGTH = 300;
function firstParagraph(parent) {
  for (const node of parent.children) {
    if (node.type !== "element") continue;
    if (node.tag === "p" && node.children.some(isProse)) return shorten(plainText(node));
    const inside = node.origin === "raw" && /^(?:div|center|section|header)$/.test(node.tag) && firstParagraph(node);
    if (inside) return inside;
  }
  return "";
}
function isProse(node) {
  if (node.type === "element") return node.tag !== "a" && !node.isControl && node.children.some(isProse);
  return node.type === "text" && /[\p{L}\p{N}]/u.test(node.text);
}
function shorten(text2) {
  if (text2.length <= MAX_LENGTH) return text2;
  const space = text2.lastIndexOf(" ", MAX_LENGTH - 1);
  const cut = text2.slice(0, space > MAX_LENGTH / 2 ? space : MAX_LENGTH - 1);
  return `${cut.replace(/[\ud800-\udbff]$/, "")}\u2026`;
}

// src/markdown/output/text-buffer.ts
var MAX_PARTS = 4096;
var TextBuffer = class {
  joined = "";
  parts = [];
  add(text2) {
    if (this.parts.push(text2) < MAX_PARTS) return;
    this.joined += this.parts.join("");
    this.parts = [];
  }
  /** All that was added since the last call. */
  take() {
    const text2 = this.joined + this.parts.join("");
    this.joined = "";
    this.parts = [];
    return text2;
  }
};

// src/markdown/output/outline.ts
function outline(root, file) {
  const headings = [];
  const anchors2 = [];
  let section = { id: "", heading: "", text: "" };
  const sections = [section];
  const prose = new TextBuffer();
  function noteAnchors({ tag, attributes: { id, name: name2 } }) {
    if (id) anchors2.push(id);
    if (tag === "a" && name2 && name2 !== id) anchors2.push(name2);
  }
  function startSection(heading) {
    const { id = "" } = heading.attributes;
    const { place, origin } = heading;
    const text2 = plainText(heading) || plainText(heading, true);
    const included = place.file !== file && { file: place.file };
    headings.push({ level: headingLevel(heading), id, text: text2, raw: origin === "raw", line: place.line, ...included });
    section.text = collapseSpace(prose.take());
    section = { id, heading: text2, text: "" };
    sections.push(section);
    visitElements(heading, noteAnchors);
  }
  function read(parent) {
    for (const node of parent.children) {
      if (node.type === "label") continue;
      if (node.type !== "element") prose.add(node.text);
      else if (headingLevel(node)) startSection(node);
      else {
        noteAnchors(node);
        const space = separatesWords(node.tag) ? " " : "";
        prose.add(space);
        if (node.isControl) visitElements(node, noteAnchors);
        else read(node);
        prose.add(space);
      }
    }
  }
  read(root);
  section.text = collapseSpace(prose.take());
  return { headings, anchors: anchors2, sections: sections[0]?.text ? sections : sections.slice(1) };
}

// src/markdown/output/word-count.ts
var CJK = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
function countWords(text2) {
  if (!/[\u1100-\uffff]/.test(text2)) return countSpaced(text2);
  let characters = 0;
  const rest = text2.replace(CJK, () => {
    characters++;
    return " ";
  });
  const words = rest.split(" ").filter((word) => /[\p{L}\p{N}]/u.test(word));
  return words.length + Math.ceil(characters / 2);
}
function countSpaced(text2) {
  let words = text2 ? 1 : 0;
  for (let at = text2.indexOf(" "); at !== -1; at = text2.indexOf(" ", at + 1)) words++;
  return words;
}

// src/markdown/output/write-html.ts
var BOOLEAN_ATTRIBUTES = setOf(`
  allowfullscreen async autoplay checked controls default defer disabled hidden loop muted open playsinline reversed`);
function writeHtml(root, headings) {
  const writer = new HtmlWriter();
  const start = Math.max(
    0,
    root.children.findIndex((node) => !isBlank(node))
  );
  const first = root.children[start];
  if (first) writer.write(first);
  const leads = first?.type === "element" && headingLevel(first) > 0 && headings.every(({ level }) => level > 1);
  const lead = leads && writer.holes.length === 0 && { leadHeadingLength: writer.measure() };
  for (const node of root.children.slice(start + 1)) writer.write(node);
  return { html: [...writer.pieces, writer.piece.take()], holes: writer.holes, ...lead };
}
var HtmlWriter = class {
  pieces = [];
  holes = [];
  piece = new TextBuffer();
  write(node) {
    if (node.type === "text") this.piece.add(escapeHtml(node.text));
    else if (node.type === "markup") this.piece.add(node.html);
    else if (node.type === "label") this.hole("label", node.key, node.place);
    else this.writeElement(node);
  }
  /** The length of the HTML since the last hole. */
  measure() {
    const html = this.piece.take();
    this.piece.add(html);
    return html.length;
  }
  writeElement(element2) {
    const { tag } = element2;
    this.piece.add(`<${tag}`);
    this.writeAttributes(element2);
    this.piece.add(">");
    if (VOID_TAGS.has(tag)) return;
    for (const child of element2.children) this.write(child);
    const endsLine = element2.origin !== "raw" && (BLOCK_TAGS.has(tag) || tag === "tr");
    this.piece.add(endsLine ? `</${tag}>
` : `</${tag}>`);
  }
  writeAttributes(element2) {
    const { tag, attributes, place, label } = element2;
    const placeOf = (name2) => element2.attributePlaces?.[name2] ?? place;
    for (const name2 in attributes) {
      const value = attributes[name2] ?? "";
      this.piece.add(` ${name2}`);
      if (value === "" && BOOLEAN_ATTRIBUTES.has(name2)) continue;
      const kind = element2.origin === "added" ? void 0 : urlKind(tag, name2);
      this.piece.add('="');
      if (!kind) this.piece.add(escapeHtml(value));
      else if (name2 === "srcset") this.writeSrcset(value, placeOf(name2));
      else this.writeUrl(kind, value.trim(), placeOf(name2));
      this.piece.add('"');
    }
    if (label) {
      this.piece.add(' aria-label="');
      this.hole("label", label, place);
      this.piece.add('"');
    }
    const { src, width, height } = attributes;
    if (tag === "img" && src && !width && !height && !isExternalUrl(src)) {
      this.hole("image-size", src.trim(), placeOf("src"));
    }
  }
  writeSrcset(srcset, place) {
    parseSrcset(srcset).forEach(({ url, descriptor }, index) => {
      if (index > 0) this.piece.add(", ");
      this.writeUrl("image", url, place);
      if (descriptor) this.piece.add(` ${escapeHtml(descriptor)}`);
    });
  }
  writeUrl(kind, url, place) {
    if (!/^(?:https?:\/\/|mailto:|data:image\/)/i.test(url)) this.hole(kind, url, place);
    else this.piece.add(escapeHtml(url.replace(/[ "<>\\`]/g, encodeURIComponent)));
  }
  hole(kind, raw, { file, line }) {
    this.pieces.push(this.piece.take());
    this.holes.push({ kind, raw, file, line });
  }
};

// src/markdown/components/component-tokens.ts
function pushComponent(state, component, line, parseBody) {
  const open2 = state.push("component_open", "", 1);
  open2.meta = { component };
  open2.place = placeOfLine(state, line);
  parseBody();
  state.push("component_close", "", -1);
}
function pushMarker(state, edge, component, line) {
  pushToken(state, `component_${edge}`, line).meta = { component };
}

// src/markdown/plugins/admonitions.ts
var admonitions = {
  syntax(md) {
    md.block.ruler.before("table", "admonition", admonition, INTERRUPTS);
  }
};
var admonition = (state, line, endLine, silent) => {
  const marker = state.src.charAt(lineStart(state, line));
  if (marker !== "!" && marker !== "?" && marker !== "=") return false;
  const component = parseOpener(lineStartingWith(state, line, marker.repeat(3)) ?? "");
  if (!component) return false;
  const own2 = Math.max(0, indentOf(state, line));
  const first = state.skipEmptyLines(line + 1);
  const indent = first < endLine ? Math.min(indentOf(state, first), own2 + 4) : 0;
  const hasBody = indent >= own2 + 2;
  if (!hasBody && component.title === void 0) return false;
  if (silent) return true;
  const end = hasBody ? endOfBody(state, first, endLine, indent) : line + 1;
  pushComponent(state, component, line, () => parseIndented(state, line + 1, end, indent));
  state.line = end;
  return true;
};
function parseOpener(text2) {
  const tab = /^===([!+]*) +(["'])(.*)\2$/.exec(text2);
  if (tab)
    return { kind: "tab", name: "tab", title: tab[3], attributes: tab[1]?.includes("!") ? { "new-group": "" } : {} };
  const [, marker, words = "", , title] = /^(!!!|\?\?\?\+?)([\w -]*)(?:(["'])(.*)\3)?$/.exec(text2) ?? [];
  const [name2 = ""] = words.trim().toLowerCase().split(" ");
  if (!marker || !name2 && title === void 0) return void 0;
  return { kind: marker === "!!!" ? "alert" : "fold", name: name2, title, attributes: marker === "???+" ? { open: "" } : {} };
}
function endOfBody(state, first, endLine, indent) {
  let end = first + 1;
  for (let line = end; line < endLine; line++) {
    if (state.isEmpty(line)) continue;
    if (indentOf(state, line) < indent) break;
    end = line + 1;
  }
  return end;
}

// src/markdown/components/component.ts
var TONES = {
  note: "note info abstract summary tldr todo question help faq example quote cite seealso see-also",
  tip: "tip hint success check done",
  important: "important",
  warning: "warning warn attention",
  caution: "caution danger error failure fail missing bug"
};
var OTHER_KINDS = {
  alert: "callout alert admonition aside",
  fold: "details collapsible accordion accordion-item spoiler expandable",
  tabs: "tabs code-group codegroup tab-set",
  tab: "tab tabitem tab-item tabs-item code-group-item",
  cards: "cards card-group cardgroup card-grid cardgrid",
  card: "card linkcard link-card"
};
function byName(table2) {
  return new Map(
    Object.entries(table2).flatMap(([key, names]) => names.split(" ").map((name2) => [name2, key]))
  );
}
var TONE_BY_NAME = byName(TONES);
var KIND_BY_NAME = byName(OTHER_KINDS);
function toneOf(name2) {
  return TONE_BY_NAME.get(name2);
}
function componentFor(written, attributes, title) {
  let name2 = written.toLowerCase();
  const kind = toneOf(name2) ? "alert" : KIND_BY_NAME.get(name2) ?? "plain";
  if (kind === "alert" && !toneOf(name2)) name2 = (attributes.type ?? attributes.color ?? "note").toLowerCase();
  title ??= attributes.title ?? attributes.label ?? attributes.summary ?? attributes.value;
  return { kind, name: name2, attributes, title: "no-title" in attributes ? "" : title };
}

// src/markdown/plugins/alerts.ts
var MARKER = /^\[!([a-z]+)\]([+-]?)(?:[ \t]([^\n]*))?(?:\n|$)/i;
var alerts = {
  blocks(tokens) {
    tokens.forEach((quote, index) => {
      if (quote.type !== "blockquote_open") return;
      const [open2, inline2, close] = tokens.slice(index + 1, index + 4);
      if (open2?.type !== "paragraph_open" || !inline2 || !close) return;
      const [marker, written = "", fold, title = ""] = MARKER.exec(inline2.content) ?? [];
      const name2 = written.toLowerCase();
      if (!marker || !toneOf(name2)) return;
      const component = {
        kind: fold ? "fold" : "alert",
        name: name2,
        title: title.trim().replace(/^\\$/, "") || void 0,
        attributes: fold === "+" ? { open: "" } : {}
      };
      Object.assign(quote, { type: "component_open", meta: { component } });
      inline2.content = inline2.content.slice(marker.length).trimStart();
      inline2.place = below(inline2.place, 1);
      open2.hidden = close.hidden = inline2.content === "";
    });
    return tokens;
  }
};

// src/markdown/plugins/attribute-lists.ts
var ITEM = String.raw`(?:[#.][^\s{}"'=]+|[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']+)|data-[\w-]+)`;
var WORD = String.raw`[\w-]+`;
var LIST = new RegExp(String.raw`^\{:?\s*((?:${WORD}\s+)*${ITEM}(?:\s+(?:${ITEM}|${WORD}))*)\s*\}`);
var HEADING_ID = /^\{\s*(#[^\s{}#]+(?:\s+\.[\w-]+)*)\s*\}$|^\{\/\*\s*(#[^\s{}]+)\s*\*\/\}$/;
var MAX_LIST_LENGTH = 500;
var attributeLists = {
  syntax(md) {
    md.inline.ruler.push("attributes", list);
  },
  tokens: { attributes: apply }
};
function list(state, silent) {
  const { src, pos } = state;
  if (silent || src[pos] !== "{" || src[pos - 1] === "{" || src[pos - 1] === "$") return false;
  const rest = src.slice(pos, Math.min(state.posMax, pos + MAX_LIST_LENGTH));
  const followsLink = state.pending === "" && /^(?:link_close|image)$/.test(state.tokens.at(-1)?.type ?? "");
  const isGeneral = rest[1] === ":" || followsLink || hasFeature(pageOf(state).options, "attribute-lists");
  const match = isGeneral && LIST.exec(rest) || HEADING_ID.exec(rest);
  if (!match) return false;
  const end = pos + match[0].length;
  const meta = { isGeneral, list: match[1] ?? match[2], isLast: end === src.length, isFirst: pos === 0 };
  Object.assign(state.push("attributes", "", 0), { content: match[0], meta });
  state.pos = end;
  return true;
}
function apply(token, page) {
  const target = targetOf(token, page);
  if (!target) return void page.tree.append(text(token.content, token.place));
  const attributes = parseAttributeList(String(token.meta?.list));
  if (attributes.class) attributes.class = attributes.class.replace(/\bmd-button(?!-)/, "zp-button");
  addAttributes(target, attributes, page);
}
function targetOf({ meta }, { tree }) {
  const { current } = tree;
  const last = current.children.at(-1);
  if (!meta?.isGeneral && !headingLevel(current)) return void 0;
  const endsHeading = meta?.isLast && headingLevel(current) > 0;
  if (meta?.isGeneral && last?.type === "element" && last.origin !== "added" && !endsHeading) return last;
  if (last?.type === "markup" && !endsHeading) return { ...current, attributes: {} };
  if (meta?.isFirst) return current.origin === "added" ? void 0 : current;
  const endsBlock = meta?.isLast && last?.type === "text" && (last.text.endsWith("\n") || /^t[dh]$/.test(current.tag));
  if (!endsHeading && !endsBlock) return void 0;
  if (last?.type === "text") last.text = last.text.trimEnd();
  return current;
}

// src/markdown/plugins/autolinks.ts
var START = /^(?:www\.|(?:https?|ftp):\/\/)/i;
var DOMAIN = /^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,253}/u;
var ADDRESS = /^[^\s<\u3001\u3002\u300c-\u3011\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f]+/;
var EMAIL = /(?<![\w.+/:@-])(mailto:)?[\w.+-]+@[\w-]+(?:\.[\w-]+)+(?![\w@-]|:\w)/g;
var autolinks = {
  syntax(md) {
    md.inline.ruler.at("linkify", address);
  },
  finish(page) {
    if (!page.mentions(/\w@\w/)) return;
    rewriteText(page.tree.root, {
      pattern: EMAIL,
      skips: ({ tag }) => tag === "a",
      replace([written, scheme], place) {
        if (!/[a-z]$/i.test(written)) return void 0;
        const link = element("a", { href: scheme ? written : `mailto:${written}` }, place, [text(written, place)]);
        return { ...link, origin: "autolink" };
      }
    });
  }
};
function address(state, silent) {
  const { src, pos } = state;
  if (silent || state.linkLevel > 0 || !"whfWHF".includes(src.charAt(pos))) return false;
  const rest = src.slice(pos, state.posMax);
  const start = START.exec(rest)?.[0];
  if (!start) return false;
  const isBare = start.endsWith(".");
  if ((isBare ? /[^\s*_~(\u2e80-\uffff]/ : /[a-z]/i).test(src.charAt(pos - 1))) return false;
  const domain = DOMAIN.exec(rest.slice(start.length))?.[0];
  if (!domain || /_[^.]*(?:\.[^.]*)?$/.test(domain.replace(/[._]+$/, ""))) return false;
  const written = withoutTrailingPunctuation(ADDRESS.exec(rest)?.[0] ?? "");
  const open2 = state.push("link_open", "a", 1);
  open2.attrs = [["href", isBare ? `http://${written}` : written]];
  open2.info = "auto";
  state.push("text", "", 0).content = written;
  state.push("link_close", "a", -1);
  state.pos += written.length;
  return true;
}
function withoutTrailingPunctuation(url) {
  let unopened = url.split(")").length - url.split("(").length;
  let end = url.length;
  for (; ; ) {
    const last = url.charAt(end - 1);
    if (last === ";") end -= /&[a-z\d]+;$/i.exec(url.slice(Math.max(0, end - 34), end))?.[0].length ?? 1;
    else if (/[?!.,:*_~'"]/.test(last) || last === "]" && !url.includes("[") || last === ")" && unopened-- > 0)
      end--;
    else return url.slice(0, end);
  }
}

// src/markdown/code/line-marks.ts
var OPENER = String.raw`(?:\/\/|#|--|;|%|\/\*|\{\/\*|<!--)`;
var CLOSER = String.raw`(?: ?(?:\*\/\}?|-->))?`;
var NOTATION = new RegExp(
  String.raw`(${OPENER} ?)?\[!code (\+\+|--|highlight|hl|focus|error|warning)(?::(\d+))?\](${CLOSER})\s*$`
);
var MAGIC_COMMENT = new RegExp(String.raw`^\s*${OPENER} ?highlight-(next-line|start|end)${CLOSER}\s*$`);
function markLines(code2, { language, marked }) {
  let lines = code2.split("\n").map((text2) => ({ text: text2 }));
  const obeysComments = !/^(?:md|mdx|markdown)$/.test(language);
  if (obeysComments && code2.includes("highlight-")) lines = applyMagicComments(lines);
  if (obeysComments && code2.includes("[!code ")) applyNotation(lines);
  if (code2.includes("[!!code ")) for (const line of lines) line.text = line.text.replace("[!!code ", "[!code ");
  if (language === "diff" || language === "patch") lines.forEach(markDiff);
  for (const [first, last] of marked) {
    for (const line of lines.slice(Math.max(0, first - 1), last)) line.mark ??= "marked";
  }
  return lines;
}
function applyMagicComments(lines) {
  let command;
  return lines.filter((line) => {
    const found = MAGIC_COMMENT.exec(line.text)?.[1];
    if (found) command = found;
    else if (command === "start" || command === "next-line") line.mark = "marked";
    if (!found && command === "next-line") command = void 0;
    return !found;
  });
}
function applyNotation(lines) {
  let mark = "marked";
  let remaining = 0;
  for (const line of lines) {
    const match = NOTATION.exec(line.text);
    if (match) {
      const [, opener, kind, count = "1", closer = ""] = match;
      line.text = line.text.slice(0, match.index).trimEnd() + (opener ? "" : closer);
      mark = kind === "++" ? "added" : kind === "--" ? "removed" : "marked";
      remaining = Number(count);
    }
    if (remaining-- > 0) line.mark = mark;
  }
}
function markDiff(line) {
  if (/^\+(?!\+\+ )/.test(line.text)) line.mark = "added";
  else if (/^-(?!-- )/.test(line.text)) line.mark = "removed";
}

// src/markdown/code/code-block.ts
async function codeBlock(code2, info, place) {
  const { language, title } = info;
  const lines = markLines(code2, info);
  const shown = lines.map((line) => line.text).join("\n");
  const highlighted = language ? await highlight(shown, language) : void 0;
  const html = lines.map(({ text: plain, mark }, index) => {
    const line = highlighted?.[index] ?? escapeHtml(plain);
    return mark ? `<span class="zp-line zp-line--${mark}">${line}</span>` : line;
  });
  return added("div", { class: "zp-code", ...language && { "data-language": language } }, place, [
    ...title ? [added("div", { class: "zp-code__title" }, place, [text(title, place)])] : [],
    preformatted(html.join("\n"), shown, language, place)
  ]);
}
function diagramBlock(code2, place) {
  return added("div", { class: "zp-diagram" }, place, [preformatted(escapeHtml(code2), code2, "mermaid", place)]);
}
function preformatted(html, plain, language, place) {
  const code2 = added("code", language ? { class: `language-${language}` } : {}, place, [markup(html, plain)]);
  return added("pre", { tabindex: "0" }, place, [code2]);
}
var highlighter;
async function highlight(code2, language) {
  highlighter ??= import("./highlight-FS3W7CBK.js");
  return (await highlighter).highlightLines(code2, language);
}

// src/markdown/plugins/code.ts
var code = {
  tokens: {
    fence({ content, info: written, place }, page) {
      const info = parseFenceInfo(page.parser.md.utils.unescapeAll(written));
      if (!info.language && !/[\u2500-\u257f]/.test(content)) page.bareFences.push(place);
      return addCode(content.replace(/\n$/, ""), info, place, page);
    },
    code_block: ({ content, place }, page) => addCode(content.slice(0, -1), { language: "", marked: [] }, place, page),
    included_code: ({ content, meta, place }, page) => addCode(content, meta?.info, place, page)
  }
};
async function addCode(source, info, place, page) {
  const { tree } = page;
  const isDiagram = info.language === "mermaid" || info.language === "mmd";
  page.hasDiagram ||= isDiagram;
  const isTab = hasClass(tree.current, "zp-tabs");
  const block = isDiagram ? diagramBlock(source, place) : await codeBlock(source, isTab ? { ...info, title: "" } : info, place);
  if (!isTab) return tree.append(block);
  const name2 = info.title ?? info.tabLabel ?? (info.language || "text");
  const label = element("p", { class: "zp-tab__label" }, place, [text(name2, place)]);
  tree.append(element("div", { class: "zp-tab" }, place, [label, block]));
}

// src/markdown/components/open-containers.ts
var containersOf = stateOf(() => []);
function startContainer(state, container2, endLine) {
  const containers2 = containersOf(state);
  if (containers2.length >= LIMITS.nesting) {
    return pageOf(state).reportTooDeep("Containers", placeOfLine(state, container2.line));
  }
  containers2.push(container2);
  pushMarker(state, "start", container2.component, container2.line);
  const first = state.skipEmptyLines(state.line);
  const indent = first < endLine ? indentOf(state, first) : 0;
  if (indent > 0 && containers2.some(({ allowsIndent }) => allowsIndent)) parseIndented(state, first, endLine, indent);
}
function endContainers(state, index, line) {
  for (const { component } of containersOf(state).splice(index).reverse()) pushMarker(state, "end", component, line);
}
function endUnclosedContainers(state) {
  for (const { component, closer, line } of containersOf(state)) {
    if (component.kind === "plain") continue;
    const message = `This container is never closed, so it holds all that follows. End it with a line of "${closer}".`;
    pageOf(state).report(warning("container-unclosed", message, placeOfLine(state, line)));
  }
  endContainers(state, 0, state.lineMax);
}

// src/markdown/plugins/component-tags.ts
var MAX_TAG_LENGTH = 2e3;
var START_TAG = /^<([A-Z][a-z]\w*)((?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?)>([^\n]*)/;
var IMPORT = /^import\s.*\sfrom\s+['"](?:@(?:theme|site|docusaurus|astrojs)\/[^'"]*|[^'"]*\.mdx?)['"];?$/;
var componentTags = {
  syntax(md) {
    md.block.ruler.before("table", "component_tag", componentTag, INTERRUPTS);
    md.block.ruler.before("lheading", "component_import", componentImport);
  }
};
var componentTag = (state, line, endLine, silent) => {
  const text2 = lineStartingWith(state, line, "<");
  if (!text2 || !/^<\/?[A-Z][a-z]/.test(text2)) return false;
  const closed = containersOf(state).findLastIndex(({ closer: closer2 }) => closer2 === text2);
  if (closed !== -1) {
    if (silent) return true;
    endContainers(state, closed, line);
    state.line = line + 1;
    return true;
  }
  const start = lineStart(state, line);
  const [tag, name2 = "", list2 = "", after = ""] = START_TAG.exec(state.src.slice(start, start + MAX_TAG_LENGTH)) ?? [];
  const component = componentFor(name2, parseAttributeList(list2));
  const closer = `</${name2}>`;
  const rest = after.trim();
  const nextLine = line + (tag?.split("\n").length ?? 0);
  if (component.kind === "plain" || name2 === "Details" || nextLine > endLine) return false;
  if (rest !== "" && !rest.endsWith(closer)) return false;
  if (silent) return true;
  const isWhole = rest !== "" || list2.endsWith("/");
  const index = containersOf(state).length;
  state.line = nextLine;
  startContainer(state, { component, closer, line, allowsIndent: true }, isWhole ? nextLine : endLine);
  if (rest.length > closer.length) {
    state.push("paragraph_open", "p", 1).map = [nextLine - 1, nextLine];
    pushToken(state, "inline", nextLine - 1, rest.slice(0, -closer.length).trim());
    state.push("paragraph_close", "p", -1);
  }
  if (isWhole) endContainers(state, index, line);
  return true;
};
var componentImport = (state, line) => {
  if (!lineStartingWith(state, line, "import ") || !IMPORT.test(lineText(state, line).slice(0, MAX_TAG_LENGTH)))
    return false;
  state.line = line + 1;
  return true;
};

// src/markdown/components/open-component.ts
var impliedGroupsOf = stateOf(() => /* @__PURE__ */ new Set());
async function openComponent(component, place, page) {
  const { kind, name: name2, title, attributes } = component;
  const { tree } = page;
  if (kind === "plain") return title ? addTitle(element("p", {}, place), title, page) : void 0;
  const tone = toneOf(attributes.type ?? "") ?? toneOf(name2);
  const box = element("div", { class: `zp-${kind}` }, place);
  if (kind === "alert") {
    box.tag = "aside";
    box.attributes = { class: `zp-alert zp-alert--${tone ?? "note"}`, role: "note" };
  } else if (kind === "fold") {
    box.tag = "details";
    box.attributes = { class: `zp-fold zp-fold--${tone ?? "note"}`, ..."open" in attributes && { open: "" } };
  }
  if (attributes.id) box.attributes.id = attributes.id;
  component.element = box;
  if (kind === "tab" || kind === "card") openInGroup(box, `zp-${kind}s`, "new-group" in attributes, page);
  else tree.open(box);
  if (kind === "card") return addCardTitle(component, place, page);
  if (kind === "tabs" || kind === "cards" || kind === "alert" && title === "") return;
  const heading = kind === "fold" ? element("summary", {}, place) : element("p", { class: kind === "tab" ? "zp-tab__label" : "zp-alert__title" }, place);
  if (title) return addTitle(heading, title, page);
  heading.children.push(usualTitle(component, place));
  tree.append(heading);
}
function openInGroup(member, groupClass, startsGroup, page) {
  const { tree } = page;
  if (hasClass(tree.current, groupClass)) return tree.open(member);
  const previous = tree.current.children.findLast((node) => !isBlank(node));
  const joins = !startsGroup && impliedGroupsOf(page).has(previous) && hasClass(previous, groupClass);
  const group = joins ? previous : element("div", { class: groupClass }, member.place);
  if (!joins) tree.append(group);
  impliedGroupsOf(page).add(group);
  group.children.push(member);
  tree.enter(member);
}
async function addCardTitle({ title, attributes }, place, page) {
  const href = attributes.to ?? attributes.href ?? attributes.link;
  const words = title || href;
  if (words) {
    const heading = element("p", { class: "zp-card__title" }, place);
    page.tree.open(heading);
    if (href) {
      const link = element("a", { href }, place);
      removeUnsafeUrls(link, page);
      page.tree.open(link);
    }
    await addInline(words, place, page);
    page.tree.close(heading);
  }
  if (attributes.description) await addTitle(element("p", {}, place), attributes.description, page);
}
async function addTitle(heading, markdown, page) {
  page.tree.open(heading);
  await addInline(markdown, heading.place, page);
  page.tree.close(heading);
}
function usualTitle({ kind, name: name2 }, place) {
  const tone = toneOf(name2);
  if (tone === name2 || name2 === "info" || name2 === "danger") return { type: "label", key: `content.${tone}`, place };
  if (kind === "fold" && !tone) return { type: "label", key: "content.details", place };
  return text(name2.charAt(0).toUpperCase() + name2.slice(1), place);
}

// src/markdown/plugins/components.ts
var open = ({ meta, place }, page) => openComponent(meta?.component, place, page);
var components = {
  syntax(md) {
    md.block.parse = (source, parser, env, tokens) => {
      const state = new md.block.State(source, parser, env, tokens);
      md.block.tokenize(state, 0, state.lineMax);
      endUnclosedContainers(state);
    };
  },
  tokens: {
    component_open: open,
    component_start: open,
    component_end({ meta }, { tree }) {
      const { element: element2 } = meta?.component;
      if (element2) tree.end(element2);
    }
  }
};

// src/markdown/components/container-opener.ts
var ATTRIBUTE_LIST = /(?<![${])\{((?:[^{}"]|"[^"]*")*)\}$/;
var MAX_LIST_LENGTH2 = 2e3;
var MAX_OPTION_LINES = 50;
function parseOpener2(line) {
  const [head, marker = "", name2 = ""] = /^(:{2,}|\/{3,})[ \t]*([a-z][\w-]*)(?=$|[\s[{|])/i.exec(line) ?? [];
  if (!head) return void 0;
  let rest = line.slice(head.length).trim();
  const braces = rest.endsWith("}") && rest.length < MAX_LIST_LENGTH2 ? ATTRIBUTE_LIST.exec(rest) : null;
  if (braces) rest = rest.slice(0, braces.index).trim();
  const isBracketed = line[head.length] === "[" && rest.endsWith("]");
  if (marker === "::" && rest !== "" && !isBracketed) return void 0;
  const title = isBracketed ? rest.slice(1, -1) : rest.replace(/^\|\s*/, "").replace(/^"(.*)"$/, "$1");
  return { marker, name: name2, ...title && { title }, attributes: parseAttributeList(braces?.[1] ?? "") };
}
function readOptions(state, opener, firstLine, endLine) {
  const isFenced = firstLine < endLine && lineText(state, firstLine) === "---";
  if (!isFenced && !opener.marker.startsWith("/")) return firstLine;
  const options = {};
  const lastLine = Math.min(endLine, firstLine + MAX_OPTION_LINES);
  let line = isFenced ? firstLine + 1 : firstLine;
  for (; line < lastLine && (isFenced || indentOf(state, line) >= 4); line++) {
    const [, key, value = ""] = /^([\w-]+):(.*)$/.exec(lineText(state, line)) ?? [];
    if (key) options[key] = value.trim().replace(/^(["'])(.*)\1$/, "$2");
    else if (!isFenced || indentOf(state, line) <= indentOf(state, firstLine)) break;
  }
  if (isFenced && (line >= lastLine || lineText(state, line) !== "---")) return firstLine;
  Object.assign(opener.attributes, options);
  return isFenced ? line + 1 : line;
}

// src/markdown/plugins/containers.ts
var lookaheadOf = stateOf(() => ({ lastShortCloser: NaN, htmlEnd: -1 }));
var containers = {
  syntax(md) {
    md.block.ruler.before("table", "container", container, INTERRUPTS);
    md.block.ruler.before("html_block", "html_in_container", htmlInContainer);
    md.block.ruler.before("heading", "container_slot", slot, INTERRUPTS);
  }
};
var container = (state, line, endLine, silent) => {
  const hasSlashes = hasFeature(pageOf(state).options, "slash-blocks");
  const text2 = lineStartingWith(state, line, "::") ?? (hasSlashes && lineStartingWith(state, line, "///"));
  if (!text2) return false;
  const closed = closedBy(state, text2);
  if (closed !== -1) {
    if (silent) return true;
    endContainers(state, closed, line);
    state.line = line + 1;
    return true;
  }
  const opener = parseOpener2(text2);
  if (!opener) return false;
  const { marker, name: name2, attributes, title } = opener;
  if (marker === "::" && !hasShortCloserAfter(state, line)) return false;
  if (silent) return true;
  state.line = readOptions(state, opener, line + 1, endLine);
  if (state.line + 1 < endLine && lineText(state, state.line) === "#title") {
    attributes.title = lineText(state, state.line + 1);
    state.line += 2;
  }
  const component = componentFor(name2, attributes, title);
  startContainer(state, { component, closer: marker, line, allowsIndent: marker === "::" }, endLine);
  return true;
};
function closedBy(state, text2) {
  if (!/^(?::{2,}|\/{3,})$/.test(text2)) return -1;
  const open2 = containersOf(state);
  const exact = open2.findLastIndex(({ closer }) => closer === text2);
  return exact !== -1 || text2 === "::" ? exact : open2.findLastIndex(({ closer }) => closer[0] === text2[0]);
}
function hasShortCloserAfter(state, line) {
  const lookahead = lookaheadOf(state);
  if (Number.isNaN(lookahead.lastShortCloser)) {
    lookahead.lastShortCloser = [...state.src.matchAll(/^[ \t>]*::[ \t]*$/gm)].at(-1)?.index ?? -1;
  }
  return lookahead.lastShortCloser > lineStart(state, line);
}
var htmlInContainer = (state, line, endLine) => {
  const text2 = lineStartingWith(state, line, "<");
  if (!text2 || /^<(?:!|script|style|pre|textarea)/i.test(text2) || containersOf(state).length === 0) return false;
  const lookahead = lookaheadOf(state);
  if (line < lookahead.htmlEnd) return false;
  const closes = (at) => {
    const closer = lineText(state, at);
    return containersOf(state).some((open2) => open2.closer === closer);
  };
  let end = line + 1;
  while (end < endLine && !state.isEmpty(end) && !closes(end)) end++;
  lookahead.htmlEnd = end;
  if (end >= endLine || state.isEmpty(end)) return false;
  state.md.block.tokenize(state, line, end);
  return true;
};
var slot = (state, line, _endLine, silent) => {
  if (!/^#[a-z][\w-]*$/.test(lineStartingWith(state, line, "#") ?? "")) return false;
  if (!containersOf(state).some(({ closer }) => closer === "::")) return false;
  if (!silent) state.line = line + 1;
  return true;
};

// src/markdown/plugins/definition-lists.ts
var definitionLists = {
  when: (options) => hasFeature(options, "definition-lists"),
  syntax(md) {
    md.block.ruler.before("lheading", "definition", definition, { alt: ["paragraph", "reference"] });
  }
};
var definition = (state, line, endLine, silent) => {
  const marker = /^:[ \t]+(?=\S)/.exec(lineStartingWith(state, line, ":") ?? "")?.[0];
  if (!marker) return false;
  if (silent) return true;
  const [open2, terms] = state.tokens.at(-1)?.type === "paragraph_close" ? state.tokens.splice(-3) : [];
  if (state.tokens.at(-1)?.type === "dl_close") {
    state.tokens.pop();
    state.level++;
  } else state.push("dl_open", "dl", 1);
  terms?.content.split("\n").forEach((term, index) => {
    state.push("dt_open", "dt", 1);
    pushToken(state, "inline", (open2?.map?.[0] ?? line) + index, term.trim());
    state.push("dt_close", "dt", -1);
  });
  state.push("dd_open", "dd", 1);
  parseMeaning(state, line, endLine, marker.length);
  state.push("dd_close", "dd", -1);
  state.push("dl_close", "dl", -1);
  return true;
};
function parseMeaning(state, line, endLine, markerLength) {
  const { bMarks, sCount, tShift } = state;
  const [begin = 0, count = 0, shift = 0] = [bMarks[line], sCount[line], tShift[line]];
  const indent = Math.max(0, indentOf(state, line)) + 4;
  bMarks[line] = lineStart(state, line) + markerLength;
  tShift[line] = 0;
  sCount[line] = state.blkIndent + indent;
  parseIndented(state, line, endLine, indent);
  [bMarks[line], sCount[line], tShift[line]] = [begin, count, shift];
}

// src/markdown/plugins/emoji.ts
var CODE = /:([a-z\d_+-]{1,60}):/g;
var table;
var emoji = {
  finish: (page) => page.mentions(CODE) ? replaceCodes(page) : void 0
};
async function replaceCodes({ tree }) {
  table ??= import("./full-76RN65LU.js");
  const { default: byName2 } = await table;
  rewriteText(tree.root, {
    pattern: CODE,
    skips: ({ origin }) => origin === "autolink",
    replace([code2, name2 = ""]) {
      const character = Object.hasOwn(byName2, name2) && byName2[name2];
      return character ? { ...markup(character, character), idText: code2 } : void 0;
    }
  });
}

// ../../../work/main/node_modules/get-east-asian-width/lookup-data.js
var ambiguousMinimalCodePoint = 161;
var ambiguousMaximumCodePoint = 1114109;
var ambiguousRanges = [161, 161, 164, 164, 167, 168, 170, 170, 173, 174, 176, 180, 182, 186, 188, 191, 198, 198, 208, 208, 215, 216, 222, 225, 230, 230, 232, 234, 236, 237, 240, 240, 242, 243, 247, 250, 252, 252, 254, 254, 257, 257, 273, 273, 275, 275, 283, 283, 294, 295, 299, 299, 305, 307, 312, 312, 319, 322, 324, 324, 328, 331, 333, 333, 338, 339, 358, 359, 363, 363, 462, 462, 464, 464, 466, 466, 468, 468, 470, 470, 472, 472, 474, 474, 476, 476, 593, 593, 609, 609, 708, 708, 711, 711, 713, 715, 717, 717, 720, 720, 728, 731, 733, 733, 735, 735, 768, 879, 913, 929, 931, 937, 945, 961, 963, 969, 1025, 1025, 1040, 1103, 1105, 1105, 8208, 8208, 8211, 8214, 8216, 8217, 8220, 8221, 8224, 8226, 8228, 8231, 8240, 8240, 8242, 8243, 8245, 8245, 8251, 8251, 8254, 8254, 8308, 8308, 8319, 8319, 8321, 8324, 8364, 8364, 8451, 8451, 8453, 8453, 8457, 8457, 8467, 8467, 8470, 8470, 8481, 8482, 8486, 8486, 8491, 8491, 8531, 8532, 8539, 8542, 8544, 8555, 8560, 8569, 8585, 8585, 8592, 8601, 8632, 8633, 8658, 8658, 8660, 8660, 8679, 8679, 8704, 8704, 8706, 8707, 8711, 8712, 8715, 8715, 8719, 8719, 8721, 8721, 8725, 8725, 8730, 8730, 8733, 8736, 8739, 8739, 8741, 8741, 8743, 8748, 8750, 8750, 8756, 8759, 8764, 8765, 8776, 8776, 8780, 8780, 8786, 8786, 8800, 8801, 8804, 8807, 8810, 8811, 8814, 8815, 8834, 8835, 8838, 8839, 8853, 8853, 8857, 8857, 8869, 8869, 8895, 8895, 8978, 8978, 9312, 9449, 9451, 9547, 9552, 9587, 9600, 9615, 9618, 9621, 9632, 9633, 9635, 9641, 9650, 9651, 9654, 9655, 9660, 9661, 9664, 9665, 9670, 9672, 9675, 9675, 9678, 9681, 9698, 9701, 9711, 9711, 9733, 9734, 9737, 9737, 9742, 9743, 9756, 9756, 9758, 9758, 9792, 9792, 9794, 9794, 9824, 9825, 9827, 9829, 9831, 9834, 9836, 9837, 9839, 9839, 9886, 9887, 9919, 9919, 9926, 9933, 9935, 9939, 9941, 9953, 9955, 9955, 9960, 9961, 9963, 9969, 9972, 9972, 9974, 9977, 9979, 9980, 9982, 9983, 10045, 10045, 10102, 10111, 11094, 11097, 12872, 12879, 57344, 63743, 65024, 65039, 65533, 65533, 127232, 127242, 127248, 127277, 127280, 127337, 127344, 127373, 127375, 127376, 127387, 127404, 917760, 917999, 983040, 1048573, 1048576, 1114109];
var fullwidthMinimalCodePoint = 12288;
var fullwidthMaximumCodePoint = 65510;
var fullwidthRanges = [12288, 12288, 65281, 65376, 65504, 65510];
var halfwidthMinimalCodePoint = 8361;
var halfwidthMaximumCodePoint = 65518;
var halfwidthRanges = [8361, 8361, 65377, 65470, 65474, 65479, 65482, 65487, 65490, 65495, 65498, 65500, 65512, 65518];
var narrowMinimalCodePoint = 32;
var narrowMaximumCodePoint = 10630;
var narrowRanges = [32, 126, 162, 163, 165, 166, 172, 172, 175, 175, 10214, 10221, 10629, 10630];
var wideMinimalCodePoint = 4352;
var wideMaximumCodePoint = 262141;
var wideRanges = [4352, 4447, 8986, 8987, 9001, 9002, 9193, 9196, 9200, 9200, 9203, 9203, 9725, 9726, 9748, 9749, 9776, 9783, 9800, 9811, 9855, 9855, 9866, 9871, 9875, 9875, 9889, 9889, 9898, 9899, 9917, 9918, 9924, 9925, 9934, 9934, 9940, 9940, 9962, 9962, 9970, 9971, 9973, 9973, 9978, 9978, 9981, 9981, 9989, 9989, 9994, 9995, 10024, 10024, 10060, 10060, 10062, 10062, 10067, 10069, 10071, 10071, 10133, 10135, 10160, 10160, 10175, 10175, 11035, 11036, 11088, 11088, 11093, 11093, 11904, 11929, 11931, 12019, 12032, 12245, 12272, 12287, 12289, 12350, 12353, 12438, 12441, 12543, 12549, 12591, 12593, 12686, 12688, 12773, 12783, 12830, 12832, 12871, 12880, 42124, 42128, 42182, 43360, 43388, 44032, 55203, 63744, 64255, 65040, 65049, 65072, 65106, 65108, 65126, 65128, 65131, 94176, 94180, 94192, 94198, 94208, 101594, 101631, 101664, 101760, 101874, 101888, 102801, 102816, 102866, 110576, 110579, 110581, 110587, 110589, 110590, 110592, 110888, 110898, 110898, 110928, 110930, 110933, 110933, 110948, 110952, 110960, 111355, 119552, 119638, 119648, 119670, 126980, 126980, 127183, 127183, 127374, 127374, 127377, 127386, 127406, 127406, 127488, 127490, 127504, 127547, 127552, 127560, 127568, 127569, 127584, 127589, 127744, 127776, 127789, 127797, 127799, 127868, 127870, 127891, 127904, 127946, 127951, 127955, 127968, 127984, 127988, 127988, 127992, 128062, 128064, 128064, 128066, 128252, 128255, 128317, 128331, 128334, 128336, 128359, 128378, 128378, 128405, 128406, 128420, 128420, 128507, 128591, 128640, 128709, 128716, 128716, 128720, 128722, 128725, 128729, 128732, 128735, 128747, 128748, 128756, 128764, 128986, 128986, 128992, 129003, 129008, 129008, 129292, 129338, 129340, 129349, 129351, 129535, 129648, 129660, 129664, 129734, 129736, 129736, 129740, 129757, 129759, 129771, 129775, 129786, 131072, 196605, 196608, 262141];

// ../../../work/main/node_modules/get-east-asian-width/utilities.js
var isInRange = (ranges, codePoint) => {
  let low = 0;
  let high = Math.floor(ranges.length / 2) - 1;
  while (low <= high) {
    const mid = Math.floor((low + high) / 2);
    const i2 = mid * 2;
    if (codePoint < ranges[i2]) {
      high = mid - 1;
    } else if (codePoint > ranges[i2 + 1]) {
      low = mid + 1;
    } else {
      return true;
    }
  }
  return false;
};

// ../../../work/main/node_modules/get-east-asian-width/lookup.js
var commonCjkCodePoint = 19968;
var [wideFastPathStart, wideFastPathEnd] = /* @__PURE__ */ findWideFastPathRange(wideRanges);
function findWideFastPathRange(ranges) {
  let fastPathStart = ranges[0];
  let fastPathEnd = ranges[1];
  for (let index = 0; index < ranges.length; index += 2) {
    const start = ranges[index];
    const end = ranges[index + 1];
    if (commonCjkCodePoint >= start && commonCjkCodePoint <= end) {
      return [start, end];
    }
    if (end - start > fastPathEnd - fastPathStart) {
      fastPathStart = start;
      fastPathEnd = end;
    }
  }
  return [fastPathStart, fastPathEnd];
}
var isAmbiguous = (codePoint) => {
  if (codePoint < ambiguousMinimalCodePoint || codePoint > ambiguousMaximumCodePoint) {
    return false;
  }
  return isInRange(ambiguousRanges, codePoint);
};
var isFullwidth = (codePoint) => {
  if (codePoint < fullwidthMinimalCodePoint || codePoint > fullwidthMaximumCodePoint) {
    return false;
  }
  return isInRange(fullwidthRanges, codePoint);
};
var isHalfwidth = (codePoint) => {
  if (codePoint < halfwidthMinimalCodePoint || codePoint > halfwidthMaximumCodePoint) {
    return false;
  }
  return isInRange(halfwidthRanges, codePoint);
};
var isNarrow = (codePoint) => {
  if (codePoint < narrowMinimalCodePoint || codePoint > narrowMaximumCodePoint) {
    return false;
  }
  return isInRange(narrowRanges, codePoint);
};
var isWide = (codePoint) => {
  if (codePoint >= wideFastPathStart && codePoint <= wideFastPathEnd) {
    return true;
  }
  if (codePoint < wideMinimalCodePoint || codePoint > wideMaximumCodePoint) {
    return false;
  }
  return isInRange(wideRanges, codePoint);
};
function getCategory(codePoint) {
  if (isAmbiguous(codePoint)) {
    return "ambiguous";
  }
  if (isFullwidth(codePoint)) {
    return "fullwidth";
  }
  if (isHalfwidth(codePoint)) {
    return "halfwidth";
  }
  if (isNarrow(codePoint)) {
    return "narrow";
  }
  if (isWide(codePoint)) {
    return "wide";
  }
  return "neutral";
}

// ../../../work/main/node_modules/get-east-asian-width/index.js
function validate(codePoint) {
  if (!Number.isSafeInteger(codePoint)) {
    throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`);
  }
}
function eastAsianWidthType(codePoint) {
  validate(codePoint);
  return getCategory(codePoint);
}

// ../../../work/main/node_modules/markdown-it-cjk-friendly/dist/index.js
function isEmoji(uc) {
  return new RegExp("^\\p{Emoji_Presentation}", "u").test(String.fromCodePoint(uc));
}
function isCjkBase(uc) {
  if (uc < 4352) return false;
  switch (eastAsianWidthType(uc)) {
    case "fullwidth":
    case "halfwidth":
      return true;
    case "wide":
      return !isEmoji(uc);
    case "narrow":
      return false;
    case "ambiguous":
      return null;
    case "neutral":
      return new RegExp("^\\p{sc=Hangul}", "u").test(String.fromCodePoint(uc));
  }
}
function is2PreviousCjk(uc, prev) {
  return isCjkBase(uc) ?? (prev === 65025 && isQuotationMark(uc));
  function isQuotationMark(uc2) {
    return uc2 === 8216 || uc2 === 8217 || uc2 === 8220 || uc2 === 8221;
  }
}
function isPreviousCjk(uc) {
  return isCjkBase(uc) ?? (917760 <= uc && uc <= 917999);
}
function isNextCjk(uc) {
  return isCjkBase(uc) ?? false;
}
function nonEmojiGeneralUseVS(uc) {
  return uc >= 65024 && uc <= 65038;
}
function markdownItCjkFriendlyPlugin(md) {
  const PreviousState = md.inline.State;
  class CjkFriendlyState extends PreviousState {
    scanDelims(start, canSplitWord) {
      const max = this.posMax;
      const marker = this.src.charCodeAt(start);
      const [lastChar, lastCharPos] = getLastCharCode(this.src, start);
      let lastMainChar = lastChar;
      let twoPrevChar = null;
      if (nonEmojiGeneralUseVS(lastChar)) {
        twoPrevChar = getLastCharCode(this.src, lastCharPos)[0];
        if (!new RegExp("^\\p{Zs}", "u").test(String.fromCodePoint(twoPrevChar))) lastMainChar = twoPrevChar;
      }
      let pos = start;
      while (pos < max && this.src.charCodeAt(pos) === marker) pos++;
      const count = pos - start;
      const nextChar = pos < max ? this.src.codePointAt(pos) : 32;
      const isLastWhiteSpace = md.utils.isWhiteSpace(lastMainChar);
      const isNextWhiteSpace = md.utils.isWhiteSpace(nextChar);
      if (isLastWhiteSpace || isNextWhiteSpace) return {
        can_open: !isNextWhiteSpace,
        can_close: !isLastWhiteSpace,
        length: count
      };
      const isLastPunctChar = md.utils.isMdAsciiPunct(lastMainChar) || md.utils.isPunctChar(String.fromCodePoint(lastMainChar));
      const isNextPunctChar = md.utils.isMdAsciiPunct(nextChar) || md.utils.isPunctChar(String.fromCodePoint(nextChar));
      let left_flanking = isLastPunctChar;
      let right_flanking = isNextPunctChar;
      if (canSplitWord) {
        const isEitherCJKChar = isNextCjk(nextChar) || (twoPrevChar !== null ? is2PreviousCjk(twoPrevChar, lastChar) : isPreviousCjk(lastChar));
        left_flanking ||= isEitherCJKChar || !isNextPunctChar;
        right_flanking ||= isEitherCJKChar || !isLastPunctChar;
      }
      return {
        can_open: left_flanking,
        can_close: right_flanking,
        length: count
      };
      function getLastCharCode(str, pos2) {
        if (pos2 <= 0) return [32, -1];
        const charCode = str.charCodeAt(pos2 - 1);
        if ((charCode & 64512) !== 56320) return [charCode, pos2 - 1];
        const codePoint = str.codePointAt(pos2 - 2);
        return codePoint > 65535 ? [codePoint, pos2 - 2] : [charCode, pos2 - 1];
      }
    }
  }
  md.inline.State = CjkFriendlyState;
}

// src/markdown/plugins/emphasis.ts
var emphasis = {
  syntax(md, options) {
    md.use(markdownItCjkFriendlyPlugin);
    addPairedMark(md, "~", hasFeature(options, "subscript") ? "sub" : "s");
  }
};

// ../../../work/main/node_modules/markdown-it-footnote/index.mjs
function render_footnote_anchor_name(tokens, idx, options, env) {
  const n2 = Number(tokens[idx].meta.id + 1).toString();
  let prefix = "";
  if (typeof env.docId === "string") prefix = `-${env.docId}-`;
  return prefix + n2;
}
function render_footnote_caption(tokens, idx) {
  let n2 = Number(tokens[idx].meta.id + 1).toString();
  if (tokens[idx].meta.subId > 0) n2 += `:${tokens[idx].meta.subId}`;
  return `[${n2}]`;
}
function render_footnote_ref(tokens, idx, options, env, slf) {
  const id = slf.rules.footnote_anchor_name(tokens, idx, options, env, slf);
  const caption = slf.rules.footnote_caption(tokens, idx, options, env, slf);
  let refid = id;
  if (tokens[idx].meta.subId > 0) refid += `:${tokens[idx].meta.subId}`;
  return `<sup class="footnote-ref"><a href="#fn${id}" id="fnref${refid}">${caption}</a></sup>`;
}
function render_footnote_block_open(tokens, idx, options) {
  return (options.xhtmlOut ? '<hr class="footnotes-sep" />\n' : '<hr class="footnotes-sep">\n') + '<section class="footnotes">\n<ol class="footnotes-list">\n';
}
function render_footnote_block_close() {
  return "</ol>\n</section>\n";
}
function render_footnote_open(tokens, idx, options, env, slf) {
  let id = slf.rules.footnote_anchor_name(tokens, idx, options, env, slf);
  if (tokens[idx].meta.subId > 0) id += `:${tokens[idx].meta.subId}`;
  return `<li id="fn${id}" class="footnote-item">`;
}
function render_footnote_close() {
  return "</li>\n";
}
function render_footnote_anchor(tokens, idx, options, env, slf) {
  let id = slf.rules.footnote_anchor_name(tokens, idx, options, env, slf);
  if (tokens[idx].meta.subId > 0) id += `:${tokens[idx].meta.subId}`;
  return ` <a href="#fnref${id}" class="footnote-backref">\u21A9\uFE0E</a>`;
}
function footnote_plugin(md) {
  const parseLinkLabel = md.helpers.parseLinkLabel;
  const isSpace = md.utils.isSpace;
  md.renderer.rules.footnote_ref = render_footnote_ref;
  md.renderer.rules.footnote_block_open = render_footnote_block_open;
  md.renderer.rules.footnote_block_close = render_footnote_block_close;
  md.renderer.rules.footnote_open = render_footnote_open;
  md.renderer.rules.footnote_close = render_footnote_close;
  md.renderer.rules.footnote_anchor = render_footnote_anchor;
  md.renderer.rules.footnote_caption = render_footnote_caption;
  md.renderer.rules.footnote_anchor_name = render_footnote_anchor_name;
  function footnote_def(state, startLine, endLine, silent) {
    const start = state.bMarks[startLine] + state.tShift[startLine];
    const max = state.eMarks[startLine];
    if (start + 4 > max) return false;
    if (state.src.charCodeAt(start) !== 91) return false;
    if (state.src.charCodeAt(start + 1) !== 94) return false;
    let pos;
    for (pos = start + 2; pos < max; pos++) {
      if (state.src.charCodeAt(pos) === 32) return false;
      if (state.src.charCodeAt(pos) === 93) {
        break;
      }
    }
    if (pos === start + 2) return false;
    if (pos + 1 >= max || state.src.charCodeAt(++pos) !== 58) return false;
    if (silent) return true;
    pos++;
    if (!state.env.footnotes) state.env.footnotes = {};
    if (!state.env.footnotes.refs) state.env.footnotes.refs = {};
    const label = state.src.slice(start + 2, pos - 2);
    state.env.footnotes.refs[`:${label}`] = -1;
    const token_fref_o = new state.Token("footnote_reference_open", "", 1);
    token_fref_o.meta = { label };
    token_fref_o.level = state.level++;
    state.tokens.push(token_fref_o);
    const oldBMark = state.bMarks[startLine];
    const oldTShift = state.tShift[startLine];
    const oldSCount = state.sCount[startLine];
    const oldParentType = state.parentType;
    const posAfterColon = pos;
    const initial = state.sCount[startLine] + pos - (state.bMarks[startLine] + state.tShift[startLine]);
    let offset = initial;
    while (pos < max) {
      const ch = state.src.charCodeAt(pos);
      if (isSpace(ch)) {
        if (ch === 9) {
          offset += 4 - offset % 4;
        } else {
          offset++;
        }
      } else {
        break;
      }
      pos++;
    }
    state.tShift[startLine] = pos - posAfterColon;
    state.sCount[startLine] = offset - initial;
    state.bMarks[startLine] = posAfterColon;
    state.blkIndent += 4;
    state.parentType = "footnote";
    if (state.sCount[startLine] < state.blkIndent) {
      state.sCount[startLine] += state.blkIndent;
    }
    state.md.block.tokenize(state, startLine, endLine, true);
    state.parentType = oldParentType;
    state.blkIndent -= 4;
    state.tShift[startLine] = oldTShift;
    state.sCount[startLine] = oldSCount;
    state.bMarks[startLine] = oldBMark;
    const token_fref_c = new state.Token("footnote_reference_close", "", -1);
    token_fref_c.level = --state.level;
    state.tokens.push(token_fref_c);
    return true;
  }
  function footnote_inline(state, silent) {
    const max = state.posMax;
    const start = state.pos;
    if (start + 2 >= max) return false;
    if (state.src.charCodeAt(start) !== 94) return false;
    if (state.src.charCodeAt(start + 1) !== 91) return false;
    const labelStart = start + 2;
    const labelEnd = parseLinkLabel(state, start + 1);
    if (labelEnd < 0) return false;
    if (!silent) {
      if (!state.env.footnotes) state.env.footnotes = {};
      if (!state.env.footnotes.list) state.env.footnotes.list = [];
      const footnoteId = state.env.footnotes.list.length;
      const tokens = [];
      state.md.inline.parse(
        state.src.slice(labelStart, labelEnd),
        state.md,
        state.env,
        tokens
      );
      const token = state.push("footnote_ref", "", 0);
      token.meta = { id: footnoteId };
      state.env.footnotes.list[footnoteId] = {
        content: state.src.slice(labelStart, labelEnd),
        tokens
      };
    }
    state.pos = labelEnd + 1;
    state.posMax = max;
    return true;
  }
  function footnote_ref(state, silent) {
    const max = state.posMax;
    const start = state.pos;
    if (start + 3 > max) return false;
    if (!state.env.footnotes || !state.env.footnotes.refs) return false;
    if (state.src.charCodeAt(start) !== 91) return false;
    if (state.src.charCodeAt(start + 1) !== 94) return false;
    let pos;
    for (pos = start + 2; pos < max; pos++) {
      if (state.src.charCodeAt(pos) === 32) return false;
      if (state.src.charCodeAt(pos) === 10) return false;
      if (state.src.charCodeAt(pos) === 93) {
        break;
      }
    }
    if (pos === start + 2) return false;
    if (pos >= max) return false;
    pos++;
    const label = state.src.slice(start + 2, pos - 1);
    if (typeof state.env.footnotes.refs[`:${label}`] === "undefined") return false;
    if (!silent) {
      if (!state.env.footnotes.list) state.env.footnotes.list = [];
      let footnoteId;
      if (state.env.footnotes.refs[`:${label}`] < 0) {
        footnoteId = state.env.footnotes.list.length;
        state.env.footnotes.list[footnoteId] = { label, count: 0 };
        state.env.footnotes.refs[`:${label}`] = footnoteId;
      } else {
        footnoteId = state.env.footnotes.refs[`:${label}`];
      }
      const footnoteSubId = state.env.footnotes.list[footnoteId].count;
      state.env.footnotes.list[footnoteId].count++;
      const token = state.push("footnote_ref", "", 0);
      token.meta = { id: footnoteId, subId: footnoteSubId, label };
    }
    state.pos = pos;
    state.posMax = max;
    return true;
  }
  function footnote_tail(state) {
    let tokens;
    let current;
    let currentLabel;
    let insideRef = false;
    const refTokens = {};
    if (!state.env.footnotes) {
      return;
    }
    state.tokens = state.tokens.filter(function(tok) {
      if (tok.type === "footnote_reference_open") {
        insideRef = true;
        current = [];
        currentLabel = tok.meta.label;
        return false;
      }
      if (tok.type === "footnote_reference_close") {
        insideRef = false;
        refTokens[":" + currentLabel] = current;
        return false;
      }
      if (insideRef) {
        current.push(tok);
      }
      return !insideRef;
    });
    if (!state.env.footnotes.list) {
      return;
    }
    const list2 = state.env.footnotes.list;
    state.tokens.push(new state.Token("footnote_block_open", "", 1));
    for (let i2 = 0, l2 = list2.length; i2 < l2; i2++) {
      const token_fo = new state.Token("footnote_open", "", 1);
      token_fo.meta = { id: i2, label: list2[i2].label };
      state.tokens.push(token_fo);
      if (list2[i2].tokens) {
        tokens = [];
        const token_po = new state.Token("paragraph_open", "p", 1);
        token_po.block = true;
        tokens.push(token_po);
        const token_i = new state.Token("inline", "", 0);
        token_i.children = list2[i2].tokens;
        token_i.content = list2[i2].content;
        tokens.push(token_i);
        const token_pc = new state.Token("paragraph_close", "p", -1);
        token_pc.block = true;
        tokens.push(token_pc);
      } else if (list2[i2].label) {
        tokens = refTokens[`:${list2[i2].label}`];
      }
      if (tokens) state.tokens = state.tokens.concat(tokens);
      let lastParagraph;
      if (state.tokens[state.tokens.length - 1].type === "paragraph_close") {
        lastParagraph = state.tokens.pop();
      } else {
        lastParagraph = null;
      }
      const t2 = list2[i2].count > 0 ? list2[i2].count : 1;
      for (let j = 0; j < t2; j++) {
        const token_a = new state.Token("footnote_anchor", "", 0);
        token_a.meta = { id: i2, subId: j, label: list2[i2].label };
        state.tokens.push(token_a);
      }
      if (lastParagraph) {
        state.tokens.push(lastParagraph);
      }
      state.tokens.push(new state.Token("footnote_close", "", -1));
    }
    state.tokens.push(new state.Token("footnote_block_close", "", -1));
  }
  md.block.ruler.before("reference", "footnote_def", footnote_def, { alt: ["paragraph", "reference"] });
  md.inline.ruler.after("image", "footnote_inline", footnote_inline);
  md.inline.ruler.after("footnote_inline", "footnote_ref", footnote_ref);
  md.core.ruler.after("inline", "footnote_tail", footnote_tail);
}

// src/markdown/plugins/footnotes.ts
var footnotesOf = stateOf(() => ({ byLabel: /* @__PURE__ */ new Map(), used: [] }));
var footnotes = {
  syntax(md) {
    md.use(footnote_plugin).disable("footnote_inline");
    md.inline.ruler.at("footnote_ref", reference);
  },
  blocks(tokens, page) {
    if (!page.env.footnotes) return tokens;
    const { byLabel } = footnotesOf(page);
    const body = [];
    const targets = [body];
    for (const token of tokens) {
      if (token.type === "footnote_reference_open") {
        const footnote = { tokens: [], number: 0, references: 0 };
        const label = String(token.meta?.label).toLowerCase();
        if (!byLabel.has(label)) byLabel.set(label, footnote);
        targets.push(footnote.tokens);
      } else if (token.type === "footnote_reference_close") targets.pop();
      else targets.at(-1)?.push(token);
    }
    return body;
  },
  tokens: {
    footnote_ref({ meta, place }, page) {
      const footnote = meta?.footnote;
      footnote.number ||= footnotesOf(page).used.push(footnote);
      const attributes = { href: `#zp-fn-${footnote.number}`, id: referenceId(footnote, ++footnote.references) };
      const isInLink = page.tree.find(({ tag }) => tag === "a");
      const number = text(String(footnote.number), place);
      const link = isInLink ? added("span", { id: attributes.id }, place, [number]) : added("a", attributes, place, [number]);
      page.tree.append({ ...added("sup", { class: "zp-footnote-ref" }, place, [link]), isControl: true });
    }
  },
  finish: (page) => page.env.footnotes && footnotesOf(page).used.length > 0 ? addList(page) : void 0
};
function reference(state, silent) {
  if (!state.src.startsWith("[^", state.pos)) return false;
  const [whole, label = ""] = /^\[\^([^\s[\]]+)\]/.exec(state.src.slice(state.pos, state.posMax)) ?? [];
  const footnote = footnotesOf(pageOf(state)).byLabel.get(label.toLowerCase());
  if (!whole || !footnote) return false;
  if (!silent) state.push("footnote_ref", "", 0).meta = { footnote };
  state.pos += whole.length;
  return true;
}
function referenceId({ number }, count) {
  return count === 1 ? `zp-fnref-${number}` : `zp-fnref-${number}-${count}`;
}
async function addList(page) {
  const { tree } = page;
  const { place } = tree.root;
  const items = /* @__PURE__ */ new Map();
  tree.closeAll();
  for (const footnote of footnotesOf(page).used) {
    const item = added("li", { id: `zp-fn-${footnote.number}` }, place);
    items.set(footnote, item);
    tree.enter(item);
    await addTokens(footnote.tokens, page);
    tree.closeAll();
  }
  for (const [footnote, item] of items) {
    const last = item.children.at(-1);
    const { children } = last?.type === "element" && last.tag === "p" ? last : item;
    for (let count = 1; count <= footnote.references; count++) {
      const attributes = { class: "zp-footnote-back", href: `#${referenceId(footnote, count)}` };
      const back = added("a", attributes, place, [text("\u21A9\uFE0E", place)]);
      children.push(text(" ", place), { ...back, label: "content.footnote_back", isControl: true });
    }
  }
  tree.append(added("section", { class: "zp-footnotes" }, place, [added("ol", {}, place, [...items.values()])]));
}

// ../../../work/main/node_modules/github-slugger/regex.js
var regex = /[\0-\x1F!-,\.\/:-@\[-\^`\{-\xA9\xAB-\xB4\xB6-\xB9\xBB-\xBF\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0378\u0379\u037E\u0380-\u0385\u0387\u038B\u038D\u03A2\u03F6\u0482\u0530\u0557\u0558\u055A-\u055F\u0589-\u0590\u05BE\u05C0\u05C3\u05C6\u05C8-\u05CF\u05EB-\u05EE\u05F3-\u060F\u061B-\u061F\u066A-\u066D\u06D4\u06DD\u06DE\u06E9\u06FD\u06FE\u0700-\u070F\u074B\u074C\u07B2-\u07BF\u07F6-\u07F9\u07FB\u07FC\u07FE\u07FF\u082E-\u083F\u085C-\u085F\u086B-\u089F\u08B5\u08C8-\u08D2\u08E2\u0964\u0965\u0970\u0984\u098D\u098E\u0991\u0992\u09A9\u09B1\u09B3-\u09B5\u09BA\u09BB\u09C5\u09C6\u09C9\u09CA\u09CF-\u09D6\u09D8-\u09DB\u09DE\u09E4\u09E5\u09F2-\u09FB\u09FD\u09FF\u0A00\u0A04\u0A0B-\u0A0E\u0A11\u0A12\u0A29\u0A31\u0A34\u0A37\u0A3A\u0A3B\u0A3D\u0A43-\u0A46\u0A49\u0A4A\u0A4E-\u0A50\u0A52-\u0A58\u0A5D\u0A5F-\u0A65\u0A76-\u0A80\u0A84\u0A8E\u0A92\u0AA9\u0AB1\u0AB4\u0ABA\u0ABB\u0AC6\u0ACA\u0ACE\u0ACF\u0AD1-\u0ADF\u0AE4\u0AE5\u0AF0-\u0AF8\u0B00\u0B04\u0B0D\u0B0E\u0B11\u0B12\u0B29\u0B31\u0B34\u0B3A\u0B3B\u0B45\u0B46\u0B49\u0B4A\u0B4E-\u0B54\u0B58-\u0B5B\u0B5E\u0B64\u0B65\u0B70\u0B72-\u0B81\u0B84\u0B8B-\u0B8D\u0B91\u0B96-\u0B98\u0B9B\u0B9D\u0BA0-\u0BA2\u0BA5-\u0BA7\u0BAB-\u0BAD\u0BBA-\u0BBD\u0BC3-\u0BC5\u0BC9\u0BCE\u0BCF\u0BD1-\u0BD6\u0BD8-\u0BE5\u0BF0-\u0BFF\u0C0D\u0C11\u0C29\u0C3A-\u0C3C\u0C45\u0C49\u0C4E-\u0C54\u0C57\u0C5B-\u0C5F\u0C64\u0C65\u0C70-\u0C7F\u0C84\u0C8D\u0C91\u0CA9\u0CB4\u0CBA\u0CBB\u0CC5\u0CC9\u0CCE-\u0CD4\u0CD7-\u0CDD\u0CDF\u0CE4\u0CE5\u0CF0\u0CF3-\u0CFF\u0D0D\u0D11\u0D45\u0D49\u0D4F-\u0D53\u0D58-\u0D5E\u0D64\u0D65\u0D70-\u0D79\u0D80\u0D84\u0D97-\u0D99\u0DB2\u0DBC\u0DBE\u0DBF\u0DC7-\u0DC9\u0DCB-\u0DCE\u0DD5\u0DD7\u0DE0-\u0DE5\u0DF0\u0DF1\u0DF4-\u0E00\u0E3B-\u0E3F\u0E4F\u0E5A-\u0E80\u0E83\u0E85\u0E8B\u0EA4\u0EA6\u0EBE\u0EBF\u0EC5\u0EC7\u0ECE\u0ECF\u0EDA\u0EDB\u0EE0-\u0EFF\u0F01-\u0F17\u0F1A-\u0F1F\u0F2A-\u0F34\u0F36\u0F38\u0F3A-\u0F3D\u0F48\u0F6D-\u0F70\u0F85\u0F98\u0FBD-\u0FC5\u0FC7-\u0FFF\u104A-\u104F\u109E\u109F\u10C6\u10C8-\u10CC\u10CE\u10CF\u10FB\u1249\u124E\u124F\u1257\u1259\u125E\u125F\u1289\u128E\u128F\u12B1\u12B6\u12B7\u12BF\u12C1\u12C6\u12C7\u12D7\u1311\u1316\u1317\u135B\u135C\u1360-\u137F\u1390-\u139F\u13F6\u13F7\u13FE-\u1400\u166D\u166E\u1680\u169B-\u169F\u16EB-\u16ED\u16F9-\u16FF\u170D\u1715-\u171F\u1735-\u173F\u1754-\u175F\u176D\u1771\u1774-\u177F\u17D4-\u17D6\u17D8-\u17DB\u17DE\u17DF\u17EA-\u180A\u180E\u180F\u181A-\u181F\u1879-\u187F\u18AB-\u18AF\u18F6-\u18FF\u191F\u192C-\u192F\u193C-\u1945\u196E\u196F\u1975-\u197F\u19AC-\u19AF\u19CA-\u19CF\u19DA-\u19FF\u1A1C-\u1A1F\u1A5F\u1A7D\u1A7E\u1A8A-\u1A8F\u1A9A-\u1AA6\u1AA8-\u1AAF\u1AC1-\u1AFF\u1B4C-\u1B4F\u1B5A-\u1B6A\u1B74-\u1B7F\u1BF4-\u1BFF\u1C38-\u1C3F\u1C4A-\u1C4C\u1C7E\u1C7F\u1C89-\u1C8F\u1CBB\u1CBC\u1CC0-\u1CCF\u1CD3\u1CFB-\u1CFF\u1DFA\u1F16\u1F17\u1F1E\u1F1F\u1F46\u1F47\u1F4E\u1F4F\u1F58\u1F5A\u1F5C\u1F5E\u1F7E\u1F7F\u1FB5\u1FBD\u1FBF-\u1FC1\u1FC5\u1FCD-\u1FCF\u1FD4\u1FD5\u1FDC-\u1FDF\u1FED-\u1FF1\u1FF5\u1FFD-\u203E\u2041-\u2053\u2055-\u2070\u2072-\u207E\u2080-\u208F\u209D-\u20CF\u20F1-\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F-\u215F\u2189-\u24B5\u24EA-\u2BFF\u2C2F\u2C5F\u2CE5-\u2CEA\u2CF4-\u2CFF\u2D26\u2D28-\u2D2C\u2D2E\u2D2F\u2D68-\u2D6E\u2D70-\u2D7E\u2D97-\u2D9F\u2DA7\u2DAF\u2DB7\u2DBF\u2DC7\u2DCF\u2DD7\u2DDF\u2E00-\u2E2E\u2E30-\u3004\u3008-\u3020\u3030\u3036\u3037\u303D-\u3040\u3097\u3098\u309B\u309C\u30A0\u30FB\u3100-\u3104\u3130\u318F-\u319F\u31C0-\u31EF\u3200-\u33FF\u4DC0-\u4DFF\u9FFD-\u9FFF\uA48D-\uA4CF\uA4FE\uA4FF\uA60D-\uA60F\uA62C-\uA63F\uA673\uA67E\uA6F2-\uA716\uA720\uA721\uA789\uA78A\uA7C0\uA7C1\uA7CB-\uA7F4\uA828-\uA82B\uA82D-\uA83F\uA874-\uA87F\uA8C6-\uA8CF\uA8DA-\uA8DF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA954-\uA95F\uA97D-\uA97F\uA9C1-\uA9CE\uA9DA-\uA9DF\uA9FF\uAA37-\uAA3F\uAA4E\uAA4F\uAA5A-\uAA5F\uAA77-\uAA79\uAAC3-\uAADA\uAADE\uAADF\uAAF0\uAAF1\uAAF7-\uAB00\uAB07\uAB08\uAB0F\uAB10\uAB17-\uAB1F\uAB27\uAB2F\uAB5B\uAB6A-\uAB6F\uABEB\uABEE\uABEF\uABFA-\uABFF\uD7A4-\uD7AF\uD7C7-\uD7CA\uD7FC-\uD7FF\uE000-\uF8FF\uFA6E\uFA6F\uFADA-\uFAFF\uFB07-\uFB12\uFB18-\uFB1C\uFB29\uFB37\uFB3D\uFB3F\uFB42\uFB45\uFBB2-\uFBD2\uFD3E-\uFD4F\uFD90\uFD91\uFDC8-\uFDEF\uFDFC-\uFDFF\uFE10-\uFE1F\uFE30-\uFE32\uFE35-\uFE4C\uFE50-\uFE6F\uFE75\uFEFD-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF3E\uFF40\uFF5B-\uFF65\uFFBF-\uFFC1\uFFC8\uFFC9\uFFD0\uFFD1\uFFD8\uFFD9\uFFDD-\uFFFF]|\uD800[\uDC0C\uDC27\uDC3B\uDC3E\uDC4E\uDC4F\uDC5E-\uDC7F\uDCFB-\uDD3F\uDD75-\uDDFC\uDDFE-\uDE7F\uDE9D-\uDE9F\uDED1-\uDEDF\uDEE1-\uDEFF\uDF20-\uDF2C\uDF4B-\uDF4F\uDF7B-\uDF7F\uDF9E\uDF9F\uDFC4-\uDFC7\uDFD0\uDFD6-\uDFFF]|\uD801[\uDC9E\uDC9F\uDCAA-\uDCAF\uDCD4-\uDCD7\uDCFC-\uDCFF\uDD28-\uDD2F\uDD64-\uDDFF\uDF37-\uDF3F\uDF56-\uDF5F\uDF68-\uDFFF]|\uD802[\uDC06\uDC07\uDC09\uDC36\uDC39-\uDC3B\uDC3D\uDC3E\uDC56-\uDC5F\uDC77-\uDC7F\uDC9F-\uDCDF\uDCF3\uDCF6-\uDCFF\uDD16-\uDD1F\uDD3A-\uDD7F\uDDB8-\uDDBD\uDDC0-\uDDFF\uDE04\uDE07-\uDE0B\uDE14\uDE18\uDE36\uDE37\uDE3B-\uDE3E\uDE40-\uDE5F\uDE7D-\uDE7F\uDE9D-\uDEBF\uDEC8\uDEE7-\uDEFF\uDF36-\uDF3F\uDF56-\uDF5F\uDF73-\uDF7F\uDF92-\uDFFF]|\uD803[\uDC49-\uDC7F\uDCB3-\uDCBF\uDCF3-\uDCFF\uDD28-\uDD2F\uDD3A-\uDE7F\uDEAA\uDEAD-\uDEAF\uDEB2-\uDEFF\uDF1D-\uDF26\uDF28-\uDF2F\uDF51-\uDFAF\uDFC5-\uDFDF\uDFF7-\uDFFF]|\uD804[\uDC47-\uDC65\uDC70-\uDC7E\uDCBB-\uDCCF\uDCE9-\uDCEF\uDCFA-\uDCFF\uDD35\uDD40-\uDD43\uDD48-\uDD4F\uDD74\uDD75\uDD77-\uDD7F\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDFF\uDE12\uDE38-\uDE3D\uDE3F-\uDE7F\uDE87\uDE89\uDE8E\uDE9E\uDEA9-\uDEAF\uDEEB-\uDEEF\uDEFA-\uDEFF\uDF04\uDF0D\uDF0E\uDF11\uDF12\uDF29\uDF31\uDF34\uDF3A\uDF45\uDF46\uDF49\uDF4A\uDF4E\uDF4F\uDF51-\uDF56\uDF58-\uDF5C\uDF64\uDF65\uDF6D-\uDF6F\uDF75-\uDFFF]|\uD805[\uDC4B-\uDC4F\uDC5A-\uDC5D\uDC62-\uDC7F\uDCC6\uDCC8-\uDCCF\uDCDA-\uDD7F\uDDB6\uDDB7\uDDC1-\uDDD7\uDDDE-\uDDFF\uDE41-\uDE43\uDE45-\uDE4F\uDE5A-\uDE7F\uDEB9-\uDEBF\uDECA-\uDEFF\uDF1B\uDF1C\uDF2C-\uDF2F\uDF3A-\uDFFF]|\uD806[\uDC3B-\uDC9F\uDCEA-\uDCFE\uDD07\uDD08\uDD0A\uDD0B\uDD14\uDD17\uDD36\uDD39\uDD3A\uDD44-\uDD4F\uDD5A-\uDD9F\uDDA8\uDDA9\uDDD8\uDDD9\uDDE2\uDDE5-\uDDFF\uDE3F-\uDE46\uDE48-\uDE4F\uDE9A-\uDE9C\uDE9E-\uDEBF\uDEF9-\uDFFF]|\uD807[\uDC09\uDC37\uDC41-\uDC4F\uDC5A-\uDC71\uDC90\uDC91\uDCA8\uDCB7-\uDCFF\uDD07\uDD0A\uDD37-\uDD39\uDD3B\uDD3E\uDD48-\uDD4F\uDD5A-\uDD5F\uDD66\uDD69\uDD8F\uDD92\uDD99-\uDD9F\uDDAA-\uDEDF\uDEF7-\uDFAF\uDFB1-\uDFFF]|\uD808[\uDF9A-\uDFFF]|\uD809[\uDC6F-\uDC7F\uDD44-\uDFFF]|[\uD80A\uD80B\uD80E-\uD810\uD812-\uD819\uD824-\uD82B\uD82D\uD82E\uD830-\uD833\uD837\uD839\uD83D\uD83F\uD87B-\uD87D\uD87F\uD885-\uDB3F\uDB41-\uDBFF][\uDC00-\uDFFF]|\uD80D[\uDC2F-\uDFFF]|\uD811[\uDE47-\uDFFF]|\uD81A[\uDE39-\uDE3F\uDE5F\uDE6A-\uDECF\uDEEE\uDEEF\uDEF5-\uDEFF\uDF37-\uDF3F\uDF44-\uDF4F\uDF5A-\uDF62\uDF78-\uDF7C\uDF90-\uDFFF]|\uD81B[\uDC00-\uDE3F\uDE80-\uDEFF\uDF4B-\uDF4E\uDF88-\uDF8E\uDFA0-\uDFDF\uDFE2\uDFE5-\uDFEF\uDFF2-\uDFFF]|\uD821[\uDFF8-\uDFFF]|\uD823[\uDCD6-\uDCFF\uDD09-\uDFFF]|\uD82C[\uDD1F-\uDD4F\uDD53-\uDD63\uDD68-\uDD6F\uDEFC-\uDFFF]|\uD82F[\uDC6B-\uDC6F\uDC7D-\uDC7F\uDC89-\uDC8F\uDC9A-\uDC9C\uDC9F-\uDFFF]|\uD834[\uDC00-\uDD64\uDD6A-\uDD6C\uDD73-\uDD7A\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDE41\uDE45-\uDFFF]|\uD835[\uDC55\uDC9D\uDCA0\uDCA1\uDCA3\uDCA4\uDCA7\uDCA8\uDCAD\uDCBA\uDCBC\uDCC4\uDD06\uDD0B\uDD0C\uDD15\uDD1D\uDD3A\uDD3F\uDD45\uDD47-\uDD49\uDD51\uDEA6\uDEA7\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3\uDFCC\uDFCD]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85-\uDE9A\uDEA0\uDEB0-\uDFFF]|\uD838[\uDC07\uDC19\uDC1A\uDC22\uDC25\uDC2B-\uDCFF\uDD2D-\uDD2F\uDD3E\uDD3F\uDD4A-\uDD4D\uDD4F-\uDEBF\uDEFA-\uDFFF]|\uD83A[\uDCC5-\uDCCF\uDCD7-\uDCFF\uDD4C-\uDD4F\uDD5A-\uDFFF]|\uD83B[\uDC00-\uDDFF\uDE04\uDE20\uDE23\uDE25\uDE26\uDE28\uDE33\uDE38\uDE3A\uDE3C-\uDE41\uDE43-\uDE46\uDE48\uDE4A\uDE4C\uDE50\uDE53\uDE55\uDE56\uDE58\uDE5A\uDE5C\uDE5E\uDE60\uDE63\uDE65\uDE66\uDE6B\uDE73\uDE78\uDE7D\uDE7F\uDE8A\uDE9C-\uDEA0\uDEA4\uDEAA\uDEBC-\uDFFF]|\uD83C[\uDC00-\uDD2F\uDD4A-\uDD4F\uDD6A-\uDD6F\uDD8A-\uDFFF]|\uD83E[\uDC00-\uDFEF\uDFFA-\uDFFF]|\uD869[\uDEDE-\uDEFF]|\uD86D[\uDF35-\uDF3F]|\uD86E[\uDC1E\uDC1F]|\uD873[\uDEA2-\uDEAF]|\uD87A[\uDFE1-\uDFFF]|\uD87E[\uDE1E-\uDFFF]|\uD884[\uDF4B-\uDFFF]|\uDB40[\uDC00-\uDCFF\uDDF0-\uDFFF]/g;

// ../../../work/main/node_modules/github-slugger/index.js
var own = Object.hasOwnProperty;
var BananaSlug = class {
  /**
   * Create a new slug class.
   */
  constructor() {
    this.occurrences;
    this.reset();
  }
  /**
   * Generate a unique slug.
  *
  * Tracks previously generated slugs: repeated calls with the same value
  * will result in different slugs.
  * Use the `slug` function to get same slugs.
   *
   * @param  {string} value
   *   String of text to slugify
   * @param  {boolean} [maintainCase=false]
   *   Keep the current case, otherwise make all lowercase
   * @return {string}
   *   A unique slug string
   */
  slug(value, maintainCase) {
    const self = this;
    let result = slug(value, maintainCase === true);
    const originalSlug = result;
    while (own.call(self.occurrences, result)) {
      self.occurrences[originalSlug]++;
      result = originalSlug + "-" + self.occurrences[originalSlug];
    }
    self.occurrences[result] = 0;
    return result;
  }
  /**
   * Reset - Forget all previous slugs
   *
   * @return void
   */
  reset() {
    this.occurrences = /* @__PURE__ */ Object.create(null);
  }
};
function slug(value, maintainCase) {
  if (typeof value !== "string") return "";
  if (!maintainCase) value = value.toLowerCase();
  return value.replace(regex, "").replace(/ /g, "-");
}

// ../../../work/main/node_modules/markdown-it-anchor/dist/markdownItAnchor.mjs
var e = false;
var n = { false: "push", true: "unshift", after: "push", before: "unshift" };
var t = { isPermalinkSymbol: true };
function r(r2, a2, i2, l2) {
  var o2;
  if (!e) {
    var c2 = "Using deprecated markdown-it-anchor permalink option, see https://github.com/valeriangalliat/markdown-it-anchor#permalinks";
    "object" == typeof process && process && process.emitWarning ? process.emitWarning(c2) : console.warn(c2), e = true;
  }
  var s2 = [Object.assign(new i2.Token("link_open", "a", 1), { attrs: [].concat(a2.permalinkClass ? [["class", a2.permalinkClass]] : [], [["href", a2.permalinkHref(r2, i2)]], Object.entries(a2.permalinkAttrs(r2, i2))) }), Object.assign(new i2.Token("html_block", "", 0), { content: a2.permalinkSymbol, meta: t }), new i2.Token("link_close", "a", -1)];
  a2.permalinkSpace && i2.tokens[l2 + 1].children[n[a2.permalinkBefore]](Object.assign(new i2.Token("text", "", 0), { content: " " })), (o2 = i2.tokens[l2 + 1].children)[n[a2.permalinkBefore]].apply(o2, s2);
}
function a(e2) {
  return "#" + e2;
}
function i(e2) {
  return {};
}
var l = { class: "header-anchor", symbol: "#", renderHref: a, renderAttrs: i };
function o(e2) {
  function n2(t2) {
    return t2 = Object.assign({}, n2.defaults, t2), function(n3, r2, a2, i2) {
      return e2(n3, t2, r2, a2, i2);
    };
  }
  return n2.defaults = Object.assign({}, l), n2.renderPermalinkImpl = e2, n2;
}
function c(e2) {
  var n2 = [], t2 = e2.filter(function(e3) {
    if ("class" !== e3[0]) return true;
    n2.push(e3[1]);
  });
  return n2.length > 0 && t2.unshift(["class", n2.join(" ")]), t2;
}
var s = o(function(e2, r2, a2, i2, l2) {
  var o2, s2 = [Object.assign(new i2.Token("link_open", "a", 1), { attrs: c([].concat(r2.class ? [["class", r2.class]] : [], [["href", r2.renderHref(e2, i2)]], r2.ariaHidden ? [["aria-hidden", "true"]] : [], Object.entries(r2.renderAttrs(e2, i2)))) }), Object.assign(new i2.Token("html_inline", "", 0), { content: r2.symbol, meta: t }), new i2.Token("link_close", "a", -1)];
  if (r2.space) {
    var u2 = "string" == typeof r2.space ? r2.space : " ";
    i2.tokens[l2 + 1].children[n[r2.placement]](Object.assign(new i2.Token("string" == typeof r2.space ? "html_inline" : "text", "", 0), { content: u2 }));
  }
  (o2 = i2.tokens[l2 + 1].children)[n[r2.placement]].apply(o2, s2);
});
Object.assign(s.defaults, { space: true, placement: "after", ariaHidden: false });
var u = o(s.renderPermalinkImpl);
u.defaults = Object.assign({}, s.defaults, { ariaHidden: true });
var f = o(function(e2, n2, t2, r2, a2) {
  var i2 = [Object.assign(new r2.Token("link_open", "a", 1), { attrs: c([].concat(n2.class ? [["class", n2.class]] : [], [["href", n2.renderHref(e2, r2)]], Object.entries(n2.renderAttrs(e2, r2)))) })].concat(n2.safariReaderFix ? [new r2.Token("span_open", "span", 1)] : [], r2.tokens[a2 + 1].children, n2.safariReaderFix ? [new r2.Token("span_close", "span", -1)] : [], [new r2.Token("link_close", "a", -1)]);
  r2.tokens[a2 + 1].children = i2;
});
Object.assign(f.defaults, { safariReaderFix: false });
var d = o(function(e2, r2, a2, i2, l2) {
  var o2;
  if (!["visually-hidden", "aria-label", "aria-describedby", "aria-labelledby"].includes(r2.style)) throw new Error("`permalink.linkAfterHeader` called with unknown style option `" + r2.style + "`");
  if (!["aria-describedby", "aria-labelledby"].includes(r2.style) && !r2.assistiveText) throw new Error("`permalink.linkAfterHeader` called without the `assistiveText` option in `" + r2.style + "` style");
  if ("visually-hidden" === r2.style && !r2.visuallyHiddenClass) throw new Error("`permalink.linkAfterHeader` called without the `visuallyHiddenClass` option in `visually-hidden` style");
  var s2 = i2.tokens[l2 + 1].children.filter(function(e3) {
    return "text" === e3.type || "code_inline" === e3.type;
  }).reduce(function(e3, n2) {
    return e3 + n2.content;
  }, ""), u2 = [], f2 = [];
  if (r2.class && f2.push(["class", r2.class]), f2.push(["href", r2.renderHref(e2, i2)]), f2.push.apply(f2, Object.entries(r2.renderAttrs(e2, i2))), "visually-hidden" === r2.style) {
    if (u2.push(Object.assign(new i2.Token("span_open", "span", 1), { attrs: [["class", r2.visuallyHiddenClass]] }), Object.assign(new i2.Token("text", "", 0), { content: r2.assistiveText(s2) }), new i2.Token("span_close", "span", -1)), r2.space) {
      var d2 = "string" == typeof r2.space ? r2.space : " ";
      u2[n[r2.placement]](Object.assign(new i2.Token("string" == typeof r2.space ? "html_inline" : "text", "", 0), { content: d2 }));
    }
    u2[n[r2.placement]](Object.assign(new i2.Token("span_open", "span", 1), { attrs: [["aria-hidden", "true"]] }), Object.assign(new i2.Token("html_inline", "", 0), { content: r2.symbol, meta: t }), new i2.Token("span_close", "span", -1));
  } else u2.push(Object.assign(new i2.Token("html_inline", "", 0), { content: r2.symbol, meta: t }));
  "aria-label" === r2.style ? f2.push(["aria-label", r2.assistiveText(s2)]) : ["aria-describedby", "aria-labelledby"].includes(r2.style) && f2.push([r2.style, e2]);
  var p2 = [Object.assign(new i2.Token("link_open", "a", 1), { attrs: c(f2) })].concat(u2, [new i2.Token("link_close", "a", -1)]);
  (o2 = i2.tokens).splice.apply(o2, [l2 + 3, 0].concat(p2)), r2.wrapper && (i2.tokens.splice(l2, 0, Object.assign(new i2.Token("html_block", "", 0), { content: r2.wrapper[0] + "\n" })), i2.tokens.splice(l2 + 3 + p2.length + 1, 0, Object.assign(new i2.Token("html_block", "", 0), { content: r2.wrapper[1] + "\n" })));
});
function p(e2, n2, t2, r2) {
  var a2 = e2, i2 = r2;
  if (t2 && Object.prototype.hasOwnProperty.call(n2, a2)) throw new Error("User defined `id` attribute `" + e2 + "` is not unique. Please fix it in your Markdown to continue.");
  for (; Object.prototype.hasOwnProperty.call(n2, a2); ) a2 = e2 + "-" + i2, i2 += 1;
  return n2[a2] = true, a2;
}
function b(e2, n2) {
  n2 = Object.assign({}, b.defaults, n2), e2.core.ruler.push("anchor", function(e3) {
    e3.env.markdownItAnchor || (e3.env.markdownItAnchor = {});
    for (var t2, a2 = e3.env.markdownItAnchor.slugs || (e3.env.markdownItAnchor.slugs = {}), i2 = e3.tokens, l2 = Array.isArray(n2.level) ? (t2 = n2.level, function(e4) {
      return t2.includes(e4);
    }) : /* @__PURE__ */ (function(e4) {
      return function(n3) {
        return n3 >= e4;
      };
    })(n2.level), o2 = 0; o2 < i2.length; o2++) {
      var c2 = i2[o2];
      if ("heading_open" === c2.type && l2(Number(c2.tag.substr(1)))) {
        var s2 = n2.getTokensText(i2[o2 + 1].children), u2 = c2.attrGet("id");
        u2 = null == u2 ? p(u2 = n2.slugifyWithState ? n2.slugifyWithState(s2, e3) : n2.slugify(s2), a2, false, n2.uniqueSlugStartIndex) : p(u2, a2, n2.failOnNonUnique, n2.uniqueSlugStartIndex), c2.attrSet("id", u2), false !== n2.tabIndex && c2.attrSet("tabindex", "" + n2.tabIndex), "function" == typeof n2.permalink ? n2.permalink(u2, n2, e3, o2) : (n2.permalink || n2.renderPermalink && n2.renderPermalink !== r) && n2.renderPermalink(u2, n2, e3, o2), o2 = i2.indexOf(c2), n2.callback && n2.callback(c2, { slug: u2, title: s2 });
      }
    }
  });
}
Object.assign(d.defaults, { style: "visually-hidden", space: true, placement: "after", wrapper: null }), b.permalink = { __proto__: null, legacy: r, renderHref: a, renderAttrs: i, makePermalink: o, linkInsideHeader: s, ariaHidden: u, headerLink: f, linkAfterHeader: d }, b.defaults = { level: 1, slugify: function(e2) {
  return encodeURIComponent(String(e2).trim().toLowerCase().replace(/\s+/g, "-"));
}, uniqueSlugStartIndex: 1, tabIndex: "-1", getTokensText: function(e2) {
  return e2.filter(function(e3) {
    return ["text", "code_inline"].includes(e3.type);
  }).map(function(e3) {
    return e3.content;
  }).join("");
}, failOnNonUnique: true, permalink: false, renderPermalink: r, permalinkClass: u.defaults.class, permalinkSpace: u.defaults.space, permalinkSymbol: "\xB6", permalinkBefore: "before" === u.defaults.placement, permalinkHref: u.defaults.renderHref, permalinkAttrs: u.defaults.renderAttrs }, b.default = b;

// src/markdown/plugins/heading-ids.ts
var anchors = new MarkdownItCallable("zero").use(b, {
  slugifyWithState: (title, { env }) => env.slugger.slug(title),
  tabIndex: false,
  failOnNonUnique: false
});
anchors.core.ruler.enableOnly("anchor");
var headingIds = {
  finish({ tree, options }) {
    const headings = [];
    visitElements(tree.root, (element2) => {
      if (headingLevel(element2)) headings.push(element2);
    });
    const env = { slugger: new BananaSlug(), markdownItAnchor: { slugs: /* @__PURE__ */ Object.create(null) } };
    const state = new anchors.core.State("", anchors, env);
    const chosen = headings.filter(({ attributes }) => attributes.id);
    const others = headings.filter(({ attributes }) => !attributes.id);
    for (const heading of [...chosen, ...others]) name(heading, state, options);
  }
};
function name(heading, state, options) {
  const { attributes, tag, place } = heading;
  const title = hasFeature(options, "trimmed-ids") ? idText(heading).trim() : idText(heading);
  if (!attributes.id && title.trim() === "") return;
  const open2 = new state.Token("heading_open", tag, 1);
  const inline2 = new state.Token("inline", "", 0);
  inline2.children = [Object.assign(new state.Token("text", "", 0), { content: title })];
  if (attributes.id) open2.attrSet("id", reserve(attributes.id, state.env.slugger));
  state.tokens = [open2, inline2];
  anchors.core.process(state);
  const id = String(open2.attrGet("id"));
  if (!id) return;
  attributes.id = id;
  if (tag === "h1") return;
  const permalink = { class: "zp-permalink", href: `#${id}`, "aria-label": plainText(heading, true) || id };
  heading.children.push({ ...added("a", permalink, place), isControl: true });
}
function reserve(id, slugger) {
  if (id in slugger.occurrences) return slugger.slug(id, true);
  slugger.occurrences[id] = 0;
  return id;
}
function idText(node) {
  if (node.type === "element") return node.isControl ? "" : node.children.map(idText).join("");
  if (node.type === "markup") return node.idText ?? node.text;
  return node.type === "text" ? node.text : "";
}

// src/markdown/plugins/images.ts
var SCHEME_FRAGMENT = /#(?:gh-(dark|light)-mode-only|only-(dark|light))$/;
var images = {
  finish(page) {
    if (!page.mentions(/!\[|<img/i)) return;
    let isFirst = true;
    visitElements(page.tree.root, (image) => {
      if (image.tag !== "img") return;
      const { attributes } = image;
      const match = SCHEME_FRAGMENT.exec(attributes.src ?? "");
      if (match) {
        attributes.src = match.input.slice(0, match.index);
        addClass(image, `zp-${match[1] ?? match[2]}-only`);
      }
      if (!isFirst) attributes.loading ??= "lazy";
      isFirst = false;
    });
  }
};

// src/markdown/plugins/includes.ts
var includes = {
  syntax(md) {
    md.block.ruler.before("table", "include", include, INTERRUPTS);
  }
};
var include = (state, line, endLine, silent) => {
  const [, marker, list2] = /^(:{2,}) ?include ?\{(.*)\}(?: ?:{2,})?$/.exec(lineStartingWith(state, line, "::") ?? "") ?? [];
  if (list2 === void 0) return false;
  if (silent) return true;
  const hasCloser = line + 1 < endLine && lineText(state, line + 1) === marker;
  state.line = hasCloser && !containersOf(state).some(({ closer }) => closer === marker) ? line + 2 : line + 1;
  const page = pageOf(state);
  const { file, src: path = file, lines, region, language, lang = language, title } = parseAttributeList(list2);
  const ranges = lines === void 0 ? void 0 : parseRanges(lines, "-");
  if (!path || lines !== void 0 && !ranges) {
    const message = 'This include cannot be read. Write it as :::include{src="file.md"}, with lines="2-5" for a part.';
    page.report(error("include-invalid", message, placeOfLine(state, line)));
    return true;
  }
  const folders = path.startsWith("/") ? ["", page.options.sourceFolder] : [parentOf(page.start.file)];
  const request = { path, folders, ranges, region };
  if (isMarkdown(path) && !lang) pushMarkdown(state, line, request);
  else pushCode(state, line, request, { language: lang?.toLowerCase() ?? "", title, marked: [] });
  return true;
};

// src/markdown/plugins/inline.ts
var inline = {
  syntax(md) {
    md.inline.ruler.at("text", (state, silent) => {
      INLINE_SYNTAX.lastIndex = state.pos;
      const end = Math.min(INLINE_SYNTAX.exec(state.src)?.index ?? Infinity, state.posMax);
      if (end === state.pos) return false;
      if (!silent) state.pending += state.src.slice(state.pos, end);
      state.pos = end;
      return true;
    });
    md.inline.State = class extends md.inline.State {
      lines;
      constructor(source, parser, env, tokens) {
        super(source, parser, env, tokens);
        this.lines = new LineCounter(source, pageOf(this).start);
      }
      pushPending() {
        const token = super.pushPending();
        token.place = this.lines.at(this.pos - token.content.length);
        return token;
      }
      push(type, tag, nesting2) {
        const token = super.push(type, tag, nesting2);
        token.place = this.lines.at(this.pos);
        return token;
      }
    };
  },
  tokens: {
    inline: ({ content, place }, page) => addInline(content, place, page),
    softbreak({ place }, { tree }) {
      tree.append(text("\n", place));
    },
    hardbreak({ place }, { tree }) {
      tree.append(element("br", {}, place));
      tree.append(text("\n", place));
    },
    code_inline({ content, place }, { tree }) {
      tree.append(element("code", {}, place, [text(content, place)]));
    }
  }
};

// src/markdown/plugins/links.ts
var definitionsOf = stateOf(() => /* @__PURE__ */ new Map());
var links = {
  syntax(md) {
    md.normalizeLink = (url) => url;
    md.validateLink = () => true;
  },
  blocks(tokens, page) {
    const definitions = definitionsOf(page);
    for (const { type, meta, place } of tokens) {
      if (type === "reference_definition" && !definitions.has(meta?.label)) definitions.set(meta?.label, place);
    }
    return tokens;
  },
  tokens: {
    link_open(token, page) {
      const link = withUrl(token, "href", page);
      if (token.info === "auto") link.origin = "autolink";
      page.tree.open(link);
    },
    image(token, page) {
      const image = withUrl(token, "src", page);
      image.attributes.alt = altText(token);
      page.tree.append(image);
    }
  }
};
function withUrl(token, attribute, page) {
  const result = elementOf(token);
  const definition2 = token.meta && definitionsOf(page).get(token.meta.label);
  if (definition2) result.attributePlaces = { [attribute]: definition2 };
  removeUnsafeUrls(result, page);
  return result;
}
function altText({ type, children, content }) {
  if (children) return children.map(altText).join("");
  return type.endsWith("break") ? " " : content.replaceAll("\n", " ");
}

// src/markdown/plugins/markdown-in-html.ts
var START_TAG2 = /^<([a-z][a-z\d]*)\s(?:[^<>]*\s)?markdown(?:=["']?(?:1|block|span)["']?)?(?:\s[^<>]*)?>/i;
var openTagsOf = stateOf(() => /* @__PURE__ */ new Set());
var markdownInHtml = {
  syntax(md) {
    md.block.ruler.before("html_block", "markdown_in_html", taggedLine, INTERRUPTS);
  }
};
var taggedLine = (state, line, endLine, silent) => {
  const text2 = lineStartingWith(state, line, "<");
  if (!text2) return false;
  const [tag, name2 = ""] = text2.includes("markdown") && START_TAG2.exec(text2.slice(0, 1e3)) || [];
  if (!tag && !(text2.startsWith("</") && openTagsOf(state).has(text2))) return false;
  if (silent) return true;
  state.line = line + 1;
  pushToken(state, "html_block", line, tag ?? text2);
  if (!tag) return true;
  openTagsOf(state).add(`</${name2}>`);
  if (text2 !== tag) pushToken(state, "inline", line, text2.slice(tag.length));
  else {
    const first = state.skipEmptyLines(line + 1);
    if (first < endLine && indentOf(state, first) >= 4) parseIndented(state, first, endLine, indentOf(state, first));
  }
  return true;
};

// src/markdown/math.ts
var macrosOf = stateOf(() => ({}));
var temml;
async function addMath(tex, layout, place, page) {
  temml ??= import("./temml-3KQMEVD5.js");
  const { renderToString } = (await temml).default;
  let node;
  try {
    const html = renderToString(tex, { displayMode: layout !== "inline", throwOnError: true, macros: macrosOf(page) });
    node = markup(html.replace(/^(<math[^>]*?) style="[^"]*"/, "$1"), tex);
  } catch (thrown) {
    const [cause = ""] = messageOf(thrown).trim().split(/ at (?:position \d+|end of input):|\n/);
    const reason = thrown instanceof RangeError ? "it nests too deeply" : cause.slice(0, 200);
    const message = `This formula cannot be read (${reason}). Correct it, or write \\$ for a dollar sign.`;
    page.report(warning("math-invalid", message, place));
    node = added("code", {}, place, [text(tex, place)]);
  }
  page.tree.append(layout === "block" ? added("div", { class: "zp-math", tabindex: "0" }, place, [node]) : node);
}

// src/markdown/plugins/math.ts
var math = {
  syntax(md, options) {
    md.inline.ruler.after("escape", "math", inlineMath);
    md.block.ruler.before("table", "math", blockMath("$$", "$$"), INTERRUPTS);
    if (hasFeature(options, "bracket-math")) md.block.ruler.before("table", "bracket_math", blockMath("\\[", "\\]"));
  },
  blocks(tokens) {
    for (const token of tokens)
      if (token.type === "fence" && /^\s*math\s*$/i.test(token.info)) token.type = "math_block";
    return tokens;
  },
  tokens: {
    math_inline: ({ content, markup: markup2, place }, page) => addMath(content, markup2 === "$$" ? "display" : "inline", place, page),
    math_block: ({ content, place }, page) => addMath(content, "block", place, page)
  }
};
function inlineMath(state, silent) {
  const { src, pos } = state;
  if (src[pos] !== "$" || /[a-z\d$]/i.test(src.charAt(pos - 1))) return false;
  const opener = src[pos + 1] === "`" || src[pos + 1] === "$" ? src.slice(pos, pos + 2) : "$";
  const closer = opener === "$`" ? "`$" : opener;
  const start = pos + opener.length;
  const end = opener === "$`" ? src.indexOf("`", start) : nextDollar(src, start);
  if (end <= start || !src.startsWith(closer, end) || end + closer.length > state.posMax) return false;
  const tex = src.slice(start, end);
  if (opener === "$$" && /[\w$]/.test(src.charAt(end + 2))) return false;
  if (tex.trim() === "" || tex.includes("`") || opener === "$" && !readsAsMath(tex, src.charAt(end + 1)))
    return false;
  if (!silent) Object.assign(state.push("math_inline", "", 0), { content: tex, markup: opener });
  state.pos = end + closer.length;
  return true;
}
function nextDollar(source, from) {
  let at = source.indexOf("$", from);
  while (at !== -1 && source[at - 1] === "\\" && source[at - 2] !== "\\") at = source.indexOf("$", at + 1);
  return at;
}
function readsAsMath(tex, next) {
  if (/^\s|\s$|^\{\{|\]\(|<\/|^["')\],.]/.test(tex) || /[\w{$]/.test(next)) return false;
  return !(next === "(" && /^[({A-Z]/.test(tex)) && !(/^\d[\d.,]*\s+[a-z(]{2}/i.test(tex) && !/[\\^_=]/.test(tex));
}
function blockMath(opener, closer) {
  return (state, line, endLine, silent) => {
    const first = lineStartingWith(state, line, opener)?.slice(opener.length);
    if (first === void 0 || opener !== closer && first !== "") return false;
    const lines = [first];
    let last = line;
    while (!lines.at(-1)?.includes(closer)) {
      if (++last >= endLine || !state.isEmpty(last) && indentOf(state, last) < 0) return false;
      const text2 = lineText(state, last);
      if (text2 === "" && first !== "" || text2.startsWith("```") || opener !== closer && text2 === opener)
        return false;
      lines.push(text2);
    }
    const tex = lines.join("\n");
    if (tex.indexOf(closer) !== tex.length - closer.length || tex.trim() === closer) return false;
    if (silent) return true;
    pushToken(state, "math_block", line, tex.slice(0, -closer.length));
    state.line = last + 1;
    return true;
  };
}

// src/markdown/plugins/nesting.ts
var depthOf = stateOf(() => ({ blocks: 0, inline: 0 }));
var MAX_ALT_DEPTH = 2;
var nesting = {
  syntax(md) {
    md.set({ maxNesting: 2 * LIMITS.nesting + 2 });
    const tokenize = md.block.tokenize.bind(md.block);
    md.block.tokenize = (state, startLine, endLine) => {
      const depth = depthOf(state.env);
      if (depth.blocks > LIMITS.nesting) {
        pageOf(state).reportTooDeep("Lists, quotes and callouts", placeOfLine(state, startLine));
        state.line = endLine;
        return;
      }
      depth.blocks++;
      tokenize(state, startLine, endLine);
      depth.blocks--;
    };
    const parse = md.inline.parse.bind(md.inline);
    md.inline.parse = (source, parser, env, tokens) => {
      const depth = depthOf(env);
      if (depth.inline++ <= MAX_ALT_DEPTH) parse(source, parser, env, tokens);
      else tokens.push(Object.assign(new MarkdownItCallable.Token("text", "", 0), { content: source }));
      depth.inline--;
    };
  }
};

// src/markdown/plugins/raw-html.ts
var closedTagsOf = stateOf(() => /* @__PURE__ */ new Set());
var unclosedOf = stateOf(() => /* @__PURE__ */ new Set());
var addHtml;
var rawHtml = {
  syntax(md) {
    md.inline.ruler.before("html_inline", "script", scriptOrStyle);
  },
  blocks(tokens, page) {
    const closed = closedTagsOf(page);
    for (const { type, content } of tokens) {
      if (type === "fence" || type === "code_block" || !content.includes("</")) continue;
      const endTags = type === "html_block" ? /<\/([\w:.-]+)/g : /`[^`\n]*`|<\/([\w:.-]+)/g;
      for (const [, name2] of content.matchAll(endTags)) if (name2) closed.add(name2.toLowerCase());
    }
    return tokens;
  },
  tokens: { html_block: addToken, html_inline: addToken }
};
function addToken(token, page) {
  if (!addHtml) {
    return import("./add-html-GWSIJ7OD.js").then((module) => {
      addHtml = module.addHtml;
      return addToken(token, page);
    });
  }
  const { tree } = page;
  addHtml(token.content, token.place, closedTagsOf(page), page);
  const { tag, attributes } = tree.current;
  if (token.type === "html_block" && tag === "a" && attributes.href === void 0) tree.close(tree.current);
}
function scriptOrStyle(state, silent) {
  const { src, pos } = state;
  if (src[pos] !== "<") return false;
  const name2 = /^<(script|style)[\s>]/i.exec(src.slice(pos, pos + 8))?.[1]?.toLowerCase();
  if (!name2 || unclosedOf(state).has(name2)) return false;
  const closer = new RegExp(`\`|</${name2}\\s*>`, "gi");
  closer.lastIndex = pos;
  let found = closer.exec(src);
  while (found?.[0] === "`") {
    if (src[closer.lastIndex] === "<") closer.lastIndex++;
    found = closer.exec(src);
  }
  if (!found || closer.lastIndex > state.posMax) {
    unclosedOf(state).add(name2);
    return false;
  }
  if (!silent) state.push("html_inline", "", 0).content = src.slice(pos, closer.lastIndex);
  state.pos = closer.lastIndex;
  return true;
}

// src/markdown/plugins/tables.ts
var tables = {
  tokens: {
    table_open({ place }, { tree }) {
      tree.open(element("div", { class: "zp-table", tabindex: "0" }, place));
      const box = tree.current;
      tree.open(element("table", {}, place));
      tree.end(box);
    },
    th_open(token, { tree }) {
      tree.open(element("th", { scope: "col", ...alignment(token) }, token.place));
    },
    td_open(token, { tree }) {
      tree.open(element("td", alignment(token), token.place));
    }
  }
};
function alignment(cell) {
  const style = cell.attrGet("style");
  return style ? { class: String(style).replace("text-align:", "zp-align-") } : {};
}

// src/markdown/plugins/task-lists.ts
var taskLists = {
  blocks(tokens) {
    tokens.forEach((item, index) => {
      const inline2 = item.type === "list_item_open" && tokens[index + 1]?.type === "paragraph_open" && tokens[index + 2];
      if (inline2 && /^\[[ xX]\](?:\s|$)/.test(inline2.content)) inline2.type = "task";
    });
    return tokens;
  },
  tokens: {
    task({ content, place }, page) {
      const item = page.tree.find(({ tag }) => tag === "li");
      const list2 = page.tree.find(({ tag }) => tag === "ul" || tag === "ol");
      if (item) addClass(item, "task-list-item");
      if (list2 && !hasClass(list2, "contains-task-list")) addClass(list2, "contains-task-list");
      const isDone = content[1] !== " ";
      const attributes = { class: "task-list-item-checkbox", type: "checkbox", disabled: "" };
      const box = element("input", { ...attributes, ...isDone && { checked: "" } }, place);
      page.tree.append({ ...box, label: isDone ? "content.task_done" : "content.task_open" });
      return addInline(content.slice(3), place, page);
    }
  }
};

// src/markdown/plugins/toc-markers.ts
var tocMarkers = {
  syntax(md) {
    md.block.ruler.before("lheading", "toc_marker", (state, line) => {
      if (!/^(?:\[\[(?:toc|TOC|_TOC_)\]\]|\[TOC\])$/.test(lineStartingWith(state, line, "[") ?? "")) return false;
      state.line = line + 1;
      return true;
    });
  }
};

// src/markdown/plugins/unique-ids.ts
var uniqueIds = {
  finish({ tree }) {
    const taken = /* @__PURE__ */ new Set();
    const others = [];
    visitElements(tree.root, (element2) => {
      const { id, name: name2 } = element2.attributes;
      if (id && (headingLevel(element2) || element2.origin === "added")) taken.add(id);
      else if (id !== void 0 || name2 !== void 0) others.push(element2);
    });
    const isFree = (id) => id !== "" && !id.startsWith("zp-") && !taken.has(id);
    for (const { tag, attributes } of others) {
      const { id, name: name2 } = attributes;
      if (id !== void 0 && !isFree(id)) delete attributes.id;
      if (tag === "a" && name2 !== void 0) {
        if (isFree(name2)) taken.add(name2);
        else delete attributes.name;
      }
      if (id) taken.add(id);
    }
    for (const bare of others) if (bare.tag === "a" && Object.keys(bare.attributes).length === 0) bare.tag = "span";
  }
};

// src/markdown/plugins.ts
var PLUGINS = [
  // The ground: inline text with its lines, and the limits.
  inline,
  nesting,
  size,
  // Includes come first, so that the plugins below see what they bring.
  includes,
  arrowIncludes,
  // GitHub's Markdown.
  links,
  emphasis,
  tables,
  code,
  math,
  alerts,
  taskLists,
  rawHtml,
  footnotes,
  autolinks,
  emoji,
  images,
  // Callouts, folds, tabs and cards.
  components,
  containers,
  admonitions,
  componentTags,
  // The rest of other generators' syntax.
  attributeLists,
  markdownInHtml,
  tocMarkers,
  definitionLists,
  abbreviations,
  // Ids come last, when all the text is known.
  headingIds,
  uniqueIds
];

// src/markdown/parser.ts
var parserFor = memoize((options) => {
  const md = new MarkdownItCallable({ html: true });
  const arranged = options.syntax.arrange?.(PLUGINS) ?? PLUGINS;
  const plugins = arranged.filter((plugin) => plugin.when?.(options) ?? true);
  for (const plugin of plugins) plugin.syntax?.(md, options);
  return { md, plugins, handlers: new Map(plugins.flatMap((plugin) => Object.entries(plugin.tokens ?? {}))) };
});

// src/markdown/parse-document.ts
async function parseDocument(input, tree, options) {
  const page = new PageState(input.file, tree, options, parserFor(options));
  const { frontMatter, markdown, lineOffset } = splitFrontMatter(readText(input.bytes, page), page.file, page.report);
  page.frontMatter = frontMatter.values;
  try {
    await buildTree(await options.syntax.prepare?.(markdown, page) ?? markdown, lineOffset + 1, page);
  } catch (thrown) {
    page.report(refusalOf(thrown, page));
    page.tree.root.children = [];
  }
  const { root } = page.tree;
  const { headings, anchors: anchors2, sections } = outline(root, page.file);
  const { holes, ...html } = writeHtml(root, headings);
  return {
    summary: {
      frontMatter,
      headings,
      anchors: anchors2,
      holes,
      firstParagraph: firstParagraph(root),
      wordCount: sections.reduce((sum, { heading, text: text2 }) => sum + countWords(heading) + countWords(text2), 0),
      hasDiagram: page.hasDiagram,
      includes: [...page.includes].map(([path, hash]) => ({ path, hash })),
      foreign: [...page.foreign.values()],
      diagnostics: page.diagnostics
    },
    body: { ...html, sections, audit: auditFacts(page) }
  };
}
function refusalOf(thrown, { file }) {
  if (thrown instanceof DiagnosticError) return thrown.diagnostic;
  if (!(thrown instanceof RangeError)) throw thrown;
  const message = `This page is too complex to read (${thrown.message}). Split its longest line or tag.`;
  return error("page-too-complex", message, { file });
}
function readText(bytes, { file, report }) {
  if (bytes.length <= LIMITS.pageBytes) return decodeText(bytes, file, report) ?? "";
  const sizes = `${formatBytes(bytes.length)}, and the limit is ${formatBytes(LIMITS.pageBytes)}`;
  report(error("page-too-large", `This page is ${sizes}. Split it, or leave it out with "exclude".`, { file }));
  return "";
}
async function buildTree(markdown, line, page) {
  const { plugins } = page.parser;
  let tokens = parseBlocks(markdown, { file: page.file, line }, page);
  for (const plugin of plugins) tokens = plugin.blocks?.(tokens, page) ?? tokens;
  await addTokens(tokens, page);
  for (const plugin of plugins) {
    const waiting = plugin.finish?.(page);
    if (waiting) await waiting;
  }
}
export {
  parseDocument
};
