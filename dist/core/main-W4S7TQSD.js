import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  UsageError,
  printDiagnostics,
  printFailure
} from "./chunk-HS6Y6BQU.js";
import {
  SETTINGS
} from "./chunk-RMTLVHTM.js";
import {
  VERSION
} from "./chunk-EAW4CSPE.js";
import {
  didYouMean,
  nearest
} from "./chunk-PIHN5QRV.js";
import {
  messageOf,
  systemCodeOf
} from "./chunk-XDSBTOFS.js";
import {
  DiagnosticError
} from "./chunk-RT4AM5FN.js";
import "./chunk-V4RWK56N.js";

// src/cli/arguments.ts
var COMMANDS = ["build", "check", "dev", "init", "new"];
var FLAGS = [
  ...SETTINGS,
  { name: "workers", kind: "text" },
  { name: "cache", kind: "switch" },
  { name: "format", kind: "text", commands: ["build", "check"] },
  { name: "port", kind: "text", commands: ["dev"] },
  { name: "title", kind: "text", commands: ["init", "new"] },
  { name: "help", kind: "switch" },
  { name: "version", kind: "switch" }
];
var SHORT_FLAGS = /* @__PURE__ */ new Map([
  ["-h", "--help"],
  ["-v", "--version"]
]);
function parseArguments(args) {
  const flags = /* @__PURE__ */ new Map();
  const words = [];
  const rest = [...args];
  for (let word = rest.shift(); word !== void 0; word = rest.shift()) {
    if (word === "--") continue;
    if (word.startsWith("-")) flags.set(...readFlag(SHORT_FLAGS.get(word) ?? word, rest));
    else words.push(word);
  }
  if (words[0] === "help" || flags.has("help")) return { command: "build", operands: [], flags: flags.set("help", "") };
  const command = readCommand(words.shift());
  if (command !== "new" && words.length > 0) throw unexpectedWord(words[0] ?? "");
  const foreign = FLAGS.find(({ name, commands }) => flags.has(name) && commands?.includes(command) === false);
  if (foreign) throw new UsageError(`--${foreign.name} is for ${foreign.commands?.join(" and ")}, not for ${command}.`);
  return { command, operands: words, flags };
}
function readFlag(word, rest) {
  const [, written = "", attached] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  const negated = FLAGS.find(({ name, kind }) => kind === "switch" && written === `--no-${name}`);
  if (negated && attached !== void 0) throw new UsageError(`${written} takes no value.`);
  if (negated) return [negated.name, "false"];
  const flag = FLAGS.find(({ name }) => written === `--${name}`);
  if (!flag) throw new UsageError(`There is no flag ${written}.${didYouMean(nearestFlag(written))}`);
  if (attached !== void 0) return [flag.name, attached];
  if (flag.kind === "switch")
    return [flag.name, /^(?:true|false)$/.test(rest[0] ?? "") ? rest.shift() ?? "" : "true"];
  const value = rest.shift();
  if (value === void 0 || value.startsWith("--")) throw new UsageError(`${written} needs a value.`);
  return [flag.name, value];
}
function nearestFlag(written) {
  const known = [...FLAGS.map(({ name }) => `--${name}`), "--no-copy-markdown-source", "--no-cache"];
  const whole = written.replace(/^-+/, "--");
  return known.find((name) => whole.length > 4 && name.startsWith(whole)) ?? nearest(whole, known);
}
function readCommand(word = "build") {
  const command = COMMANDS.find((name) => name === word);
  if (command) return command;
  const meant = /^(?:serve|preview|watch)$/.test(word) ? "dev" : nearest(word, COMMANDS);
  const fix = didYouMean(meant) || ` The commands are ${COMMANDS.join(", ")}; name a folder with --source.`;
  throw new UsageError(`There is no command "${word}".${fix}`);
}
function unexpectedWord(word) {
  return new UsageError(`"${word}" belongs to no flag. To name the folder of Markdown, write --source ${word}.`);
}

// src/cli/help.ts
var HELP = `Turn a folder of Markdown into a static site.

Usage
  zeropress-build-pages --source DIR --destination DIR [flags]
  zeropress-build-pages COMMAND [flags]

Commands (the source defaults to docs)
  dev                        Serve the site, with drafts, and reload it as you edit
  check                      Check links and run the audit, without writing a site
  init                       Add a first page, a config and the GitHub Pages workflow
  new [KIND] NAME            Add a page; KIND is page, post or one of your content types

Flags
  --source DIR               The folder of Markdown
  --destination DIR          The folder that the site replaces
  --public-dir DIR           Files to copy as they are (default: the source)
  --config FILE              Default: SOURCE/.zeropress/config.json
  --site-url URL             Where the site is served, base path included
  --theme NAME               docs (default), docs1, docs2 or plain
  --theme-path DIR           A theme of your own
  --infer-titles             Name an untitled page from its first heading or its file
  --skip-untitled-markdown   Leave untitled pages out instead of failing
  --skip-link-check          Do not report broken links
  --no-copy-markdown-source  Do not publish each page's Markdown
  --drafts                   Publish drafts and future posts
  --audit                    Run the audit's rules in a build
  --strict                   Fail on warnings
  --format text|json         With json, print the report and nothing else
  --workers COUNT            Worker threads (default: as many as pay off)
  --no-cache                 Neither read nor write .zeropress/cache
  --port NUMBER              For dev (default: 4000, or the next free one)
  --title TEXT               For init and new
  -h, --help                 Show this text
  -v, --version              Show the version

Environment, for a flag that is absent or empty
  ZEROPRESS_PUBLIC_DIR (--source), ZEROPRESS_OUT_DIR (--destination),
  ZEROPRESS_THEME_DIR (--theme-path), ZEROPRESS_BUILD_PAGES_CONFIG (--config),
  ZEROPRESS_SITE_URL (--site-url), ZEROPRESS_SKIP_UNTITLED_MARKDOWN

Examples
  zeropress-build-pages init
  zeropress-build-pages dev
  zeropress-build-pages new post "Version 2 is out"
  zeropress-build-pages check --strict
  zeropress-build-pages --source docs --destination _site --site-url https://owner.github.io/repo

Manual: https://zeropress-app.github.io/zeropress-build-pages/
`;

// src/cli/main.ts
var COMMANDS2 = {
  build: async (args) => (await import("./build-AACEODUN.js")).runBuild(args),
  check: async (args) => (await import("./build-AACEODUN.js")).runCheck(args),
  dev: async (args) => (await import("./dev-RZGMDIKL.js")).runDev(args),
  init: async (args) => (await import("./scaffold-NB3LKRY7.js")).runInit(args),
  new: async (args) => (await import("./scaffold-NB3LKRY7.js")).runNew(args)
};
async function runCli(args) {
  for (const stream of [process.stdout, process.stderr]) stream.off("error", onOutputError).on("error", onOutputError);
  try {
    process.exitCode = await run(parseArguments(args)) ? 0 : 1;
  } catch (thrown) {
    if (thrown instanceof DiagnosticError) printDiagnostics([thrown.diagnostic]);
    else printFailure(messageOf(thrown) + (thrown instanceof UsageError ? "\nRun with --help to see the usage." : ""));
    process.exitCode = 1;
  }
}
async function run(args) {
  if (args.flags.has("help")) process.stdout.write(HELP);
  else if (args.flags.has("version")) process.stdout.write(`${VERSION}
`);
  else return COMMANDS2[args.command](args);
  return true;
}
function onOutputError(thrown) {
  if (systemCodeOf(thrown) !== "EPIPE") process.exitCode = 1;
}
export {
  runCli
};
