import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  splitFrontMatter
} from "./chunk-ZVY22IGP.js";
import {
  hashOf
} from "./chunk-7BF6PTXP.js";
import {
  INTERRUPTS,
  LineCounter,
  below,
  countLines,
  element,
  lineStartingWith,
  pageOf,
  placeOfLine,
  stateOf,
  text
} from "./chunk-GXLDP2GE.js";
import {
  decodeText
} from "./chunk-TRESDJY2.js";
import {
  extensionOf,
  isPrivatePath,
  joinPath,
  leavesRoot,
  nameOf,
  parentOf
} from "./chunk-VXVBOOZK.js";
import {
  DiagnosticError,
  error,
  warning
} from "./chunk-RT4AM5FN.js";
import {
  LIMITS,
  formatBytes
} from "./chunk-DWDU5HKQ.js";

// src/markdown/tokens.ts
var INLINE_SYNTAX = /[!$&*<[\\\]_`{~]|\n(?:(?<= \n)|[ \t])|\+\+|==|\^|:[a-z]+-|(?:www\.|https?:\/\/|ftp:\/\/)/gi;
function parseBlocks(markdown, start, page) {
  const tokens = [];
  const outer = page.start;
  countLines(markdown, page);
  page.sources.push(markdown);
  page.start = start;
  page.parser.md.block.parse(markdown, page.parser.md, page.env, tokens);
  page.start = outer;
  let place = start;
  for (const token of tokens) {
    if (token.map && place.line !== start.line + token.map[0]) place = below(start, token.map[0]);
    token.place ??= place;
    token.map = null;
    if (token.type === "inline") token.children = null;
  }
  if (!tokens.some(({ type }) => type === "include")) return tokens;
  return tokens.flatMap((token) => token.type === "include" ? token.children ?? [] : token);
}
function addInline(content, start, page) {
  if (content.search(INLINE_SYNTAX) === -1) {
    if (content) page.tree.append(text(content, start));
    return void 0;
  }
  const tokens = [];
  page.start = start;
  page.parser.md.inline.parse(content, page.parser.md, page.env, tokens);
  return addTokens(tokens, page);
}
function pushToken(state, type, line, content = "") {
  const token = state.push(type, "", 0);
  token.place = placeOfLine(state, line);
  token.content = content;
  return token;
}
function elementOf(token) {
  const result = element(token.tag, {}, token.place);
  if (token.attrs) for (const [name, value] of token.attrs) result.attributes[name] = String(value);
  return result;
}
async function addTokens(tokens, page) {
  const { tree, parser } = page;
  const opened = [];
  tokens.reverse();
  for (let token = tokens.pop(); token; token = tokens.pop()) {
    if (token.hidden) continue;
    if (token.nesting === -1) {
      const open = opened.pop();
      if (open) tree.close(open);
      continue;
    }
    const parent = tree.current;
    const handler = parser.handlers.get(token.type);
    if (handler) {
      const waiting = handler(token, page);
      if (waiting) await waiting;
    } else if (token.tag) tree.open(elementOf(token));
    else if (token.content) tree.append(text(token.content, token.place));
    if (token.nesting === 1) opened.push(tree.current === parent ? void 0 : tree.current);
  }
}

// src/markdown/attribute-list.ts
var ATTRIBUTE = /([#.]?)([^\s=,"'{}]+)(?:=(?:"([^"]*)"|'([^']*)'|\{([^}]*)\}|([^\s,]*)))?/g;
function parseAttributeList(list) {
  const attributes = {};
  for (const [, prefix, name = "", ...values] of list.matchAll(ATTRIBUTE)) {
    if (prefix === "#") attributes.id = name;
    else if (prefix === ".") attributes.class = attributes.class ? `${attributes.class} ${name}` : name;
    else attributes[name.toLowerCase()] = values.find((value) => value !== void 0) ?? "";
  }
  return attributes;
}

// src/markdown/code/fence-info.ts
var MAX_INFO_LENGTH = 2e3;
function parseFenceInfo(written) {
  const info = written.trim().slice(0, MAX_INFO_LENGTH);
  const first = /^\.?([^\s{}[\],:="']+)(?=$|[\s{[,:])/.exec(info);
  let rest = info.slice(first?.[0].length ?? 0);
  const named = /* @__PURE__ */ new Map();
  rest = rest.replace(/\b(title|filename|hl_lines)=(?:"([^"]*)"|'([^']*)'|(\[[^\]]*\]|[^\s,}]+))/g, (...match) => {
    named.set(match[1], match[2] ?? match[3] ?? match[4]);
    return "";
  });
  const bracketed = /(?<!=)\[(.*)\]/.exec(rest)?.[1];
  const title = named.get("title") ?? named.get("filename") ?? bracketed ?? /^:([\w./-]+\.\w+)/.exec(rest)?.[1];
  const lines = named.get("hl_lines") ?? /(?<!(?:ins|del|collapse)=)\{([\d\s,-]+)\}/.exec(rest)?.[1] ?? "";
  const braced = /^\{([^}]*)\}/.exec(rest.trim())?.[1] ?? "";
  const language = first?.[1] ?? parseAttributeList(braced).class?.split(" ")[0] ?? /^[a-z]\w*/i.exec(braced)?.[0];
  return { language: language?.toLowerCase() ?? "", ...title && { title }, marked: parseRanges(lines) };
}
function parseRanges(ranges) {
  return [...ranges.matchAll(/(\d+)(?:-(\d+))?/g)].map(([, first, last]) => [Number(first), Number(last ?? first)]);
}

// src/markdown/includes/included-file.ts
var MARKER = /ANCHOR(_END)?: *([\w-]+)|#(end)?region\b *([\w.-]*\w)?|-8<-+ \[(?:start|(end)): ?([\w-]+)\]/;
function isRegionMarker(line) {
  return MARKER.test(line);
}
var IncludedFile = class {
  text;
  lines;
  regions;
  constructor(text2) {
    this.text = text2.replace(/\n$/, "");
  }
  /** The selected parts, or words for what the file lacks. */
  select({ ranges, region }) {
    if (!ranges && !region) return [{ line: 1, text: this.text }];
    const lines = this.lines ??= this.text.split("\n");
    const bounds = region ? (this.regions ??= findRegions(lines)).get(region) : [1, lines.length];
    if (!bounds) return `has no region "${region}"`;
    const [start = 1, end = 0] = bounds;
    const parts = [];
    for (const [first, last] of ranges ?? [[1, Infinity]]) {
      const line = start + first - 1;
      if (ranges && (first < 1 || last < first || line > end))
        return `has no lines ${first} to ${last === Infinity ? "the end" : last}`;
      parts.push({ line, text: lines.slice(line - 1, Math.min(end, start + last - 1)).join("\n") });
    }
    return parts;
  }
};
function findRegions(lines) {
  const regions = /* @__PURE__ */ new Map();
  const open = [];
  lines.forEach((line, index) => {
    const match = MARKER.exec(line);
    if (!match) return;
    const name = match[2] ?? match[4] ?? match[6];
    if (match[1] ?? match[3] ?? match[5]) {
      const innermost = open.pop();
      const region = regions.get(name ?? innermost ?? "");
      if (region?.[1] === lines.length) region[1] = index;
    } else {
      open.push(name ?? "");
      if (name && !regions.has(name)) regions.set(name, [index + 2, lines.length]);
    }
  });
  return regions;
}
var MAX_RANGES = 100;
function parseRanges2(written, separator) {
  const ranges = [];
  for (const range of separator === "," ? [written] : written.split(",")) {
    const [first = "", last = first, ...more] = range.split(separator).map((bound) => bound.trim());
    if (more.length > 0 || !/^\d+$/.test(first + last) || ranges.length >= MAX_RANGES) return void 0;
    ranges.push([Number(first || 1), Number(last || Infinity)]);
  }
  return ranges;
}

// src/source/publication/secrets.ts
var HEAD_BYTES = 256;
var OWN_ENDING = /\.(?:md|mdx|markdown|html?|pdf|a?png|avif|gif|jpe?g|svg|webp|mp[34]|webm|css|[cm]?[jt]sx?|pub|sig|sha\d+|md5)$/i;
var KEY_WITH_SUFFIX = /\.(?:key|pem)(?:[^a-z]|bak$|old$)/i;
var KEY_LINE = /^(?:-{4,5} ?BEGIN [A-Z\d ]*PRIVATE KEY|PuTTY-User-Key-File-|AGE-SECRET-KEY-|SSH PRIVATE KEY FILE|Bag Attributes)/;
function isNamedAsKey(path) {
  const name = nameOf(path);
  return /\.(?:key|pem)$/i.test(name) || KEY_WITH_SUFFIX.test(name) && !OWN_ENDING.test(name);
}
function holdsPrivateKey(bytes) {
  const head = Buffer.from(bytes.subarray(0, HEAD_BYTES)).toString("latin1");
  return KEY_LINE.test(head.replaceAll("\0", "").replace(/^[\s\xbb-\xff]+/, ""));
}
function isSecretPath(path) {
  return isNamedAsKey(path) || /(?:^|\/)(?:\.git(?:\/|$)|\.env(?:rc)?(?:[^a-z]|$))/i.test(path);
}

// src/source/publication/includable.ts
function mayInclude(tree, path) {
  if (leavesRoot(path) || isSecretPath(path)) return false;
  if (isPrivatePath(path) && !tree.isTracked(path)) return false;
  return tree.kind(path) !== "file" || !holdsPrivateKey(tree.head(path));
}

// src/markdown/includes/read-include.ts
var includesOf = stateOf(() => ({
  files: /* @__PURE__ */ new Map(),
  /** What is being included now, outermost first. */
  chain: [],
  count: 0,
  bytesRead: 0,
  bytesUsed: 0,
  isOverLimit: false
}));
function withInclude(request, place, page, use) {
  const state = includesOf(page);
  if (state.isOverLimit) return void 0;
  if (++state.count > LIMITS.includeCount) return reportLimit(`${LIMITS.includeCount} parts`, place, page);
  const file = locate(request, place, page);
  const source = file === void 0 ? void 0 : readFile(file, place, page);
  if (file === void 0 || !source) return void 0;
  const parts = source.select(request);
  if (typeof parts === "string") return reportMissing(`"${file}" ${parts}. Correct the include.`, request, place, page);
  const key = JSON.stringify([file, request.ranges, request.region]);
  if (state.chain.includes(key)) {
    const message = `"${file}" includes itself through this line. Remove one include from the cycle.`;
    return void page.report(error("include-cycle", message, place));
  }
  if (state.chain.length >= LIMITS.includeDepth) return reportLimit(`${LIMITS.includeDepth} levels`, place, page);
  for (const { text: text2 } of parts) state.bytesUsed += Buffer.byteLength(text2);
  if (state.bytesUsed > LIMITS.includeBytes) return reportLimit(formatBytes(LIMITS.includeBytes), place, page);
  state.chain.push(key);
  const result = use({ file, parts, isWhole: !request.ranges && !request.region });
  state.chain.pop();
  return result;
}
function readFile(file, place, page) {
  const state = includesOf(page);
  if (state.files.has(file)) return state.files.get(file);
  state.files.set(file, void 0);
  page.includes.set(file, null);
  try {
    state.bytesRead += page.files.size(file);
    if (state.bytesRead > LIMITS.includeBytes) return reportLimit(formatBytes(LIMITS.includeBytes), place, page);
    const bytes = page.files.read(file);
    page.includes.set(file, hashOf(bytes));
    const text2 = decodeText(bytes, file, page.report);
    if (text2 !== void 0) state.files.set(file, new IncludedFile(text2));
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    page.report(thrown.diagnostic);
  }
  return state.files.get(file);
}
function isFile(path, page) {
  try {
    if (page.files.kind(path) === "file") return true;
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    page.report(thrown.diagnostic);
  }
  page.includes.set(path, null);
  return false;
}
function locate(request, place, page) {
  const tried = /* @__PURE__ */ new Set();
  for (const folder of request.folders) {
    const file = joinPath(folder, request.path.replaceAll("\\", "/")).normalize();
    if (!mayInclude(page.files, file)) continue;
    if (isFile(file, page)) return file;
    tried.add(`"${file}"`);
  }
  if (tried.size > 0) {
    return reportMissing(
      `There is no file ${[...tried].join(" or ")} to include. Correct the path.`,
      request,
      place,
      page
    );
  }
  const message = `"${request.path}" is hidden, a key or outside the repository, so it is never included. Copy what the page needs to an ordinary file.`;
  page.report(
    request.isLenient ? warning("include-refused", message, place) : error("include-refused", message, place)
  );
  return void 0;
}
function reportMissing(message, { isLenient }, place, page) {
  page.report(isLenient ? warning("include-missing", message, place) : error("include-missing", message, place));
}
function reportLimit(limit, place, page) {
  const state = includesOf(page);
  if (state.isOverLimit) return;
  state.isOverLimit = true;
  page.report(
    error("include-limit", `This page's includes pass the limit of ${limit}. Include less, or split the page.`, place)
  );
}

