import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  arrowIncludes,
  expand,
  expandFences,
  parseRanges,
  pushCode,
  pushMarkdown
} from "./chunk-ADAEUAJZ.js";
import "./chunk-ZVY22IGP.js";
import "./chunk-7BF6PTXP.js";
import {
  INTERRUPTS,
  insertAfter,
  lineStartingWith,
  pageOf,
  placeOfLine
} from "./chunk-GXLDP2GE.js";
import "./chunk-V3YDBOGZ.js";
import "./chunk-IR3NELR5.js";
import "./chunk-TRESDJY2.js";
import {
  parentOf
} from "./chunk-VXVBOOZK.js";
import "./chunk-WAYZVMVU.js";
import "./chunk-XDSBTOFS.js";
import "./chunk-XOCJGO7E.js";
import "./chunk-RT4AM5FN.js";
import "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/importers/mdbook/includes.ts
var DIRECTIVE = {
  pattern: /(\\)?\{\{ *#(include|rustdoc_include|playground|title) ([^{}\n]+)\}\}/g,
  read([whole, escape, kind, argument = ""], { file }) {
    if (escape) return whole.slice(1);
    if (kind === "title") return "";
    const [path = "", ...selector] = argument.trim().replace(/\s.*/, "").split(":");
    const ranges = parseRanges(selector.join(":"), ":");
    return [{ path, folders: [parentOf(file)], ranges, region: ranges ? void 0 : selector[0] }];
  }
};
var mdbook = {
  syntax(md) {
    md.block.ruler.before("table", "mdbook_include", includeLine, INTERRUPTS);
  },
  blocks(tokens, page) {
    expandFences(tokens, DIRECTIVE, page);
    for (const token of tokens) {
      if (token.type === "inline" || token.type === "html_block") {
        if (token.content.includes("{{")) token.content = expand(token.content, token.place, DIRECTIVE, page);
      } else if (token.type === "fence" && /^\s*rust\b/.test(token.info)) {
        token.content = token.content.replace(/^[ \t]*#(?: .*)?\n/gm, "").replace(/^([ \t]*)##/gm, "$1#");
      }
    }
    return tokens;
  }
};
var includeLine = (state, line, _endLine, silent) => {
  const text = lineStartingWith(state, line, "{{");
  const [match] = text?.matchAll(DIRECTIVE.pattern) ?? [];
  if (!match || match[0] !== text) return false;
  if (silent) return true;
  const [request] = DIRECTIVE.read(match, placeOfLine(state, line), pageOf(state));
  if (typeof request === "object") {
    if (match[2] === "include") pushMarkdown(state, line, request);
    else pushCode(state, line, request, { language: "rust", marked: [] });
  }
  state.line = line + 1;
  return true;
};

// src/importers/mdbook/syntax.ts
var syntax = { arrange: (common) => insertAfter(common, arrowIncludes, mdbook) };
export {
  syntax
};
