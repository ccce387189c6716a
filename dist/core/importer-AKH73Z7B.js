import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  objectAt,
  readDataFile,
  textOf,
  textsOf
} from "./chunk-4RHDPBXR.js";
import "./chunk-IR3NELR5.js";
import "./chunk-TRESDJY2.js";
import {
  joinPath,
  nameOf,
  parentOf
} from "./chunk-VXVBOOZK.js";
import {
  childPointer
} from "./chunk-WAYZVMVU.js";
import "./chunk-XDSBTOFS.js";
import {
  isJsonObject
} from "./chunk-XOCJGO7E.js";
import "./chunk-RT4AM5FN.js";
import "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/importers/mkdocs/importer.ts
var BADGES = ["new", "deprecated"];
var importer = {
  async read(tree, file, report) {
    const folder = parentOf(file);
    const { values = {} } = readDataFile(tree, folder, [nameOf(file)], report) ?? {};
    const extensions = Array.isArray(values.markdown_extensions) ? values.markdown_extensions : [values.markdown_extensions];
    const snippets = objectAt(
      extensions.find((item) => isJsonObject(item) && "pymdownx.snippets" in item),
      "pymdownx.snippets"
    );
    const options = {
      snippet_folders: [...textsOf(snippets.base_path), "."].map((path) => joinPath(folder, path) || "."),
      auto_append: textsOf(snippets.auto_append)
    };
    return {
      source: joinPath(folder, textOf(values.docs_dir) ?? "docs"),
      config: {
        dialect: { name: "mkdocs", options },
        site: { title: textOf(values.site_name), description: textOf(values.site_description) },
        sidebar: Array.isArray(values.nav) ? itemsOf(values.nav, "/nav") : void 0
      },
      dependsOn: []
    };
  },
  dialect: {
    syntax: async () => (await import("./syntax-43GFROTL.js")).syntax,
    conventions: () => ({
      frontMatter: ({ frontMatter }) => BADGES.includes(textOf(frontMatter.status) ?? "") ? { ...frontMatter, status: null } : frontMatter
    })
  }
};
function itemsOf(value, pointer, title) {
  if (typeof value === "string") return value.startsWith("...") ? [] : [{ title, link: value }];
  const items = Array.isArray(value) ? value.flatMap((item, index2) => itemsOf(item, childPointer(pointer, index2))) : Object.entries(objectAt(value)).flatMap(([key, item]) => itemsOf(item, childPointer(pointer, key), key));
  if (title === void 0) return items;
  const [first] = items;
  const index = typeof first === "object" && first.title === void 0 ? first.link : void 0;
  return [
    /(?:^|\/)(?:index|readme)\.md$/i.test(index ?? "") ? { title, link: index, items: items.slice(1) } : { title, items }
  ];
}
export {
  importer
};
