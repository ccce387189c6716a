import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  fitsDataLimit,
  parseJsonc,
  parseLenientYaml,
  parseToml,
  reportParsed,
  tryParse
} from "./chunk-IR3NELR5.js";
import {
  decodeText
} from "./chunk-TRESDJY2.js";
import {
  extensionOf,
  joinPath
} from "./chunk-VXVBOOZK.js";
import {
  isJsonObject
} from "./chunk-XOCJGO7E.js";
import {
  error
} from "./chunk-RT4AM5FN.js";
import {
  LIMITS,
  formatBytes
} from "./chunk-DWDU5HKQ.js";

// src/source/data-file.ts
var PARSERS = /* @__PURE__ */ new Map([
  ["json", parseJsonc],
  ["jsonc", parseJsonc],
  ["toml", parseToml]
]);
function parseDataFile(text, file, report) {
  if (!fitsDataLimit(Buffer.byteLength(text), file, report)) return void 0;
  const parse = PARSERS.get(extensionOf(file)) ?? parseLenientYaml;
  const data = reportParsed(tryParse(parse, text), file, report);
  return data && { value: text.trim() === "" ? null : data.value, lines: data.lines, spellings: data.spellings };
}

// src/source/read-data.ts
function readDataFile(tree, folder, names, report) {
  const file = names.map((name) => joinPath(folder, name)).find((path) => tree.kind(path) === "file");
  if (file === void 0) return void 0;
  const warn = (found) => report(found.severity === "error" ? { ...found, severity: "warning" } : found);
  if (tree.size(file) > LIMITS.dataFileBytes) {
    warn(
      error("file-too-large", `This file is over ${formatBytes(LIMITS.dataFileBytes)}, so it is not read.`, { file })
    );
    return { file, values: {}, lines: {} };
  }
  const text = decodeText(tree.read(file), file, warn);
  const parsed = text === void 0 ? void 0 : parseDataFile(text, file, warn);
  return { file, values: isJsonObject(parsed?.value) ? parsed.value : {}, lines: parsed?.lines ?? {} };
}
function textsOf(value) {
  return (Array.isArray(value) ? value : [value]).flatMap((item) => textOf(item) ?? []);
}
function objectAt(value, ...keys) {
  const found = keys.reduce((parent, key) => isJsonObject(parent) ? parent[key] : void 0, value);
  return isJsonObject(found) ? found : {};
}
function textOf(value) {
  return typeof value === "string" || typeof value === "number" ? String(value).trim() || void 0 : void 0;
}

export {
  parseDataFile,
  readDataFile,
  textsOf,
  objectAt,
  textOf
};
