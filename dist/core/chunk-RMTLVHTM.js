import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/config/settings.ts
var SETTINGS = [
  { name: "source", kind: "text", option: "source", variable: "ZEROPRESS_PUBLIC_DIR" },
  { name: "destination", kind: "text", option: "destination", variable: "ZEROPRESS_OUT_DIR" },
  { name: "public-dir", kind: "text", option: "publicDir" },
  { name: "theme", kind: "text", option: "theme" },
  { name: "theme-path", kind: "text", option: "themePath", variable: "ZEROPRESS_THEME_DIR" },
  { name: "config", kind: "text", option: "config", variable: "ZEROPRESS_BUILD_PAGES_CONFIG" },
  { name: "site-url", kind: "text", option: "siteUrl", variable: "ZEROPRESS_SITE_URL" },
  {
    name: "skip-untitled-markdown",
    kind: "switch",
    option: "skipUntitledMarkdown",
    variable: "ZEROPRESS_SKIP_UNTITLED_MARKDOWN"
  },
  { name: "skip-link-check", kind: "switch", option: "skipLinkCheck" },
  { name: "copy-markdown-source", kind: "switch", option: "copyMarkdownSource" },
  { name: "infer-titles", kind: "switch", option: "inferTitles" },
  { name: "strict", kind: "switch", option: "strict" },
  { name: "drafts", kind: "switch", option: "drafts" },
  { name: "audit", kind: "switch", option: "audit" }
];
function readSettings(given, env, complain) {
  const options = {};
  for (const setting of SETTINGS) {
    const own = given(setting.name)?.trim();
    const [origin, value] = own ? [setting.name, own] : [setting.variable, env[setting.variable ?? ""]?.trim()];
    if (!value) continue;
    if (setting.kind === "text") options[setting.option] = value;
    else if (/^(?:true|yes|on|1)$/i.test(value)) options[setting.option] = true;
    else if (/^(?:false|no|off|0)$/i.test(value)) options[setting.option] = false;
    else complain(`"${origin}" is "${value}". Set it to true or false.`);
  }
  return options;
}

// src/report/log-text.ts
var UNPRINTABLE = /(?![\n\t])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
function spellOut(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function safeText(text) {
  return text.replace(UNPRINTABLE, spellOut).replace(/##(vso)?\[/gi, "##$1\\[").replace(/^([^\S\n]*)::/gm, "$1\\::");
}
function safeLine(text) {
  return safeText(text.replaceAll("\n", "\\n"));
}
function safeJson(value) {
  return JSON.stringify(value, null, 2).replace(UNPRINTABLE, spellOut).replace(/#(?=#(?:vso)?\[)/gi, spellOut);
}

export {
  SETTINGS,
  readSettings,
  safeText,
  safeLine,
  safeJson
};
