import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/core/urls.ts
var NOT_FOUND_ROUTE = "/404";
var Urls = class {
  /** `https://owner.github.io`, or undefined while the site's URL is unknown. */
  origin;
  /** `/repo`, encoded, or an empty string at a host's root. */
  base;
  style;
  constructor(siteUrl, style) {
    const url = siteUrl ? new URL(siteUrl) : void 0;
    this.origin = url?.origin;
    this.base = (url?.pathname ?? "").replace(/\/+/g, "/").replace(/\/$/, "");
    this.style = style;
  }
  /** Where a route is written in the destination. */
  outputPath(route) {
    const path = route.slice(1);
    if (route.endsWith("/")) return `${path}index.html`;
    return this.style === "directory" && route !== NOT_FOUND_ROUTE ? `${path}/index.html` : `${path}.html`;
  }
  page(route) {
    if (this.style === "html" || route === NOT_FOUND_ROUTE) return this.file(this.outputPath(route));
    return this.file(route.slice(1) + (this.style === "directory" && !route.endsWith("/") ? "/" : ""));
  }
  file(outputPath) {
    return `${this.base}/${encodePath(outputPath)}`;
  }
  /** With the origin, if it is known and the URL has none of its own. */
  absolute(url) {
    if (isExternalUrl(url)) return url;
    return this.origin === void 0 ? void 0 : this.origin + url;
  }
};
function isExternalUrl(url) {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}
function encodePath(path) {
  return path.replace(
    /[^\w./~-]+/g,
    (run) => encodeURIComponent(Buffer.from(run).toString()).replace(
      /[!'()*]/g,
      (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`
    )
  );
}
function decodeLeniently(text) {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}
function splitUrl(url) {
  const [, path = "", query = "", fragment = ""] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
  return { path, query, fragment };
}

export {
  NOT_FOUND_ROUTE,
  Urls,
  isExternalUrl,
  encodePath,
  decodeLeniently,
  splitUrl
};
