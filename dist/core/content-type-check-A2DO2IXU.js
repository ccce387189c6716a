import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  compileContentType,
  matcherOf
} from "./chunk-GHBHVXTA.js";
import "./chunk-WF4E6TAO.js";
import "./chunk-PIHN5QRV.js";
import "./chunk-D77534TI.js";
import "./chunk-WAYZVMVU.js";
import "./chunk-XDSBTOFS.js";
import "./chunk-XOCJGO7E.js";
import "./chunk-RT4AM5FN.js";
import "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";
export {
  compileContentType,
  matcherOf
};
