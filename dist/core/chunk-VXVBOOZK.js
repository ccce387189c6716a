import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/core/paths.ts
import { posix } from "node:path";
function joinPath(...parts) {
  const segments = [];
  for (const part of parts) {
    for (const segment of part.split("/")) {
      if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
      else if (segment !== "" && segment !== ".") segments.push(segment);
    }
  }
  return segments.join("/");
}
function parentOf(path) {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function nameOf(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function extensionOf(path) {
  return posix.extname(path).slice(1).toLowerCase();
}
function leavesRoot(path) {
  return path === ".." || path.startsWith("../");
}
function pathWithin(folder, path) {
  if (folder === "") return leavesRoot(path) ? void 0 : path;
  if (path === folder) return "";
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : void 0;
}
var MARKDOWN_EXTENSION = /\.(?:md|markdown)$/i;
function isMarkdown(path) {
  return MARKDOWN_EXTENSION.test(path);
}
function isPrivatePath(path) {
  return /(?:^|\/)(?:\.|(?:node_modules|thumbs\.db)(?:\/|$))|\.(?:key|pem)$/i.test(path);
}

export {
  joinPath,
  parentOf,
  nameOf,
  extensionOf,
  leavesRoot,
  pathWithin,
  MARKDOWN_EXTENSION,
  isMarkdown,
  isPrivatePath
};
