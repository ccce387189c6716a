import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// ../../../work/main/node_modules/colord/index.mjs
for (r = { grad: 0.9, turn: 360, rad: 360 / (2 * Math.PI) }, t = function(r2) {
  return "string" == typeof r2 ? r2.length > 0 : "number" == typeof r2;
}, n = function(r2, t2, n2) {
  return void 0 === t2 && (t2 = 0), void 0 === n2 && (n2 = Math.pow(10, t2)), Math.round(n2 * r2) / n2 + 0;
}, e = function(r2) {
  var t2 = Math.round(100 * r2) / 100;
  return Math.round(255 * t2) === 255 * r2 ? t2 : Math.round(1e3 * r2) / 1e3;
}, u = function(r2, t2, n2) {
  return void 0 === t2 && (t2 = 0), void 0 === n2 && (n2 = 1), r2 > n2 ? n2 : r2 > t2 ? r2 : t2;
}, o = function(r2) {
  return (r2 = isFinite(r2) ? r2 % 360 : 0) < 0 ? r2 + 360 : r2;
}, a = function(r2, t2) {
  return void 0 === t2 && (t2 = 0), n(t2 ? r2 : r2 + 1e-9, t2) % 360;
}, i = function(r2) {
  return { r: u(r2.r, 0, 255), g: u(r2.g, 0, 255), b: u(r2.b, 0, 255), a: u(r2.a) };
}, d = function(r2) {
  return { r: n(r2.r), g: n(r2.g), b: n(r2.b), a: e(r2.a) };
}, s = /^#([0-9a-f]{3,8})$/i, h = function(r2, t2) {
  var n2 = r2.charCodeAt(t2);
  return (15 & n2) + 9 * (n2 >> 6);
}, f = function(r2, t2) {
  return h(r2, t2) << 4 | h(r2, t2 + 1);
}, b = [], l = 0; l < 256; l++) b.push((l < 16 ? "0" : "") + l.toString(16));
var r;
var t;
var n;
var e;
var u;
var o;
var a;
var i;
var d;
var s;
var h;
var f;
var b;
var l;
var v = function(r2) {
  return b[u(r2, 0, 255)];
};
var c = function(r2) {
  var t2 = r2.r, n2 = r2.g, e2 = r2.b, u2 = r2.a, o2 = Math.max(t2, n2, e2), a2 = o2 - Math.min(t2, n2, e2), i2 = a2 ? o2 === t2 ? (n2 - e2) / a2 : o2 === n2 ? 2 + (e2 - t2) / a2 : 4 + (t2 - n2) / a2 : 0;
  return { h: 60 * (i2 < 0 ? i2 + 6 : i2), s: o2 ? a2 / o2 * 100 : 0, v: o2 / 255 * 100, a: u2 };
};
var g = function(r2) {
  var t2 = r2.h, n2 = r2.s, e2 = r2.v, u2 = r2.a;
  t2 = t2 / 360 * 6, n2 /= 100, e2 /= 100;
  var o2 = Math.floor(t2), a2 = e2 * (1 - n2), i2 = e2 * (1 - (t2 - o2) * n2), d2 = e2 * (1 - (1 - t2 + o2) * n2), s2 = o2 % 6, h2 = function(r3) {
    return Math.round(255e9 * r3) / 1e9 + 0;
  };
  return { r: h2([e2, i2, a2, a2, d2, e2][s2]), g: h2([d2, e2, e2, i2, a2, a2][s2]), b: h2([a2, a2, d2, e2, e2, i2][s2]), a: u2 };
};
var p = function(r2) {
  return { h: o(r2.h), s: u(r2.s, 0, 100), l: u(r2.l, 0, 100), a: u(r2.a) };
};
var m = function(r2) {
  return { h: a(r2.h), s: n(r2.s + 1e-9), l: n(r2.l), a: e(r2.a) };
};
var y = function(r2) {
  return g((n2 = (t2 = r2).s, { h: t2.h, s: (n2 *= ((e2 = t2.l) < 50 ? e2 : 100 - e2) / 100) > 0 ? 2 * n2 / (e2 + n2) * 100 : 0, v: e2 + n2, a: t2.a }));
  var t2, n2, e2;
};
var N = function(r2) {
  return { h: (t2 = c(r2)).h, s: (u2 = (200 - (n2 = t2.s)) * (e2 = t2.v) / 100) > 0 && u2 < 200 ? n2 * e2 / 100 / (u2 <= 100 ? u2 : 200 - u2) * 100 : 0, l: u2 / 2, a: t2.a };
  var t2, n2, e2, u2;
};
var M = /^hsla?\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(deg|rad|grad|turn)?\s*,\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)%\s*,\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)%\s*(?:,\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var x = /^hsla?\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(deg|rad|grad|turn)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)%?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)%?\s*(?:\/\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var H = /^rgba?\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*,\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*,\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*(?:,\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var $ = /^rgba?\(\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s+([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*(?:\/\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%)?\s*)?\)$/i;
var w = { string: [[function(r2) {
  if (!s.test(r2)) return null;
  var t2 = r2.length;
  return t2 <= 5 ? { r: 17 * h(r2, 1), g: 17 * h(r2, 2), b: 17 * h(r2, 3), a: 5 === t2 ? 17 * h(r2, 4) / 255 : 1 } : 7 === t2 || 9 === t2 ? { r: f(r2, 1), g: f(r2, 3), b: f(r2, 5), a: 9 === t2 ? f(r2, 7) / 255 : 1 } : null;
}, "hex"], [function(r2) {
  var t2 = H.exec(r2);
  if (t2 && (t2[2] !== t2[4] || t2[4] !== t2[6])) return null;
  var n2 = t2 || $.exec(r2);
  return n2 ? i({ r: Number(n2[1]) / (n2[2] ? 100 / 255 : 1), g: Number(n2[3]) / (n2[4] ? 100 / 255 : 1), b: Number(n2[5]) / (n2[6] ? 100 / 255 : 1), a: void 0 === n2[7] ? 1 : Number(n2[7]) / (n2[8] ? 100 : 1) }) : null;
}, "rgb"], [function(t2) {
  var n2 = M.exec(t2) || x.exec(t2);
  if (!n2) return null;
  var e2, u2, o2 = p({ h: (e2 = n2[1], u2 = n2[2], void 0 === u2 && (u2 = "deg"), Number(e2) * (r[u2.toLowerCase()] || 1)), s: Number(n2[3]), l: Number(n2[4]), a: void 0 === n2[5] ? 1 : Number(n2[5]) / (n2[6] ? 100 : 1) });
  return y(o2);
}, "hsl"]], object: [[function(r2) {
  var n2 = r2.r, e2 = r2.g, u2 = r2.b, o2 = r2.a, a2 = void 0 === o2 ? 1 : o2;
  return t(n2) && t(e2) && t(u2) ? i({ r: Number(n2), g: Number(e2), b: Number(u2), a: Number(a2) }) : null;
}, "rgb"], [function(r2) {
  var n2 = r2.h, e2 = r2.s, u2 = r2.l, o2 = r2.a, a2 = void 0 === o2 ? 1 : o2;
  if (!t(n2) || !t(e2) || !t(u2)) return null;
  var i2 = p({ h: Number(n2), s: Number(e2), l: Number(u2), a: Number(a2) });
  return y(i2);
}, "hsl"], [function(r2) {
  var n2 = r2.h, e2 = r2.s, a2 = r2.v, i2 = r2.a, d2 = void 0 === i2 ? 1 : i2;
  if (!t(n2) || !t(e2) || !t(a2)) return null;
  var s2 = (function(r3) {
    return { h: o(r3.h), s: u(r3.s, 0, 100), v: u(r3.v, 0, 100), a: u(r3.a) };
  })({ h: Number(n2), s: Number(e2), v: Number(a2), a: Number(d2) });
  return g(s2);
}, "hsv"]] };
var j = function(r2, t2) {
  for (var n2 = 0; n2 < t2.length; n2++) {
    var e2 = t2[n2][0](r2);
    if (e2) return [e2, t2[n2][1]];
  }
  return [null, void 0];
};
var S = function(r2) {
  return "string" == typeof r2 ? j(r2.trim(), w.string) : "object" == typeof r2 && null !== r2 ? j(r2, w.object) : [null, void 0];
};
var k = function(r2) {
  return S(r2)[1];
};
var C = function(r2, t2, n2) {
  var e2 = N(r2);
  return { h: e2.h, s: u(e2.s + t2 * (n2 ? e2.s : 100), 0, 100), l: e2.l, a: e2.a };
};
var E = function(r2) {
  return (299 * r2.r + 587 * r2.g + 114 * r2.b) / 1e3 / 255;
};
var L = function(r2, t2, n2) {
  var e2 = N(r2);
  return { h: e2.h, s: e2.s, l: u(e2.l + t2 * (n2 ? e2.l : 100), 0, 100), a: e2.a };
};
var R = (function() {
  function r2(r3) {
    this.parsed = S(r3)[0], this.rgba = this.parsed || { r: 0, g: 0, b: 0, a: 1 };
  }
  return r2.prototype.isValid = function() {
    return null !== this.parsed;
  }, r2.prototype.brightness = function() {
    return n(E(this.rgba) + 1e-9, 2);
  }, r2.prototype.isDark = function() {
    return E(this.rgba) < 0.5;
  }, r2.prototype.isLight = function() {
    return E(this.rgba) >= 0.5;
  }, r2.prototype.toHex = function() {
    return r3 = d(this.rgba), t2 = r3.r, e2 = r3.g, u2 = r3.b, a2 = (o2 = r3.a) < 1 ? v(n(255 * o2)) : "", "#" + v(t2) + v(e2) + v(u2) + a2;
    var r3, t2, e2, u2, o2, a2;
  }, r2.prototype.toRgb = function() {
    return d(this.rgba);
  }, r2.prototype.toRgbString = function() {
    return r3 = d(this.rgba), t2 = r3.r, n2 = r3.g, e2 = r3.b, (u2 = r3.a) < 1 ? "rgba(" + t2 + ", " + n2 + ", " + e2 + ", " + u2 + ")" : "rgb(" + t2 + ", " + n2 + ", " + e2 + ")";
    var r3, t2, n2, e2, u2;
  }, r2.prototype.toHsl = function() {
    return m(N(this.rgba));
  }, r2.prototype.toHslString = function() {
    return r3 = m(N(this.rgba)), t2 = r3.h, n2 = r3.s, e2 = r3.l, (u2 = r3.a) < 1 ? "hsla(" + t2 + ", " + n2 + "%, " + e2 + "%, " + u2 + ")" : "hsl(" + t2 + ", " + n2 + "%, " + e2 + "%)";
    var r3, t2, n2, e2, u2;
  }, r2.prototype.toHsv = function() {
    return r3 = c(this.rgba), { h: a(r3.h), s: n(r3.s + 1e-9), v: n(r3.v), a: e(r3.a) };
    var r3;
  }, r2.prototype.invert = function() {
    return q({ r: 255 - (r3 = this.rgba).r, g: 255 - r3.g, b: 255 - r3.b, a: r3.a });
    var r3;
  }, r2.prototype.saturate = function(r3, t2) {
    return void 0 === r3 && (r3 = 0.1), q(C(this.rgba, r3, null == t2 ? void 0 : t2.relative));
  }, r2.prototype.desaturate = function(r3, t2) {
    return void 0 === r3 && (r3 = 0.1), q(C(this.rgba, -r3, null == t2 ? void 0 : t2.relative));
  }, r2.prototype.grayscale = function() {
    return q(C(this.rgba, -1));
  }, r2.prototype.lighten = function(r3, t2) {
    return void 0 === r3 && (r3 = 0.1), q(L(this.rgba, r3, null == t2 ? void 0 : t2.relative));
  }, r2.prototype.darken = function(r3, t2) {
    return void 0 === r3 && (r3 = 0.1), q(L(this.rgba, -r3, null == t2 ? void 0 : t2.relative));
  }, r2.prototype.rotate = function(r3) {
    return void 0 === r3 && (r3 = 15), this.hue(N(this.rgba).h + r3);
  }, r2.prototype.alpha = function(r3) {
    return "number" == typeof r3 ? q({ r: (t2 = this.rgba).r, g: t2.g, b: t2.b, a: r3 }) : e(this.rgba.a);
    var t2;
  }, r2.prototype.hue = function(r3) {
    var t2 = N(this.rgba);
    return "number" == typeof r3 ? q({ h: r3, s: t2.s, l: t2.l, a: t2.a }) : a(t2.h);
  }, r2.prototype.isEqual = function(r3) {
    return this.toHex() === q(r3).toHex();
  }, r2;
})();
var q = function(r2) {
  return r2 instanceof R ? r2 : new R(r2);
};
var A = [];
var D = function(r2) {
  r2.forEach(function(r3) {
    var t2 = "function" == typeof r3 ? r3 : r3.default;
    A.indexOf(t2) < 0 && (t2(R, w), A.push(t2));
  });
};
var F = function() {
  return new R({ r: 255 * Math.random(), g: 255 * Math.random(), b: 255 * Math.random() });
};

export {
  k,
  R,
  q,
  D,
  F
};