// src/markdown/includes/push-include.ts
function pushMarkdown(state, line, request) {
  const token = pushToken(state, "include", line);
  token.children = includeMarkdown(request, token.place, pageOf(state));
}
function includeMarkdown(request, place, page) {
  const tokens = withInclude(
    request,
    place,
    page,
    ({ file, parts, isWhole }) => parts.flatMap(({ text: text2, line }) => {
      const { markdown = text2, lineOffset = 0 } = isWhole ? splitFrontMatter(text2, file, page.report) : {};
      return parseBlocks(`${markdown}
`, { file, line: line + lineOffset }, page);
    })
  );
  return tokens ?? [];
}
function pushCode(state, line, request, info) {
  withInclude(request, placeOfLine(state, line), pageOf(state), (included) => {
    const language = info.language || extensionOf(included.file) || nameOf(included.file).toLowerCase();
    const code = included.isWhole ? textOf(included) : dedent(textOf(included));
    pushToken(state, "included_code", line, code).meta = { info: { ...info, language } };
  });
}
function expandFences(tokens, directive, page) {
  for (const token of tokens) {
    if (token.type === "fence") token.content = expand(token.content, below(token.place, 1), directive, page);
  }
}
function expand(text2, start, directive, page) {
  const lines = new LineCounter(text2, start);
  let result = "";
  let end = 0;
  for (const match of text2.matchAll(directive.pattern)) {
    const place = lines.at(match.index);
    const found = directive.read(match, place, page);
    const use = (included) => expand(textOf(included), { file: included.file, line: included.parts[0]?.line ?? 1 }, directive, page);
    const replacement = typeof found === "string" ? found : found.map((request) => withInclude(request, place, page, use)).join("\n");
    const indent = typeof found === "string" ? "" : /^[ \t]{0,80}/.exec(match[0])?.[0] ?? "";
    result += text2.slice(end, match.index) + (indent ? replacement.replace(/^(?=.)/gm, indent) : replacement);
    end = match.index + match[0].length;
  }
  return result + text2.slice(end);
}
function textOf({ parts, isWhole }) {
  const text2 = parts.map((part) => part.text).join("\n");
  return isWhole ? text2 : text2.split("\n").filter((line) => !isRegionMarker(line)).join("\n");
}
function dedent(code) {
  let indent = Infinity;
  for (const [space] of code.matchAll(/^[ \t]*(?=\S)/gm)) indent = Math.min(indent, space.length);
  return indent === 0 || indent === Infinity ? code : code.split("\n").map((line) => line.slice(indent)).join("\n");
}

