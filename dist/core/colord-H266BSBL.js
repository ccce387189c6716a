import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  D,
  F,
  R,
  k,
  q
} from "./chunk-6NKFIIKV.js";
import "./chunk-V4RWK56N.js";
export {
  R as Colord,
  q as colord,
  D as extend,
  k as getFormat,
  F as random
};
