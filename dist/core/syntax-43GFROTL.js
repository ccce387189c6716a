import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  abbreviations,
  addPairedMark
} from "./chunk-FE33MP3J.js";
import {
  arrowIncludes,
  expandFences,
  includeMarkdown,
  isFile,
  parseRanges,
  pushMarkdown
} from "./chunk-ADAEUAJZ.js";
import "./chunk-ZVY22IGP.js";
import "./chunk-7BF6PTXP.js";
import {
  INTERRUPTS,
  addClass,
  element,
  hasClass,
  insertAfter,
  isBlank,
  lineStartingWith,
  lineText,
  markup,
  pageOf,
  placeOfLine,
  text,
  visitElements
} from "./chunk-GXLDP2GE.js";
import "./chunk-V3YDBOGZ.js";
import {
  textsOf
} from "./chunk-4RHDPBXR.js";
import "./chunk-IR3NELR5.js";
import "./chunk-TRESDJY2.js";
import {
  joinPath,
  parentOf
} from "./chunk-VXVBOOZK.js";
import "./chunk-WAYZVMVU.js";
import "./chunk-XDSBTOFS.js";
import "./chunk-XOCJGO7E.js";
import {
  warning
} from "./chunk-RT4AM5FN.js";
import "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/importers/mkdocs/cards.ts
var mkdocsCards = {
  finish(page) {
    if (!page.mentions(/class=["'][^"'\n]{0,80}\bcards\b/)) return;
    visitElements(page.tree.root, (grid) => {
      if (!hasClass(grid, "grid") || !hasClass(grid, "cards")) return;
      addClass(grid, "zp-cards");
      grid.children = grid.children.flatMap((node) => isTag(node, "ul", "ol") ? node.children.map(asCard) : node);
    });
  }
};
function asCard(item) {
  if (!isTag(item, "li")) return item;
  const [title, rule, ...rest] = item.children.filter((node) => !isBlank(node));
  if (isTag(title, "p") && isTag(rule, "hr")) {
    addClass(title, "zp-card__title");
    item.children = [title, ...rest];
  }
  addClass(item, "zp-card");
  return { ...item, tag: "div" };
}
function isTag(node, ...tags) {
  return node?.type === "element" && tags.includes(node.tag);
}

// src/importers/mkdocs/icons.ts
var ICON = /^:(?:material|octicons|simple|lucide|fontawesome-(?:brands|regular|solid))-([a-z\d-]{1,60}):/;
var SIGNS = [
  [/^check(?!box-blank)/, "\u2713"],
  [/^(?:close|x|xmark)(?:-|$)/, "\u2717"],
  [/^arrow-right/, "\u2192"],
  [/^arrow-left/, "\u2190"]
];
var mkdocsIcons = {
  syntax(md) {
    md.inline.ruler.push("icon", (state, silent) => {
      const { src, pos } = state;
      const [code, name = ""] = src[pos] === ":" && ICON.exec(src.slice(pos, state.posMax)) || [];
      if (!code) return false;
      state.pos += code.length;
      const isWholeLink = src[pos - 1] === "[" && src[state.pos] === "]";
      if (!silent) Object.assign(state.push("icon", "", 0), { info: name, meta: { isWholeLink } });
      return true;
    });
  },
  tokens: {
    icon({ info: name, meta, place }, { tree }) {
      const sign = SIGNS.find(([pattern]) => pattern.test(name))?.[1] ?? "";
      if (!sign && meta?.isWholeLink) tree.append(text(name.replace(/-\d+$/, "").replaceAll("-", " "), place));
      else tree.append({ ...markup(sign, sign), idText: "" });
    }
  }
};

// src/importers/mkdocs/marks.ts
var KEY = String.raw`(?:[\w-]+|"[^"\n]+")`;
var KEYS = new RegExp(String.raw`^\+\+(${KEY}(?:\+${KEY})*)\+\+`);
var EDIT = /^\{(?:\+\+(?<ins>.*?)\+\+|--(?<del>.*?)--|==(?<mark>.*?)==|~~(?<s>.*?)~>(?<u>.*?)~~|>>(?<small>.*?)<<)\}/s;
var MAX_LENGTH = 500;
var mkdocsMarks = {
  syntax(md) {
    addPairedMark(md, "==", "mark");
    addPairedMark(md, "^^", "ins");
    addPairedMark(md, "^", "sup");
    md.inline.ruler.push("keys", keys);
    md.inline.ruler.push("edit", edit);
  },
  tokens: {
    keys({ content, place }, { tree }) {
      (content.match(new RegExp(KEY, "g")) ?? []).forEach((key, index) => {
        if (index > 0) tree.append(text("+", place));
        tree.append(element("kbd", {}, place, [text(keyName(key), place)]));
      });
    },
    edit({ meta, place }, { tree }) {
      for (const [tag, words] of Object.entries(meta ?? {})) {
        if (typeof words === "string") tree.append(element(tag, {}, place, [text(words, place)]));
      }
    },
    // `#!python` names the language of inline code.
    code_inline({ content, place }, { tree }) {
      tree.append(element("code", {}, place, [text(content.replace(/^#![\w+-]+ +(?=\S)/, ""), place)]));
    }
  }
};
function keys(state, silent) {
  const match = state.src[state.pos] === "+" && matchAhead(KEYS, state);
  if (!match) return false;
  if (!silent) state.push("keys", "", 0).content = match[1] ?? "";
  state.pos += match[0].length;
  return true;
}
function edit(state, silent) {
  const match = state.src[state.pos] === "{" && matchAhead(EDIT, state);
  if (!match) return false;
  if (!silent) state.push("edit", "", 0).meta = match.groups ?? null;
  state.pos += match[0].length;
  return true;
}
function matchAhead(pattern, { src, pos, posMax }) {
  return pattern.exec(src.slice(pos, Math.min(posMax, pos + MAX_LENGTH)));
}
function keyName(key) {
  if (key.startsWith('"')) return key.slice(1, -1);
  return key.replaceAll("-", " ").replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

// src/importers/mkdocs/snippets.ts
var MAX_LISTED = 100;
var DIRECTIVE = {
  pattern: /^[ \t]*(;)?-+8<-+(?: +(["'])(.+)\2|\n((?:(?!.*8<).*\n){1,100})[ \t]*;?-+8<-+) *$/gm,
  read([whole, escape, , one, list = ""], place, page) {
    if (escape) return whole.replace(/^([ \t]*);/gm, "$1");
    const names = (one ?? list).split("\n").map((name) => name.trim());
    return names.flatMap((name) => name === "" || name.startsWith(";") ? [] : requestFor(name, place, page));
  }
};
var mkdocsSnippets = {
  syntax(md) {
    md.block.ruler.before("table", "snippet", snippet, INTERRUPTS);
  },
  blocks(tokens, page) {
    if (page.mentions(/-8<-/)) expandFences(tokens, DIRECTIVE, page);
    return tokens.concat(appendedTokens(page));
  }
};
var snippet = (state, line, endLine, silent) => {
  let text2 = lineStartingWith(state, line, "-");
  if (!text2 || !/^-+8<-/.test(text2)) return false;
  let end = line + 1;
  if (text2.endsWith("-")) {
    do
      text2 += `
${lineText(state, end++)}`;
    while (end < Math.min(endLine, line + MAX_LISTED) && !text2.endsWith("-"));
  }
  const [match] = text2.matchAll(DIRECTIVE.pattern);
  if (end > endLine || !match && !/^-+8<-+ \[(?:start|end):/.test(text2)) return false;
  if (silent) return true;
  const found = match ? DIRECTIVE.read(match, placeOfLine(state, line), pageOf(state)) : "";
  if (typeof found !== "string") for (const request of found) pushMarkdown(state, line, request);
  state.line = end;
  return true;
};
function requestFor(name, place, page) {
  if (/^https?:\/\//.test(name)) {
    const message = `A build fetches nothing, so "${name}" was left out. Copy that file into the repository.`;
    page.report(warning("include-refused", message, place));
    return [];
  }
  const [path = "", ...rest] = name.split(":");
  const selector = rest.join(":");
  const ranges = parseRanges(/^\d+$/.test(selector) ? `${selector}:` : selector, ":");
  return [{ path, folders: [...foldersFor(page), parentOf(place.file)], ranges, region: ranges ? void 0 : rest[0] }];
}
function foldersFor(page) {
  return [...textsOf(page.options.dialect?.options.snippet_folders), page.options.sourceFolder];
}
function appendedTokens(page) {
  return textsOf(page.options.dialect?.options.auto_append).flatMap((path) => {
    const folders = foldersFor(page).filter((folder) => isFile(joinPath(folder, path), page));
    return folders.length > 0 ? includeMarkdown({ path, folders }, page.tree.root.place, page) : [];
  });
}

// src/importers/mkdocs/syntax.ts
var syntax = {
  features: [
    "abbreviations",
    "attribute-lists",
    "bracket-math",
    "definition-lists",
    "slash-blocks",
    "subscript",
    "trimmed-ids"
  ],
  arrange(common) {
    const withSnippets = insertAfter(common, arrowIncludes, mkdocsSnippets);
    return insertAfter(withSnippets, abbreviations, mkdocsMarks, mkdocsIcons, mkdocsCards);
  }
};
export {
  syntax
};
