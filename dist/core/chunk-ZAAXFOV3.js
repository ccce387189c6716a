import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  setOf
} from "./chunk-GXLDP2GE.js";
import {
  warning
} from "./chunk-RT4AM5FN.js";

// src/markdown/html/allow-list.ts
var ALLOWED_TAGS = setOf(`
  a abbr acronym address article aside audio b bdi bdo big blockquote br caption center cite code col colgroup data dd
  del details dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hgroup hr i iframe img input ins
  kbd li mark meter nav ol p picture pre progress q rp rt ruby s samp section small source span strike strong sub
  summary sup table tbody td tfoot th thead time tr track tt u ul var video wbr`);
var REMOVED_WHOLE = setOf("script style svg select datalist");
var REMOVED_TAGS = setOf(`
  applet area base blink body button canvas dialog embed fieldset form frame frameset head html label legend link main
  map marquee math menu meta nobr noembed noframes noscript object optgroup option output param search slot template
  textarea title xmp
  annotation mfrac mi mn mo mover mroot mrow mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder
  munderover semantics`);
var ALLOWED_ATTRIBUTES = setOf(`
  abbr align alt axis bgcolor border cellpadding cellspacing char charoff class clear color cols colspan compact
  datetime dir face frame headers height hidden high hreflang hspace id itemprop itemscope itemtype label lang low max
  media min noshade nowrap open optimum rel rev reversed role rows rowspan rules scope size span start style summary
  tabindex title translate type valign value vspace width`);
var MEDIA = "autoplay controls controlslist crossorigin loop muted playsinline preload src";
var ALLOWED_BY_TAG = new Map(
  Object.entries({
    a: "download href name referrerpolicy target",
    audio: MEDIA,
    blockquote: "cite",
    del: "cite",
    details: "name",
    iframe: "allow allowfullscreen frameborder loading referrerpolicy sandbox scrolling src",
    img: "decoding fetchpriority loading longdesc referrerpolicy sizes src srcset",
    input: "checked disabled",
    ins: "cite",
    q: "cite",
    source: "sizes src srcset",
    track: "default kind src srclang",
    video: `${MEDIA} poster`
  }).map(([tag, names]) => [tag, setOf(names)])
);
function isAllowedAttribute(tag, name) {
  return ALLOWED_ATTRIBUTES.has(name) || /^(?:aria|data)-[\w-]+$/.test(name) || !!ALLOWED_BY_TAG.get(tag)?.has(name);
}

// src/markdown/html/safe-style.ts
var PROPERTY = new RegExp(
  `^(?:${[
    "(?:align|background|border|column|flex|font|grid|justify|list-style|margin|object|overflow|padding|text)(?:-[a-z-]+)?",
    "(?:(?:min|max)-)?(?:width|height)|(?:row-)?gap|aspect-ratio|box-(?:shadow|sizing)|clear|color|columns|cursor",
    "direction|display|filter|float|letter-spacing|line-height|opacity|table-layout|vertical-align|visibility",
    "white-space|word-(?:break|spacing|wrap)"
  ].join("|")})$`
);
var FUNCTION = /^(?:|rgba?|hsla?|oklch|color-mix|light-dark|var|calc|min|max|clamp|minmax|repeat|invert|grayscale|(?:linear|radial)-gradient)$/;
function filterStyle(style) {
  const kept = [];
  const removed = [];
  for (const declaration of style.split(";")) {
    const colon = declaration.indexOf(":");
    if (colon === -1) continue;
    const property = declaration.slice(0, colon).trim().toLowerCase();
    if (PROPERTY.test(property) && isSafeValue(declaration.slice(colon + 1))) kept.push(declaration.trim());
    else removed.push(property);
  }
  return { kept: kept.join("; "), removed };
}
function isSafeValue(value) {
  if (/[\\<>{}@:]|\/\*/.test(value)) return false;
  return [...value.matchAll(/(?<![\w-])([\w-]*)\(/g)].every(([, name = ""]) => FUNCTION.test(name.toLowerCase()));
}

// src/markdown/urls.ts
function urlKind(tag, attribute) {
  switch (attribute) {
    case "href":
      return tag === "a" || tag === "area" ? "link" : tag === "link" ? "media" : void 0;
    case "src":
      return tag === "img" ? "image" : "media";
    case "srcset":
      return "image";
    case "poster":
      return "media";
    case "cite":
    case "longdesc":
      return "link";
    default:
      return tag === "object" && attribute === "data" ? "media" : void 0;
  }
}
function schemeOf(url) {
  if (!url.includes(":")) return void 0;
  return /^[^!-\uffff]*([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\t\n\r]/g, ""))?.[1]?.toLowerCase();
}
function parseSrcset(srcset) {
  const candidates = [];
  const next = /[^\s,]\S*/g;
  for (let match = next.exec(srcset); match; match = next.exec(srcset)) {
    const [url] = match;
    if (url.endsWith(",")) candidates.push({ url: url.replace(/(?<!,),+$/, ""), descriptor: "" });
    else {
      const comma = srcset.indexOf(",", next.lastIndex);
      const end = comma === -1 ? srcset.length : comma;
      candidates.push({ url, descriptor: srcset.slice(next.lastIndex, end).trim() });
      next.lastIndex = end;
    }
  }
  return candidates;
}

