import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  packagePath
} from "./chunk-KLTB72HM.js";
import {
  LIMITS
} from "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/highlight/highlight.ts
import { readFileSync } from "node:fs";
var grammarNames;
var engine;
async function highlightLines(code, language) {
  const grammar = grammarOf(language);
  if (grammar === void 0 || Buffer.byteLength(code) > LIMITS.highlightBytes) return void 0;
  const { highlightBlock } = await (engine ??= import("./highlight-block-5WM7TYLJ.js"));
  return highlightBlock(code, grammar);
}
function grammarOf(language) {
  grammarNames ??= new Map(
    JSON.parse(readFileSync(packagePath("dist/grammars/names.json"), "utf8"))
  );
  return grammarNames.get(language.toLowerCase());
}
export {
  grammarOf,
  highlightLines
};
