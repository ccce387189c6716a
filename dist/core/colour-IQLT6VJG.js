import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  D,
  q
} from "./chunk-6NKFIIKV.js";
import "./chunk-V4RWK56N.js";

// ../../../work/main/node_modules/colord/plugins/hwb.mjs
var r = { grad: 0.9, turn: 360, rad: 360 / (2 * Math.PI) };
var t = function(r6) {
  return "string" == typeof r6 ? r6.length > 0 : "number" == typeof r6;
};
var n = function(r6, t6, n6) {
  return void 0 === t6 && (t6 = 0), void 0 === n6 && (n6 = Math.pow(10, t6)), Math.round(n6 * r6) / n6 + 0;
};
var a = function(r6, t6, n6) {
  return void 0 === t6 && (t6 = 0), void 0 === n6 && (n6 = 1), r6 > n6 ? n6 : r6 > t6 ? r6 : t6;
};
var u = function(r6) {
  var t6 = r6.h, n6 = r6.s, a6 = r6.v, u6 = r6.a;
  t6 = t6 / 360 * 6, n6 /= 100, a6 /= 100;
  var e7 = Math.floor(t6), o6 = a6 * (1 - n6), h6 = a6 * (1 - (t6 - e7) * n6), b6 = a6 * (1 - (1 - t6 + e7) * n6), d6 = e7 % 6, i6 = function(r7) {
    return Math.round(255e9 * r7) / 1e9 + 0;
  };
  return { r: i6([a6, h6, o6, o6, b6, a6][d6]), g: i6([b6, a6, a6, h6, o6, o6][d6]), b: i6([o6, o6, b6, a6, a6, h6][d6]), a: u6 };
};
var e = function(r6) {
  return { h: (t6 = r6.h, (t6 = isFinite(t6) ? t6 % 360 : 0) < 0 ? t6 + 360 : t6), w: a(r6.w, 0, 100), b: a(r6.b, 0, 100), a: a(r6.a) };
  var t6;
};
var o = function(r6) {
  return { h: (u6 = r6.h, void 0 === e7 && (e7 = 0), n(e7 ? u6 : u6 + 1e-9, e7) % 360), w: n(r6.w), b: n(r6.b), a: (t6 = r6.a, a6 = Math.round(100 * t6) / 100, Math.round(255 * a6) === 255 * t6 ? a6 : Math.round(1e3 * t6) / 1e3) };
  var t6, a6, u6, e7;
};
var h = function(r6) {
  return { h: (function(r7) {
    var t6 = r7.r, n6 = r7.g, a6 = r7.b, u6 = r7.a, e7 = Math.max(t6, n6, a6), o6 = e7 - Math.min(t6, n6, a6), h6 = o6 ? e7 === t6 ? (n6 - a6) / o6 : e7 === n6 ? 2 + (a6 - t6) / o6 : 4 + (t6 - n6) / o6 : 0;
    return { h: 60 * (h6 < 0 ? h6 + 6 : h6), s: e7 ? o6 / e7 * 100 : 0, v: e7 / 255 * 100, a: u6 };
  })(r6).h, w: Math.min(r6.r, r6.g, r6.b) / 255 * 100, b: 100 - Math.max(r6.r, r6.g, r6.b) / 255 * 100, a: r6.a };
};
var b = function(r6) {
  return u(r6.w + r6.b >= 100 ? { h: 0, s: 0, v: r6.w / (r6.w + r6.b) * 100, a: r6.a } : { h: r6.h, s: 100 - r6.w / (100 - r6.b) * 100, v: 100 - r6.b, a: r6.a });
};
var d = function(r6) {
  var n6 = r6.h, a6 = r6.w, u6 = r6.b, o6 = r6.a, h6 = void 0 === o6 ? 1 : o6;
  if (!t(n6) || !t(a6) || !t(u6)) return null;
  var d6 = e({ h: Number(n6), w: Number(a6), b: Number(u6), a: Number(h6) });
  return b(d6);
};
var i = /^hwb\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(deg|rad|grad|turn)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)%?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)%?\s*(?:\/\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var v = function(t6) {
  var n6 = i.exec(t6);
  if (!n6) return null;
  var a6, u6, o6 = e({ h: (a6 = n6[1], u6 = n6[2], void 0 === u6 && (u6 = "deg"), Number(a6) * (r[u6.toLowerCase()] || 1)), w: Number(n6[3]), b: Number(n6[4]), a: void 0 === n6[5] ? 1 : Number(n6[5]) / (n6[6] ? 100 : 1) });
  return b(o6);
};
var w = function(r6, t6) {
  r6.prototype.toHwb = function() {
    return o(h(this.rgba));
  }, r6.prototype.toHwbString = function() {
    return r7 = o(h(this.rgba)), t7 = r7.h, n6 = r7.w, a6 = r7.b, (u6 = r7.a) < 1 ? "hwb(" + t7 + " " + n6 + "% " + a6 + "% / " + u6 + ")" : "hwb(" + t7 + " " + n6 + "% " + a6 + "%)";
    var r7, t7, n6, a6, u6;
  }, t6.string.push([v, "hwb"]), t6.object.push([d, "hwb"]);
};

// ../../../work/main/node_modules/colord/plugins/lab.mjs
var a2 = function(a6) {
  return "string" == typeof a6 ? a6.length > 0 : "number" == typeof a6;
};
var t2 = function(a6, t6, r6) {
  return void 0 === t6 && (t6 = 0), void 0 === r6 && (r6 = Math.pow(10, t6)), Math.round(r6 * a6) / r6 + 0;
};
var r2 = function(a6, t6, r6) {
  return void 0 === t6 && (t6 = 0), void 0 === r6 && (r6 = 1), a6 > r6 ? r6 : a6 > t6 ? a6 : t6;
};
var o2 = function(a6) {
  var t6 = a6 / 255;
  return t6 < 0.04045 ? t6 / 12.92 : Math.pow((t6 + 0.055) / 1.055, 2.4);
};
var n2 = function(a6) {
  return 255 * (a6 > 31308e-7 ? 1.055 * Math.pow(a6, 1 / 2.4) - 0.055 : 12.92 * a6);
};
var h2 = 96.422;
var u2 = 100;
var p = 82.521;
var M = function(a6) {
  var t6, o6, h6 = { x: 0.9555766 * (t6 = a6).x + -0.0230393 * t6.y + 0.0631636 * t6.z, y: -0.0282895 * t6.x + 1.0099416 * t6.y + 0.0210077 * t6.z, z: 0.0122982 * t6.x + -0.020483 * t6.y + 1.3299098 * t6.z };
  return o6 = { r: n2(0.032404542 * h6.x - 0.015371385 * h6.y - 4985314e-9 * h6.z), g: n2(-969266e-8 * h6.x + 0.018760108 * h6.y + 41556e-8 * h6.z), b: n2(556434e-9 * h6.x - 2040259e-9 * h6.y + 0.010572252 * h6.z), a: a6.a }, { r: r2(o6.r, 0, 255), g: r2(o6.g, 0, 255), b: r2(o6.b, 0, 255), a: r2(o6.a) };
};
var e2 = function(a6) {
  var t6 = o2(a6.r), n6 = o2(a6.g), M3 = o2(a6.b);
  return (function(a7) {
    return { x: r2(a7.x, 0, h2), y: r2(a7.y, 0, u2), z: r2(a7.z, 0, p), a: r2(a7.a) };
  })((function(a7) {
    return { x: 1.0478112 * a7.x + 0.0228866 * a7.y + -0.050127 * a7.z, y: 0.0295424 * a7.x + 0.9904844 * a7.y + -0.0170491 * a7.z, z: -92345e-7 * a7.x + 0.0150436 * a7.y + 0.7521316 * a7.z, a: a7.a };
  })({ x: 100 * (0.4124564 * t6 + 0.3575761 * n6 + 0.1804375 * M3), y: 100 * (0.2126729 * t6 + 0.7151522 * n6 + 0.072175 * M3), z: 100 * (0.0193339 * t6 + 0.119192 * n6 + 0.9503041 * M3), a: a6.a }));
};
var b2 = 216 / 24389;
var i2 = 24389 / 27;
var l = function(a6) {
  return { l: r2(a6.l, 0, 100), a: a6.a, b: a6.b, alpha: r2(a6.alpha) };
};
var w2 = function(a6) {
  return { l: t2(a6.l, 2), a: t2(a6.a, 2), b: t2(a6.b, 2), alpha: (r6 = a6.alpha, o6 = Math.round(100 * r6) / 100, Math.round(255 * o6) === 255 * r6 ? o6 : Math.round(1e3 * r6) / 1e3) };
  var r6, o6;
};
var c = function(t6) {
  var r6 = t6.l, o6 = t6.a, n6 = t6.b, h6 = t6.alpha, u6 = void 0 === h6 ? 1 : h6;
  if (true === t6.ok || !a2(r6) || !a2(o6) || !a2(n6)) return null;
  var p4 = l({ l: Number(r6), a: Number(o6), b: Number(n6), alpha: Number(u6) });
  return f(p4);
};
var d2 = function(a6) {
  var t6 = e2(a6), r6 = t6.x / h2, o6 = t6.y / u2, n6 = t6.z / p;
  r6 = r6 > b2 ? Math.cbrt(r6) : (i2 * r6 + 16) / 116, o6 = o6 > b2 ? Math.cbrt(o6) : (i2 * o6 + 16) / 116, n6 = n6 > b2 ? Math.cbrt(n6) : (i2 * n6 + 16) / 116;
  var M3 = a6.r === a6.g && a6.g === a6.b;
  return { l: 116 * o6 - 16, a: M3 ? 0 : 500 * (r6 - o6), b: M3 ? 0 : 200 * (o6 - n6), alpha: t6.a };
};
var f = function(a6) {
  var t6 = (a6.l + 16) / 116, r6 = a6.a / 500 + t6, o6 = t6 - a6.b / 200, n6 = M({ x: (Math.pow(r6, 3) > b2 ? Math.pow(r6, 3) : (116 * r6 - 16) / i2) * h2, y: (a6.l > 8 ? Math.pow((a6.l + 16) / 116, 3) : a6.l / i2) * u2, z: (Math.pow(o6, 3) > b2 ? Math.pow(o6, 3) : (116 * o6 - 16) / i2) * p, a: a6.alpha });
  return a6.a || a6.b || (n6.r = n6.b = n6.g), n6;
};
var v2 = /^lab\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)%?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*(?:\/\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var s = function(a6) {
  var t6 = v2.exec(a6);
  if (!t6) return null;
  var r6 = l({ l: Number(t6[1]), a: Number(t6[2]) * (t6[3] ? 1.25 : 1), b: Number(t6[4]) * (t6[5] ? 1.25 : 1), alpha: void 0 === t6[6] ? 1 : Number(t6[6]) / (t6[7] ? 100 : 1) });
  return f(r6);
};
var y = function(a6, o6) {
  a6.prototype.toLab = function() {
    return w2(d2(this.rgba));
  }, a6.prototype.toLabString = function() {
    return a7 = w2(d2(this.rgba)), t6 = a7.l, r6 = a7.a, o7 = a7.b, (n6 = a7.alpha) < 1 ? "lab(" + t6 + " " + r6 + " " + o7 + " / " + n6 + ")" : "lab(" + t6 + " " + r6 + " " + o7 + ")";
    var a7, t6, r6, o7, n6;
  }, a6.prototype.delta = function(o7) {
    void 0 === o7 && (o7 = "#FFF");
    var n6 = o7 instanceof a6 ? o7 : new a6(o7), h6 = (function(a7, t6) {
      var r6 = a7.l, o8 = a7.a, n7 = a7.b, h7 = t6.l, u6 = t6.a, p4 = t6.b, M3 = 180 / Math.PI, e7 = Math.PI / 180, b6 = Math.pow(Math.pow(o8, 2) + Math.pow(n7, 2), 0.5), i6 = Math.pow(Math.pow(u6, 2) + Math.pow(p4, 2), 0.5), l5 = (r6 + h7) / 2, w3 = Math.pow((b6 + i6) / 2, 7), c4 = 0.5 * (1 - Math.pow(w3 / (w3 + Math.pow(25, 7)), 0.5)), d6 = o8 * (1 + c4), f4 = u6 * (1 + c4), v5 = Math.pow(Math.pow(d6, 2) + Math.pow(n7, 2), 0.5), s3 = Math.pow(Math.pow(f4, 2) + Math.pow(p4, 2), 0.5), y3 = (v5 + s3) / 2, x2 = 0 === d6 && 0 === n7 ? 0 : Math.atan2(n7, d6) * M3, z = 0 === f4 && 0 === p4 ? 0 : Math.atan2(p4, f4) * M3;
      x2 < 0 && (x2 += 360), z < 0 && (z += 360);
      var g2 = z - x2, m = Math.abs(z - x2);
      m > 180 && z <= x2 ? g2 += 360 : m > 180 && z > x2 && (g2 -= 360);
      var N = x2 + z;
      m <= 180 ? N /= 2 : N = (x2 + z < 360 ? N + 360 : N - 360) / 2;
      var L = 1 - 0.17 * Math.cos(e7 * (N - 30)) + 0.24 * Math.cos(2 * e7 * N) + 0.32 * Math.cos(e7 * (3 * N + 6)) - 0.2 * Math.cos(e7 * (4 * N - 63)), F = h7 - r6, I = s3 - v5, P = 2 * Math.sin(e7 * g2 / 2) * Math.pow(v5 * s3, 0.5), j = 1 + 0.015 * Math.pow(l5 - 50, 2) / Math.pow(20 + Math.pow(l5 - 50, 2), 0.5), k = 1 + 0.045 * y3, S = 1 + 0.015 * y3 * L, $ = 30 * Math.exp(-1 * Math.pow((N - 275) / 25, 2)), q2 = Math.pow(y3, 7), A = -2 * Math.pow(q2 / (q2 + Math.pow(25, 7)), 0.5) * Math.sin(2 * e7 * $);
      return Math.pow(Math.pow(F / 1 / j, 2) + Math.pow(I / 1 / k, 2) + Math.pow(P / 1 / S, 2) + A * I * P / (1 * k * 1 * S), 0.5);
    })(this.toLab(), n6.toLab()) / 100;
    return r2(t2(h6, 3));
  }, o6.string.push([s, "lab"]), o6.object.push([c, "lab"]);
};

// ../../../work/main/node_modules/colord/plugins/lch.mjs
var r3 = { grad: 0.9, turn: 360, rad: 360 / (2 * Math.PI) };
var t3 = function(r6) {
  return "string" == typeof r6 ? r6.length > 0 : "number" == typeof r6;
};
var a3 = function(r6, t6, a6) {
  return void 0 === t6 && (t6 = 0), void 0 === a6 && (a6 = Math.pow(10, t6)), Math.round(a6 * r6) / a6 + 0;
};
var n3 = function(r6, t6, a6) {
  return void 0 === t6 && (t6 = 0), void 0 === a6 && (a6 = 1), r6 > a6 ? a6 : r6 > t6 ? r6 : t6;
};
var u3 = function(r6) {
  var t6 = r6 / 255;
  return t6 < 0.04045 ? t6 / 12.92 : Math.pow((t6 + 0.055) / 1.055, 2.4);
};
var e3 = function(r6) {
  return 255 * (r6 > 31308e-7 ? 1.055 * Math.pow(r6, 1 / 2.4) - 0.055 : 12.92 * r6);
};
var o3 = 96.422;
var h3 = 100;
var c2 = 82.521;
var i3 = function(r6) {
  var t6, a6, u6 = { x: 0.9555766 * (t6 = r6).x + -0.0230393 * t6.y + 0.0631636 * t6.z, y: -0.0282895 * t6.x + 1.0099416 * t6.y + 0.0210077 * t6.z, z: 0.0122982 * t6.x + -0.020483 * t6.y + 1.3299098 * t6.z };
  return a6 = { r: e3(0.032404542 * u6.x - 0.015371385 * u6.y - 4985314e-9 * u6.z), g: e3(-969266e-8 * u6.x + 0.018760108 * u6.y + 41556e-8 * u6.z), b: e3(556434e-9 * u6.x - 2040259e-9 * u6.y + 0.010572252 * u6.z), a: r6.a }, { r: n3(a6.r, 0, 255), g: n3(a6.g, 0, 255), b: n3(a6.b, 0, 255), a: n3(a6.a) };
};
var d3 = function(r6) {
  var t6 = u3(r6.r), a6 = u3(r6.g), e7 = u3(r6.b);
  return (function(r7) {
    return { x: n3(r7.x, 0, o3), y: n3(r7.y, 0, h3), z: n3(r7.z, 0, c2), a: n3(r7.a) };
  })((function(r7) {
    return { x: 1.0478112 * r7.x + 0.0228866 * r7.y + -0.050127 * r7.z, y: 0.0295424 * r7.x + 0.9904844 * r7.y + -0.0170491 * r7.z, z: -92345e-7 * r7.x + 0.0150436 * r7.y + 0.7521316 * r7.z, a: r7.a };
  })({ x: 100 * (0.4124564 * t6 + 0.3575761 * a6 + 0.1804375 * e7), y: 100 * (0.2126729 * t6 + 0.7151522 * a6 + 0.072175 * e7), z: 100 * (0.0193339 * t6 + 0.119192 * a6 + 0.9503041 * e7), a: r6.a }));
};
var l2 = 216 / 24389;
var b3 = 24389 / 27;
var f2 = function(r6) {
  return { l: n3(r6.l, 0, 100), c: r6.c < 0 ? 0 : r6.c, h: (t6 = r6.h, (t6 = isFinite(t6) ? t6 % 360 : 0) < 0 ? t6 + 360 : t6), a: r6.a };
  var t6;
};
var v3 = function(r6) {
  return { l: a3(r6.l, 2), c: a3(r6.c, 2), h: (u6 = r6.h, e7 = 2, void 0 === e7 && (e7 = 0), a3(e7 ? u6 : u6 + 1e-9, e7) % 360), a: (t6 = r6.a, n6 = Math.round(100 * t6) / 100, Math.round(255 * n6) === 255 * t6 ? n6 : Math.round(1e3 * t6) / 1e3) };
  var t6, n6, u6, e7;
};
var M2 = function(r6) {
  var a6 = r6.l, n6 = r6.c, u6 = r6.h, e7 = r6.a, o6 = void 0 === e7 ? 1 : e7;
  if (true === r6.ok || !t3(a6) || !t3(n6) || !t3(u6)) return null;
  var h6 = f2({ l: Number(a6), c: Number(n6), h: Number(u6), a: Number(o6) });
  return y2(h6);
};
var p2 = function(r6) {
  var t6 = (function(r7) {
    var t7 = d3(r7), a6 = t7.x / o3, n7 = t7.y / h3, u7 = t7.z / c2;
    a6 = a6 > l2 ? Math.cbrt(a6) : (b3 * a6 + 16) / 116, n7 = n7 > l2 ? Math.cbrt(n7) : (b3 * n7 + 16) / 116, u7 = u7 > l2 ? Math.cbrt(u7) : (b3 * u7 + 16) / 116;
    var e8 = r7.r === r7.g && r7.g === r7.b;
    return { l: 116 * n7 - 16, a: e8 ? 0 : 500 * (a6 - n7), b: e8 ? 0 : 200 * (n7 - u7), alpha: t7.a };
  })(r6), n6 = a3(t6.a, 3), u6 = a3(t6.b, 3), e7 = Math.atan2(u6, n6) / Math.PI * 180;
  return { l: t6.l, c: Math.sqrt(n6 * n6 + u6 * u6), h: e7 < 0 ? e7 + 360 : e7, a: t6.alpha };
};
var y2 = function(r6) {
  return t6 = { l: r6.l, a: r6.c * Math.cos(r6.h * Math.PI / 180), b: r6.c * Math.sin(r6.h * Math.PI / 180), alpha: r6.a }, n6 = t6.a / 500 + (a6 = (t6.l + 16) / 116), u6 = a6 - t6.b / 200, e7 = i3({ x: (Math.pow(n6, 3) > l2 ? Math.pow(n6, 3) : (116 * n6 - 16) / b3) * o3, y: (t6.l > 8 ? Math.pow((t6.l + 16) / 116, 3) : t6.l / b3) * h3, z: (Math.pow(u6, 3) > l2 ? Math.pow(u6, 3) : (116 * u6 - 16) / b3) * c2, a: t6.alpha }), t6.a || t6.b || (e7.r = e7.b = e7.g), e7;
  var t6, a6, n6, u6, e7;
};
var s2 = /^lch\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)%?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(deg|rad|grad|turn)?\s*(?:\/\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var x = function(t6) {
  var a6 = s2.exec(t6);
  if (!a6) return null;
  var n6, u6, e7 = f2({ l: Number(a6[1]), c: Number(a6[2]) * (a6[3] ? 1.5 : 1), h: (n6 = a6[4], u6 = a6[5], void 0 === u6 && (u6 = "deg"), Number(n6) * (r3[u6.toLowerCase()] || 1)), a: void 0 === a6[6] ? 1 : Number(a6[6]) / (a6[7] ? 100 : 1) });
  return y2(e7);
};
var g = function(r6, t6) {
  r6.prototype.toLch = function() {
    return v3(p2(this.rgba));
  }, r6.prototype.toLchString = function() {
    return r7 = v3(p2(this.rgba)), t7 = r7.l, a6 = r7.c, n6 = r7.h, (u6 = r7.a) < 1 ? "lch(" + t7 + "% " + a6 + " " + n6 + " / " + u6 + ")" : "lch(" + t7 + "% " + a6 + " " + n6 + ")";
    var r7, t7, a6, n6, u6;
  }, t6.string.push([x, "lch"]), t6.object.push([M2, "lch"]);
};

// ../../../work/main/node_modules/colord/plugins/names.mjs
var e4 = function(e7, f4) {
  var a6 = { white: "#ffffff", bisque: "#ffe4c4", blue: "#0000ff", cadetblue: "#5f9ea0", chartreuse: "#7fff00", chocolate: "#d2691e", coral: "#ff7f50", antiquewhite: "#faebd7", aqua: "#00ffff", azure: "#f0ffff", whitesmoke: "#f5f5f5", papayawhip: "#ffefd5", plum: "#dda0dd", blanchedalmond: "#ffebcd", black: "#000000", gold: "#ffd700", goldenrod: "#daa520", gainsboro: "#dcdcdc", cornsilk: "#fff8dc", cornflowerblue: "#6495ed", burlywood: "#deb887", aquamarine: "#7fffd4", beige: "#f5f5dc", crimson: "#dc143c", cyan: "#00ffff", darkblue: "#00008b", darkcyan: "#008b8b", darkgoldenrod: "#b8860b", darkkhaki: "#bdb76b", darkgray: "#a9a9a9", darkgreen: "#006400", darkgrey: "#a9a9a9", peachpuff: "#ffdab9", darkmagenta: "#8b008b", darkred: "#8b0000", darkorchid: "#9932cc", darkorange: "#ff8c00", darkslateblue: "#483d8b", gray: "#808080", darkslategray: "#2f4f4f", darkslategrey: "#2f4f4f", deeppink: "#ff1493", deepskyblue: "#00bfff", wheat: "#f5deb3", firebrick: "#b22222", floralwhite: "#fffaf0", ghostwhite: "#f8f8ff", darkviolet: "#9400d3", magenta: "#ff00ff", green: "#008000", dodgerblue: "#1e90ff", grey: "#808080", honeydew: "#f0fff0", hotpink: "#ff69b4", blueviolet: "#8a2be2", forestgreen: "#228b22", lawngreen: "#7cfc00", indianred: "#cd5c5c", indigo: "#4b0082", fuchsia: "#ff00ff", brown: "#a52a2a", maroon: "#800000", mediumblue: "#0000cd", lightcoral: "#f08080", darkturquoise: "#00ced1", lightcyan: "#e0ffff", ivory: "#fffff0", lightyellow: "#ffffe0", lightsalmon: "#ffa07a", lightseagreen: "#20b2aa", linen: "#faf0e6", mediumaquamarine: "#66cdaa", lemonchiffon: "#fffacd", lime: "#00ff00", khaki: "#f0e68c", mediumseagreen: "#3cb371", limegreen: "#32cd32", mediumspringgreen: "#00fa9a", lightskyblue: "#87cefa", lightblue: "#add8e6", midnightblue: "#191970", lightpink: "#ffb6c1", mistyrose: "#ffe4e1", moccasin: "#ffe4b5", mintcream: "#f5fffa", lightslategray: "#778899", lightslategrey: "#778899", navajowhite: "#ffdead", navy: "#000080", mediumvioletred: "#c71585", powderblue: "#b0e0e6", palegoldenrod: "#eee8aa", oldlace: "#fdf5e6", paleturquoise: "#afeeee", mediumturquoise: "#48d1cc", mediumorchid: "#ba55d3", rebeccapurple: "#663399", lightsteelblue: "#b0c4de", mediumslateblue: "#7b68ee", thistle: "#d8bfd8", tan: "#d2b48c", orchid: "#da70d6", mediumpurple: "#9370db", purple: "#800080", pink: "#ffc0cb", skyblue: "#87ceeb", springgreen: "#00ff7f", palegreen: "#98fb98", red: "#ff0000", yellow: "#ffff00", slateblue: "#6a5acd", lavenderblush: "#fff0f5", peru: "#cd853f", palevioletred: "#db7093", violet: "#ee82ee", teal: "#008080", slategray: "#708090", slategrey: "#708090", aliceblue: "#f0f8ff", darkseagreen: "#8fbc8f", darkolivegreen: "#556b2f", greenyellow: "#adff2f", seagreen: "#2e8b57", seashell: "#fff5ee", tomato: "#ff6347", silver: "#c0c0c0", sienna: "#a0522d", lavender: "#e6e6fa", lightgreen: "#90ee90", orange: "#ffa500", orangered: "#ff4500", steelblue: "#4682b4", royalblue: "#4169e1", turquoise: "#40e0d0", yellowgreen: "#9acd32", salmon: "#fa8072", saddlebrown: "#8b4513", sandybrown: "#f4a460", rosybrown: "#bc8f8f", darksalmon: "#e9967a", lightgoldenrodyellow: "#fafad2", snow: "#fffafa", lightgrey: "#d3d3d3", lightgray: "#d3d3d3", dimgray: "#696969", dimgrey: "#696969", olivedrab: "#6b8e23", olive: "#808000" }, r6 = {};
  for (var d6 in a6) r6[a6[d6]] = d6;
  var l5 = {};
  e7.prototype.toName = function(f5) {
    if (!(this.rgba.a || this.rgba.r || this.rgba.g || this.rgba.b)) return "transparent";
    var d7, i6, n6 = r6[this.toHex()];
    if (n6) return n6;
    if (null == f5 ? void 0 : f5.closest) {
      var o6 = this.toRgb(), t6 = 1 / 0, b6 = "black";
      if (!l5.length) for (var g2 in a6) l5[g2] = new e7(a6[g2]).toRgb();
      for (var c4 in a6) {
        var s3 = (d7 = o6, i6 = l5[c4], Math.pow(d7.r - i6.r, 2) + Math.pow(d7.g - i6.g, 2) + Math.pow(d7.b - i6.b, 2));
        s3 < t6 && (t6 = s3, b6 = c4);
      }
      return b6;
    }
  };
  f4.string.push([function(f5) {
    var r7 = f5.toLowerCase(), d7 = "transparent" === r7 ? "#0000" : a6[r7];
    return "string" == typeof d7 ? new e7(d7).toRgb() : null;
  }, "name"]);
};

// ../../../work/main/node_modules/colord/plugins/oklab.mjs
var r4 = function(r6) {
  return "string" == typeof r6 ? r6.length > 0 : "number" == typeof r6;
};
var a4 = function(r6, a6, t6) {
  return void 0 === a6 && (a6 = 0), void 0 === t6 && (t6 = Math.pow(10, a6)), Math.round(t6 * r6) / t6 + 0;
};
var t4 = function(r6, a6, t6) {
  return void 0 === a6 && (a6 = 0), void 0 === t6 && (t6 = 1), r6 > t6 ? t6 : r6 > a6 ? r6 : a6;
};
var n4 = function(r6) {
  var a6 = r6 / 255;
  return a6 < 0.04045 ? a6 / 12.92 : Math.pow((a6 + 0.055) / 1.055, 2.4);
};
var o4 = function(r6) {
  return 255 * (r6 > 31308e-7 ? 1.055 * Math.pow(r6, 1 / 2.4) - 0.055 : 12.92 * r6);
};
var u4 = function(r6) {
  return { l: t4(r6.l), a: r6.a, b: r6.b, alpha: t4(r6.alpha), ok: true };
};
var e5 = function(r6) {
  return { l: a4(r6.l, 4), a: a4(r6.a, 5), b: a4(r6.b, 5), alpha: (t6 = r6.alpha, n6 = Math.round(100 * t6) / 100, Math.round(255 * n6) === 255 * t6 ? n6 : Math.round(1e3 * t6) / 1e3), ok: true };
  var t6, n6;
};
var b4 = function(a6) {
  var t6 = a6.l, n6 = a6.a, o6 = a6.b, e7 = a6.alpha, b6 = void 0 === e7 ? 1 : e7;
  if (true !== a6.ok || !r4(t6) || !r4(n6) || !r4(o6)) return null;
  var l5 = u4({ l: Number(t6), a: Number(n6), b: Number(o6), alpha: Number(b6), ok: true });
  return i4(l5);
};
var l3 = function(r6) {
  var a6 = n4(r6.r), t6 = n4(r6.g), o6 = n4(r6.b), u6 = Math.cbrt(0.412221469470763 * a6 + 0.5363325372617348 * t6 + 0.0514459932675022 * o6), e7 = Math.cbrt(0.2119034958178252 * a6 + 0.6806995506452344 * t6 + 0.1073969535369406 * o6), b6 = Math.cbrt(0.0883024591900564 * a6 + 0.2817188391361215 * t6 + 0.6299787016738222 * o6);
  return { l: 0.210454268309314 * u6 + 0.7936177747023054 * e7 - 0.0040720430116193 * b6, a: 1.9779985324311684 * u6 - 2.42859224204858 * e7 + 0.450593709617411 * b6, b: 0.0259040424655478 * u6 + 0.7827717124575296 * e7 - 0.8086757549230774 * b6, alpha: r6.a, ok: true };
};
var i4 = function(r6) {
  var a6 = r6.l + 0.3963377773761749 * r6.a + 0.2158037573099136 * r6.b, n6 = r6.l - 0.1055613458156586 * r6.a - 0.0638541728258133 * r6.b, u6 = r6.l - 0.0894841775298119 * r6.a - 1.2914855480194092 * r6.b, e7 = a6 * a6 * a6, b6 = n6 * n6 * n6, l5 = u6 * u6 * u6, i6 = (function(r7) {
    return { r: t4(r7.r, 0, 255), g: t4(r7.g, 0, 255), b: t4(r7.b, 0, 255), a: t4(r7.a) };
  })({ r: o4(4.076741636075958 * e7 - 3.3077115392580616 * b6 + 0.2309699031821043 * l5), g: o4(-1.2684379732850317 * e7 + 2.6097573492876887 * b6 - 0.3413193760026573 * l5), b: o4(-0.0041960761386756 * e7 - 0.7034186179359363 * b6 + 1.7076146940746117 * l5), a: r6.alpha });
  return r6.a || r6.b || (i6.r = i6.b = i6.g), i6;
};
var d4 = /^oklab\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*(?:\/\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var h4 = function(r6) {
  var a6 = d4.exec(r6);
  if (!a6) return null;
  var t6 = u4({ l: Number(a6[1]) / (a6[2] ? 100 : 1), a: Number(a6[3]) * (a6[4] ? 4e-3 : 1), b: Number(a6[5]) * (a6[6] ? 4e-3 : 1), alpha: void 0 === a6[7] ? 1 : Number(a6[7]) / (a6[8] ? 100 : 1), ok: true });
  return i4(t6);
};
var p3 = function(r6, a6) {
  r6.prototype.toOklab = function() {
    return e5(l3(this.rgba));
  }, r6.prototype.toOklabString = function() {
    return r7 = e5(l3(this.rgba)), a7 = r7.l, t6 = r7.a, n6 = r7.b, (o6 = r7.alpha) < 1 ? "oklab(" + a7 + " " + t6 + " " + n6 + " / " + o6 + ")" : "oklab(" + a7 + " " + t6 + " " + n6 + ")";
    var r7, a7, t6, n6, o6;
  }, a6.string.push([h4, "oklab"]), a6.object.push([b4, "oklab"]);
};

// ../../../work/main/node_modules/colord/plugins/oklch.mjs
var r5 = { grad: 0.9, turn: 360, rad: 360 / (2 * Math.PI) };
var t5 = function(r6) {
  return "string" == typeof r6 ? r6.length > 0 : "number" == typeof r6;
};
var a5 = function(r6, t6, a6) {
  return void 0 === t6 && (t6 = 0), void 0 === a6 && (a6 = Math.pow(10, t6)), Math.round(a6 * r6) / a6 + 0;
};
var n5 = function(r6, t6, a6) {
  return void 0 === t6 && (t6 = 0), void 0 === a6 && (a6 = 1), r6 > a6 ? a6 : r6 > t6 ? r6 : t6;
};
var o5 = function(r6) {
  var t6 = r6 / 255;
  return t6 < 0.04045 ? t6 / 12.92 : Math.pow((t6 + 0.055) / 1.055, 2.4);
};
var u5 = function(r6) {
  return 255 * (r6 > 31308e-7 ? 1.055 * Math.pow(r6, 1 / 2.4) - 0.055 : 12.92 * r6);
};
var e6 = function(r6) {
  var t6 = r6.l + 0.3963377773761749 * r6.a + 0.2158037573099136 * r6.b, a6 = r6.l - 0.1055613458156586 * r6.a - 0.0638541728258133 * r6.b, o6 = r6.l - 0.0894841775298119 * r6.a - 1.2914855480194092 * r6.b, e7 = t6 * t6 * t6, h6 = a6 * a6 * a6, c4 = o6 * o6 * o6, i6 = (function(r7) {
    return { r: n5(r7.r, 0, 255), g: n5(r7.g, 0, 255), b: n5(r7.b, 0, 255), a: n5(r7.a) };
  })({ r: u5(4.076741636075958 * e7 - 3.3077115392580616 * h6 + 0.2309699031821043 * c4), g: u5(-1.2684379732850317 * e7 + 2.6097573492876887 * h6 - 0.3413193760026573 * c4), b: u5(-0.0041960761386756 * e7 - 0.7034186179359363 * h6 + 1.7076146940746117 * c4), a: r6.alpha });
  return r6.a || r6.b || (i6.r = i6.b = i6.g), i6;
};
var h5 = function(r6) {
  return { l: n5(r6.l), c: r6.c < 0 ? 0 : r6.c, h: (t6 = r6.h, (t6 = isFinite(t6) ? t6 % 360 : 0) < 0 ? t6 + 360 : t6), a: n5(r6.a), ok: true };
  var t6;
};
var c3 = function(r6) {
  return { l: a5(r6.l, 4), c: a5(r6.c, 5), h: (o6 = r6.h, u6 = 2, void 0 === u6 && (u6 = 0), a5(u6 ? o6 : o6 + 1e-9, u6) % 360), a: (t6 = r6.a, n6 = Math.round(100 * t6) / 100, Math.round(255 * n6) === 255 * t6 ? n6 : Math.round(1e3 * t6) / 1e3), ok: true };
  var t6, n6, o6, u6;
};
var i5 = function(r6) {
  var a6 = r6.l, n6 = r6.c, o6 = r6.h, u6 = r6.a, e7 = void 0 === u6 ? 1 : u6;
  if (true !== r6.ok || !t5(a6) || !t5(n6) || !t5(o6)) return null;
  var c4 = h5({ l: Number(a6), c: Number(n6), h: Number(o6), a: Number(e7), ok: true });
  return l4(c4);
};
var d5 = function(r6) {
  var t6 = (function(r7) {
    var t7 = o5(r7.r), a6 = o5(r7.g), n7 = o5(r7.b), u7 = Math.cbrt(0.412221469470763 * t7 + 0.5363325372617348 * a6 + 0.0514459932675022 * n7), e8 = Math.cbrt(0.2119034958178252 * t7 + 0.6806995506452344 * a6 + 0.1073969535369406 * n7), h6 = Math.cbrt(0.0883024591900564 * t7 + 0.2817188391361215 * a6 + 0.6299787016738222 * n7);
    return { l: 0.210454268309314 * u7 + 0.7936177747023054 * e8 - 0.0040720430116193 * h6, a: 1.9779985324311684 * u7 - 2.42859224204858 * e8 + 0.450593709617411 * h6, b: 0.0259040424655478 * u7 + 0.7827717124575296 * e8 - 0.8086757549230774 * h6, alpha: r7.a, ok: true };
  })(r6), n6 = a5(t6.a, 6), u6 = a5(t6.b, 6), e7 = Math.atan2(u6, n6) / Math.PI * 180;
  return { l: t6.l, c: Math.sqrt(n6 * n6 + u6 * u6), h: e7 < 0 ? e7 + 360 : e7, a: t6.alpha, ok: true };
};
var l4 = function(r6) {
  return e6({ l: r6.l, a: r6.c * Math.cos(r6.h * Math.PI / 180), b: r6.c * Math.sin(r6.h * Math.PI / 180), alpha: r6.a, ok: true });
};
var b5 = /^oklch\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(deg|rad|grad|turn)?\s*(?:\/\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var f3 = function(t6) {
  var a6 = b5.exec(t6);
  if (!a6) return null;
  var n6, o6, u6 = h5({ l: Number(a6[1]) / (a6[2] ? 100 : 1), c: Number(a6[3]) * (a6[4] ? 4e-3 : 1), h: (n6 = a6[5], o6 = a6[6], void 0 === o6 && (o6 = "deg"), Number(n6) * (r5[o6.toLowerCase()] || 1)), a: void 0 === a6[7] ? 1 : Number(a6[7]) / (a6[8] ? 100 : 1), ok: true });
  return l4(u6);
};
var v4 = function(r6, t6) {
  r6.prototype.toOklch = function() {
    return c3(d5(this.rgba));
  }, r6.prototype.toOklchString = function() {
    return r7 = c3(d5(this.rgba)), t7 = r7.l, a6 = r7.c, n6 = r7.h, (o6 = r7.a) < 1 ? "oklch(" + t7 + " " + a6 + " " + n6 + " / " + o6 + ")" : "oklch(" + t7 + " " + a6 + " " + n6 + ")";
    var r7, t7, a6, n6, o6;
  }, t6.string.push([f3, "oklch"]), t6.object.push([i5, "oklch"]);
};

// src/config/colour.ts
D([e4, w, y, g, p3, v4]);
var LONGEST_COLOUR = 100;
function hexColour(text) {
  if (text.length > LONGEST_COLOUR) return void 0;
  const colour = q(text.trim().toLowerCase());
  return colour.isValid() && colour.alpha() > 0 ? colour.alpha(1).toHex() : void 0;
}
export {
  hexColour
};