// src/markdown/html/safe-url.ts
var UNSAFE_SCHEMES = setOf("javascript vbscript livescript data blob file filesystem jar view-source");
function removeUnsafeUrls(element, page) {
  if (page.options.html === "trusted") return;
  for (const [name, value] of Object.entries(element.attributes)) {
    const kind = urlKind(element.tag, name);
    if (!kind) continue;
    const urls = name === "srcset" ? parseSrcset(value).map(({ url }) => url) : [value.trim()];
    for (const url of urls) {
      const scheme = schemeOf(url);
      if (!scheme || !UNSAFE_SCHEMES.has(scheme) || page.options.linkSchemes.includes(scheme)) continue;
      if (kind === "image" && /^data:image\//i.test(url)) continue;
      Reflect.deleteProperty(element.attributes, name);
      const message = `A "${scheme}:" address is not safe to publish, so it was removed. Use a path or an https: URL.`;
      page.report(warning("html-unsafe-url", message, element.attributePlaces?.[name] ?? element.place));
    }
  }
}

// src/markdown/html/safe-attributes.ts
function reportRemoved(what, place, page) {
  const fix = 'Delete it, or set "markdown.html" to "trusted" in the config to keep it.';
  page.reportOnce(warning("html-removed", `${what} is not allowed, so it was removed from this page. ${fix}`, place));
}
function addAttributes(element, written, page) {
  const { attributes, tag } = element;
  const isTrusted = page.options.html === "trusted";
  for (const [name, value] of Object.entries(written)) {
    const place = element.attributePlaces?.[name] ?? element.place;
    if (name === "markdown") continue;
    if (!isTrusted && !isAllowedAttribute(tag, name))
      reportRemoved(`The "${name.slice(0, 40)}" attribute`, place, page);
    else if (name === "class" && attributes.class) attributes.class += ` ${value}`;
    else if (name !== "style" || isTrusted) attributes[name] = value;
    else {
      const { kept, removed } = filterStyle(value);
      if (kept) attributes.style = kept;
      for (const property of removed) reportRemoved(`This "${property.slice(0, 40)}" style`, place, page);
    }
  }
  if (attributes.target?.toLowerCase() === "_blank") {
    attributes.rel = [.../* @__PURE__ */ new Set([...attributes.rel?.match(/\S+/g) ?? [], "noopener", "noreferrer"])].join(" ");
  }
  removeUnsafeUrls(element, page);
}

export {
  urlKind,
  parseSrcset,
  ALLOWED_TAGS,
  REMOVED_WHOLE,
  REMOVED_TAGS,
  removeUnsafeUrls,
  reportRemoved,
  addAttributes
};
