import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  objectAt,
  readDataFile,
  textOf
} from "./chunk-4RHDPBXR.js";
import "./chunk-IR3NELR5.js";
import "./chunk-TRESDJY2.js";
import {
  joinPath,
  nameOf,
  parentOf
} from "./chunk-VXVBOOZK.js";
import "./chunk-WAYZVMVU.js";
import "./chunk-XDSBTOFS.js";
import "./chunk-XOCJGO7E.js";
import "./chunk-RT4AM5FN.js";
import "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/importers/mdbook/importer.ts
var importer = {
  async read(tree, file, report) {
    const book = objectAt(readDataFile(tree, parentOf(file), [nameOf(file)], report)?.values, "book");
    return {
      source: joinPath(parentOf(file), textOf(book.src) ?? "src"),
      config: { dialect: "mdbook", site: { title: textOf(book.title), description: textOf(book.description) } },
      dependsOn: []
    };
  },
  dialect: { syntax: async () => (await import("./syntax-U2MTQ2JG.js")).syntax, conventions: () => ({}) }
};
export {
  importer
};
