import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  MarkdownItCallable
} from "./chunk-6G3NZSXY.js";
import "./chunk-5DMTEYVN.js";
import "./chunk-V4RWK56N.js";
export {
  MarkdownItCallable as default
};