// src/markdown/plugins/arrow-includes.ts
var SNIPPET = /^<<< ?((?:@|\.\.?)\/[^#{[]+)(?:#([\w.-]+))? ?(?:\{([\d,-]*) ?([^}]*)\})? ?(?:\[(.*)\])?$/;
var MARKDOWN = /^<!-- *@include: *([^\s#{]+)(?:#([\w-]+))?(?:\{(\d*,\d*)\})? *-->$/;
var arrowIncludes = {
  syntax(md) {
    md.block.ruler.before("table", "arrow_include", include, INTERRUPTS);
  }
};
var include = (state, line, _endLine, silent) => {
  const text2 = lineStartingWith(state, line, "<");
  const snippet = text2 && SNIPPET.exec(text2);
  const match = snippet || text2 && MARKDOWN.exec(text2);
  if (!match) return false;
  if (silent) return true;
  const page = pageOf(state);
  const [, path = "", region, lines = "", language = "", title] = match;
  const request = { ...locate2(path.trim(), page.start, page), region, isLenient: true };
  if (snippet) {
    const info = { ...parseFenceInfo(`${language} {${lines}}`), title, tabLabel: nameOf(request.path) };
    pushCode(state, line, request, info);
  } else pushMarkdown(state, line, { ...request, ranges: parseRanges2(lines, ",") });
  state.line = line + 1;
  return true;
};
function locate2(path, { file }, page) {
  if (path.startsWith("@")) return { path: path.replace(/^@\/?/, ""), folders: [page.options.sourceFolder] };
  return { path, folders: [parentOf(file)] };
}

export {
  parseAttributeList,
  parseFenceInfo,
  parseRanges2 as parseRanges,
  INLINE_SYNTAX,
  parseBlocks,
  addInline,
  pushToken,
  elementOf,
  addTokens,
  isFile,
  pushMarkdown,
  includeMarkdown,
  pushCode,
  expandFences,
  expand,
  arrowIncludes
};
