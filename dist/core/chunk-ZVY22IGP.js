import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  DataError,
  parseJsonc,
  parseLenientYaml,
  parseToml,
  reportParsed,
  tryParse
} from "./chunk-IR3NELR5.js";
import {
  lineAt
} from "./chunk-TRESDJY2.js";
import {
  isJsonObject
} from "./chunk-XOCJGO7E.js";
import {
  LIMITS,
  formatBytes
} from "./chunk-DWDU5HKQ.js";

// src/source/front-matter-block.ts
function findBlock(text) {
  const start = text.search(/[^ \t\n]/);
  if (start === -1 || start > 0 && text[start - 1] !== "\n") return void 0;
  return text[start] === "{" ? jsonBlock(text, start) : fencedBlock(text, start);
}
function fencedBlock(text, start) {
  const opening = /^(---|\+\+\+)(?: ?(ya?ml|toml|json|js|javascript))?[ \t]*(?=\n)/.exec(text.slice(start));
  if (!opening) return void 0;
  const [line, fence = "", language = fence === "+++" ? "toml" : "yaml"] = opening;
  const closer = fence === "+++" ? /\n\+\+\+[ \t]*(?:\n|$)/g : /\n(?:-{3,}|\.\.\.)[ \t]*(?:\n|$)/g;
  closer.lastIndex = start + line.length;
  const closing = closer.exec(text);
  const body = text.slice(start + line.length, closing ? closing.index + 1 : void 0);
  return { language, fence, source: text.slice(0, start) + body, end: closing ? closer.lastIndex : void 0 };
}
function jsonBlock(text, start) {
  if (!/^\{\s*"[^"\n]*"\s*:/.test(text.slice(start, start + 1e3))) return void 0;
  const block = { language: "json", fence: "}" };
  let depth = 0;
  let isInString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (isInString && character === "\\") at++;
    else if (isInString) isInString = character !== '"' && character !== "\n";
    else if (character === '"') isInString = true;
    else if (character === "{") depth++;
    else if (character === "}" && --depth === 0) {
      const rest = /^[ \t]*(?:\n|$)/.exec(text.slice(at + 1));
      return rest ? { ...block, source: text.slice(0, at + 1), end: at + 1 + rest[0].length } : void 0;
    }
  }
  return text[start + 1] === "\n" ? { ...block, source: text, end: void 0 } : void 0;
}
function looksLikeFrontMatter({ language, source, end }) {
  if (language === "toml") return /^[ \t]*[\w."-]+[ \t]*[=:]/m.test(source);
  if (language !== "yaml") return true;
  const lines = source.slice(0, LIMITS.frontMatterBytes).split("\n");
  const isKey = (line) => /^[ \t]*["']?[a-z_$][\w.-]*["']?[ \t]*(?::(?:\s|$)|= )/.test(line);
  const first = lines.find((line) => line.trim() !== "" && !line.startsWith("#"));
  if (first === void 0) return false;
  if (isKey(first)) return true;
  const startsAtOnce = end !== void 0 && !/^\s*\n\n\S/.test(source);
  return startsAtOnce && (lines.some(isKey) || /^(?:\{\s*"|[a-z_]+:(?!\/))/.test(first));
}

// src/source/front-matter.ts
function splitFrontMatter(text, file, report) {
  const none = { values: {}, lines: {}, spellings: {} };
  const block = findBlock(text);
  const result = block && readBlock(block);
  if (!block || !result) return { frontMatter: none, markdown: text, lineOffset: 0 };
  const data = reportParsed(result, file, report);
  const end = block.end ?? 0;
  return {
    frontMatter: data ? { values: isJsonObject(data.value) ? data.value : {}, lines: data.lines, spellings: data.spellings } : { ...none, isUnreadable: true },
    markdown: text.slice(end),
    lineOffset: lineAt(text, end) - 1
  };
}
function readBlock(block) {
  const result = parseBlock(block);
  if (result instanceof DataError) return looksLikeFrontMatter(block) ? result : void 0;
  const { value } = result;
  if (value === null || isJsonObject(value)) {
    const hasUsualKey = Object.keys(value ?? {}).some((key) => /^[a-z_$][\w.-]*$/.test(key));
    const isProse = block.language === "yaml" && !hasUsualKey && /^\s*\n\n\S/.test(block.source);
    return isProse ? void 0 : result;
  }
  if (!looksLikeFrontMatter(block)) return void 0;
  const message = 'This front matter holds no keys. Write each entry as "key: value", with a space after the colon.';
  return new DataError(message, lineAt(block.source, block.source.search(/\S/)));
}
function parseBlock({ language, fence, source, end }) {
  if (end === void 0) return new DataError(`This front matter never ends. Close it with a line of "${fence}".`, 1);
  const bytes = Buffer.byteLength(source);
  if (bytes > LIMITS.frontMatterBytes) {
    const sizes = `${formatBytes(bytes)}, and the limit is ${formatBytes(LIMITS.frontMatterBytes)}`;
    return new DataError(`This front matter is ${sizes}. Move the data to a file in .zeropress/data/.`, 1, true);
  }
  if (language === "toml") return tryParse(parseToml, source);
  if (language === "json") return tryParse(parseJsonc, source);
  if (language.startsWith("y")) return tryParse(parseLenientYaml, source);
  return new DataError("Front matter in JavaScript is never run. Write it as YAML, TOML or JSON.", 1);
}

export {
  splitFrontMatter
};
