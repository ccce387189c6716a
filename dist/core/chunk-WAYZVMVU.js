import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/core/data/pointer.ts
function childPointer(pointer, key) {
  const escaped = typeof key === "number" ? key : key.replaceAll("~", "~0").replaceAll("/", "~1");
  return `${pointer}/${escaped}`;
}
function pointerOf(path) {
  return path.reduce(childPointer, "");
}
function keysOf(pointer) {
  const [, ...keys] = pointer.split("/");
  return keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}
function lineOf(lines, pointer) {
  for (let at = pointer; at !== ""; at = at.slice(0, at.lastIndexOf("/"))) {
    const line = lines[at];
    if (line !== void 0) return line;
  }
  return 1;
}
function nameOfPointer(pointer) {
  return keysOf(pointer).map((key, index) => index === 0 ? key : /^\d+$/.test(key) ? `[${key}]` : `.${key}`).join("");
}

// src/core/data/quote.ts
var LONGEST_QUOTE = 120;
function quote(value) {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}\u2026` : value);
}
function listChoices(choices) {
  return choices.length < 2 ? choices.join("") : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

export {
  childPointer,
  pointerOf,
  keysOf,
  lineOf,
  nameOfPointer,
  quote,
  listChoices
};
