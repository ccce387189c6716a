import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  $,
  G,
  L,
  V,
  di,
  ea,
  lr,
  q,
  ra,
  ui
} from "./chunk-D77534TI.js";
import "./chunk-V4RWK56N.js";
export {
  G as GLOBSTAR,
  $ as Minimatch,
  q as braceExpand,
  ea as defaults,
  lr as escape,
  di as filter,
  ra as match,
  V as minimatch,
  ui as sep,
  L as unescape
};
