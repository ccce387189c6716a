import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import "./chunk-V4RWK56N.js";

// src/importers/starlight/importer.ts
var importer = {
  read: () => Promise.resolve(void 0),
  dialect: { syntax: () => Promise.resolve({}), conventions: () => ({}) }
};
export {
  importer
};
