import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  loadContentTypes
} from "./chunk-JQLDV7PQ.js";
import "./chunk-V4RWK56N.js";
export {
  loadContentTypes
};
