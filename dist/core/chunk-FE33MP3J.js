import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  CODE_TAGS,
  LineCounter,
  element,
  hasFeature,
  lineStartingWith,
  pageOf,
  stateOf,
  text
} from "./chunk-GXLDP2GE.js";

// src/markdown/tree/rewrite-text.ts
function rewriteText(parent, rewrite) {
  let children;
  parent.children.forEach((node, index) => {
    if (node.type === "element" && !CODE_TAGS.has(node.tag) && !rewrite.skips?.(node)) rewriteText(node, rewrite);
    const pieces = node.type === "text" ? split(node, rewrite) : void 0;
    if (pieces) children ??= parent.children.slice(0, index);
    if (children) for (const piece of pieces ?? [node]) children.push(piece);
  });
  if (children) parent.children = children;
}
function split(node, { pattern, replace }) {
  let lines;
  const pieces = [];
  let end = 0;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(node.text); match; match = pattern.exec(node.text)) {
    lines ??= new LineCounter(node.text, node.place);
    const before = text(node.text.slice(end, match.index), lines.at(end));
    const replacement = replace(match, lines.at(match.index));
    if (!replacement) pattern.lastIndex = Math.max(match.index + 1, pattern.lastIndex - 1);
    else {
      pieces.push(before, replacement);
      end = pattern.lastIndex;
    }
  }
  return lines && pieces.length > 0 ? [...pieces, text(node.text.slice(end), lines.at(end))] : void 0;
}

// src/markdown/plugins/abbreviations.ts
var MAX_PHRASES = 1e3;
var meaningsOf = stateOf(() => /* @__PURE__ */ new Map());
var abbreviations = {
  when: (options) => hasFeature(options, "abbreviations"),
  syntax(md) {
    md.block.ruler.before(
      "reference",
      "abbreviation",
      (state, line, _endLine, silent) => {
        const [, term, meaning = ""] = /^\*\[([^\]]{1,100})\] ?:(.*)$/.exec(lineStartingWith(state, line, "*[") ?? "") ?? [];
        if (!term) return false;
        if (silent) return true;
        meaningsOf(pageOf(state)).set(term, meaning.trim());
        state.line = line + 1;
        return true;
      },
      { alt: ["paragraph", "reference"] }
    );
  },
  finish(page) {
    const meanings = meaningsOf(page);
    if (meanings.size === 0) return;
    const phrases = [...meanings.keys()].filter((term) => /[^\p{L}\p{N}_]/u.test(term)).slice(0, MAX_PHRASES);
    const choices = phrases.sort((a, b) => b.length - a.length).map((term) => term.replace(/[$(-+.?[-^{-}]/g, "\\$&"));
    const word = String.raw`[\p{L}\p{N}_]`;
    rewriteText(page.tree.root, {
      pattern: new RegExp(`(?<!${word})(?:${[...choices, `${word}+`].join("|")})(?!${word})`, "gu"),
      skips: ({ tag, origin }) => tag === "abbr" || origin === "autolink",
      replace([term], place) {
        const title = meanings.get(term);
        return title ? element("abbr", { title }, place, [text(term, place)]) : void 0;
      }
    });
  }
};

// src/markdown/paired-marks.ts
function addPairedMark(md, marker, tag) {
  const code = marker.charCodeAt(0) + 4096 * marker.length;
  md.inline.ruler.before("emphasis", `${tag}_mark`, (state, silent) => {
    const { src, pos } = state;
    if (silent || !src.startsWith(marker, pos)) return false;
    if (src[pos - 1] === marker[0] || src[pos + marker.length] === marker[0]) return false;
    const { can_open: open, can_close: close } = state.scanDelims(pos, true);
    state.push("text", "", 0).content = marker;
    state.delimiters.push({ marker: code, length: 0, token: state.tokens.length - 1, end: -1, open, close });
    state.pos += marker.length;
    return true;
  });
  function pair({ tokens }, delimiters) {
    for (const { marker: found, token, end } of delimiters) {
      const closer = found === code && delimiters[end];
      if (!closer) continue;
      Object.assign(tokens[token] ?? {}, { type: `${tag}_open`, tag, nesting: 1, content: "" });
      Object.assign(tokens[closer.token] ?? {}, { type: `${tag}_close`, tag, nesting: -1, content: "" });
    }
  }
  md.inline.ruler2.before("emphasis", `${tag}_mark`, (state) => {
    pair(state, state.delimiters);
    for (const meta of state.tokens_meta) if (meta?.delimiters) pair(state, meta.delimiters);
  });
}

export {
  rewriteText,
  abbreviations,
  addPairedMark
};
