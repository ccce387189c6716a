import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  Tokenizer
} from "./chunk-NC7USBA3.js";
import {
  ALLOWED_TAGS,
  REMOVED_TAGS,
  REMOVED_WHOLE,
  addAttributes,
  reportRemoved
} from "./chunk-ZAAXFOV3.js";
import "./chunk-5DMTEYVN.js";
import {
  LineCounter,
  TABLE_PARTS,
  VOID_TAGS,
  countElement,
  element,
  markup,
  setOf,
  stateOf,
  text
} from "./chunk-GXLDP2GE.js";
import "./chunk-V3YDBOGZ.js";
import {
  notice,
  warning
} from "./chunk-RT4AM5FN.js";
import {
  LIMITS
} from "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/markdown/html/read-html.ts
var ATTRIBUTE_NAME = /^[^\s"'<>/=]+$/;
function readHtml(html, start, onTag) {
  const pieces = [];
  const lines = new LineCounter(html, start);
  let cursor = 0;
  let tag;
  let attribute = { name: "", value: "", place: start };
  function addText(text2, end) {
    const last = pieces.at(-1);
    if (last?.type === "text") last.text += text2;
    else pieces.push({ type: "text", text: text2, place: lines.at(cursor) });
    cursor = end;
  }
  function startTag(type, from, to) {
    onTag();
    const [name, place] = [html.slice(from, to), lines.at(from)];
    tag = { type, name, attributes: {}, attributePlaces: {}, isSelfClosing: false, source: "", place };
  }
  function endTag(last, isSelfClosing = false) {
    pieces.push(Object.assign(tag, { isSelfClosing, source: html.slice(cursor, last + 1) }));
    cursor = last + 1;
  }
  function addComment(from, last, closerLength = 0) {
    const isRealComment = html.startsWith("<!--", cursor);
    if (isRealComment) pieces.push({ type: "comment", text: html.slice(from, last - closerLength), place: start });
    cursor = last + 1;
  }
  const tokenizer = new Tokenizer(
    {},
    {
      // Only a script or a style sheet hides the tags in it. A `<title>` is more often a word in a sentence.
      isInForeignContext: () => !/^<(?:script|style)/i.test(html.slice(cursor, cursor + 7)),
      ontext: (from, to) => addText(html.slice(from, to), to),
      ontextentity: (codePoint, to) => addText(String.fromCodePoint(codePoint), to),
      onopentagname: (from, to) => startTag("start", from, to),
      onattribname(from, to) {
        attribute = { name: html.slice(from, to).toLowerCase(), value: "", place: lines.at(from) };
      },
      onattribdata: (from, to) => attribute.value += html.slice(from, to),
      onattribentity: (codePoint) => attribute.value += String.fromCodePoint(codePoint),
      onattribend() {
        const { name, value, place } = attribute;
        if (name in tag.attributes || !ATTRIBUTE_NAME.test(name)) return;
        tag.attributes[name] = value;
        tag.attributePlaces[name] = place;
      },
      onopentagend: (last) => endTag(last),
      onselfclosingtag: (last) => endTag(last, true),
      onclosetag(from, to) {
        startTag("end", from, to);
        const last = html.indexOf(">", to);
        endTag(last === -1 ? html.length : last);
      },
      oncomment: addComment,
      oncdata: addComment,
      ondeclaration: addComment,
      onprocessinginstruction: addComment,
      // A tag that never ends is text.
      onend: () => cursor < html.length && addText(html.slice(cursor), html.length)
    }
  );
  tokenizer.write(html);
  tokenizer.end();
  return pieces;
}

// src/markdown/html/tag-fate.ts
var LEFT_OPEN = setOf(`
  b blockquote center col dd details div dt em i li ol p s small span strong sub sup tbody td th thead tr u ul`);
var DOCUMENT_TAGS = setOf("html head body frameset plaintext");
function fateOf(tag, isClosed, isTrusted) {
  const name = tag.name.toLowerCase();
  if (!/^[a-z][a-z\d:.-]*$/.test(name)) return "text";
  const isHtml = ALLOWED_TAGS.has(name) || REMOVED_TAGS.has(name) || REMOVED_WHOLE.has(name);
  const isDeliberate = isClosed || tag.isSelfClosing || Object.values(tag.attributes).some(Boolean);
  if (!isDeliberate && !/^(?:br|hr|wbr)$/.test(name) && !LEFT_OPEN.has(tag.name)) return "text";
  if (REMOVED_WHOLE.has(name) && !isClosed && !tag.isSelfClosing) return "text";
  if (!ALLOWED_TAGS.has(name) && /^[A-Z]\w*[a-z]/.test(tag.name)) return "component";
  if (isTrusted) return DOCUMENT_TAGS.has(name) ? "remove-tag" : "keep";
  if (!isHtml) return "text";
  if (REMOVED_WHOLE.has(name)) return "remove-whole";
  if (name === "input" && tag.attributes.type?.toLowerCase() !== "checkbox") return "remove-tag";
  return ALLOWED_TAGS.has(name) ? "keep" : "remove-tag";
}
function isEmptyTag(tag) {
  return tag.isSelfClosing || VOID_TAGS.has(tag.name.toLowerCase());
}

// src/markdown/html/add-html.ts
var removedOf = stateOf(() => /* @__PURE__ */ new Set());
function addHtml(html, start, closed, page) {
  const { tree } = page;
  const isTrusted = page.options.html === "trusted";
  for (const piece of readHtml(html, start, () => countElement(page))) {
    if ("name" in piece) {
      if (piece.type === "start") addStartTag(piece, closed.has(piece.name.toLowerCase()), page);
      else addEndTag(piece, page);
    } else if (piece.type === "comment") {
      if (isTrusted && !/^-?>|--!?>/.test(piece.text)) tree.append(markup(`<!--${piece.text}-->`, ""));
    } else if (isTrusted && /^(?:script|style)$/.test(tree.current.tag)) tree.append(markup(piece.text, ""));
    else tree.append(text(piece.text, piece.place));
  }
}
function addStartTag(tag, isClosed, page) {
  const { tree } = page;
  const { place } = tag;
  const name = tag.name.toLowerCase();
  const fate = fateOf(tag, isClosed, page.options.html === "trusted");
  const isOutsideTable = TABLE_PARTS.has(name) && !tree.find((open) => open.tag === "table");
  if (fate === "text" || isOutsideTable && !isClosed) return tree.append(text(tag.source, place));
  if (fate === "keep" && !isOutsideTable && tree.rawDepth < LIMITS.nesting) return keep(tag, isClosed, page);
  removedOf(page).add(name);
  if (fate === "component") addComponent(tag, page);
  else if (isOutsideTable) reportStray(tag, "is outside any table", page);
  else if (fate === "keep") page.reportTooDeep("HTML elements", place);
  else if (!isHidden(page)) reportRemoved(`The <${name}> tag`, place, page);
  if (fate === "remove-whole" && !isEmptyTag(tag)) discardContent(tag, page);
}
function keep(tag, isClosed, page) {
  const { tree } = page;
  const kept = rawElement(tag);
  const isSafe = page.options.html === "safe";
  if (!isHidden(page)) addAttributes(kept, tag.attributes, page);
  if (isSafe && kept.tag === "input") kept.attributes.disabled = "";
  if (kept.tag === "iframe") {
    if (kept.attributes.src || !isSafe) tree.append(kept);
    if (isClosed && !tag.isSelfClosing) discardContent(tag, page);
  } else if (isEmptyTag(tag)) tree.append(kept);
  else tree.open(kept);
}
function rawElement({ name, place, attributePlaces }) {
  return { ...element(name.toLowerCase(), {}, place), origin: "raw", attributePlaces };
}
function discardContent(tag, page) {
  if (page.tree.rawDepth < LIMITS.nesting) page.tree.enter({ ...rawElement(tag), isControl: true });
}
function isHidden({ tree }) {
  return tree.find((open) => open.origin === "raw" && open.isControl === true) !== void 0;
}
function addComponent({ name, attributes, place }, page) {
  if (name === "Badge") {
    if (!attributes.text) return;
    const badge = element("small", { class: "zp-badge" }, place, [text(attributes.text, place)]);
    return page.tree.append({ ...badge, isControl: true });
  }
  const message = `The <${name}> component cannot run here, so only its content shows. Write it in Markdown or HTML.`;
  page.reportOnce(warning("html-component", message, place));
}
function addEndTag(tag, page) {
  const { tree } = page;
  const name = tag.name.toLowerCase();
  const isHeading = /^h[1-6]$/.test(name);
  const open = tree.find(
    (each) => each.origin === "raw" && (isHeading ? /^h[1-6]$/.test(each.tag) : each.tag === name)
  );
  if (open) tree.end(open);
  else if (name === "br") tree.append(rawElement(tag));
  else if (removedOf(page).has(name) || VOID_TAGS.has(name) || name === "p") return;
  else if (fateOf(tag, true, page.options.html === "trusted") === "text") tree.append(text(tag.source, tag.place));
  else if (!isHidden(page)) reportStray(tag, "closes nothing", page);
}
function reportStray({ type, name, place }, fault, page) {
  const written = type === "end" ? `</${name}>` : `<${name}>`;
  page.reportOnce(notice("html-stray-tag", `This ${written} ${fault}, so it was left out. Delete it.`, place));
}
export {
  addHtml
};
