import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import "./chunk-V4RWK56N.js";

// ../../../work/main/node_modules/colord/plugins/a11y.mjs
var o = function(o2) {
  var t2 = o2 / 255;
  return t2 < 0.04045 ? t2 / 12.92 : Math.pow((t2 + 0.055) / 1.055, 2.4);
};
var t = function(t2) {
  return 0.2126 * o(t2.r) + 0.7152 * o(t2.g) + 0.0722 * o(t2.b);
};
var r = function(o2) {
  o2.prototype.luminance = function() {
    return o3 = t(this.rgba), void 0 === (r2 = 2) && (r2 = 0), void 0 === n && (n = Math.pow(10, r2)), Math.round(n * o3) / n + 0;
    var o3, r2, n;
  }, o2.prototype.contrast = function(r2) {
    void 0 === r2 && (r2 = "#FFF");
    var n, a, i, e, v, u, d, c = r2 instanceof o2 ? r2 : new o2(r2);
    return e = this.rgba, v = c.toRgb(), u = t(e), d = t(v), n = u > d ? (u + 0.05) / (d + 0.05) : (d + 0.05) / (u + 0.05), void 0 === (a = 2) && (a = 0), void 0 === i && (i = Math.pow(10, a)), Math.floor(i * n) / i + 0;
  }, o2.prototype.isReadable = function(o3, t2) {
    return void 0 === o3 && (o3 = "#FFF"), void 0 === t2 && (t2 = {}), this.contrast(o3) >= (e = void 0 === (i = (r2 = t2).size) ? "normal" : i, "AAA" === (a = void 0 === (n = r2.level) ? "AA" : n) && "normal" === e ? 7 : "AA" === a && "large" === e ? 3 : 4.5);
    var r2, n, a, i, e;
  };
};
export {
  r as default
};
