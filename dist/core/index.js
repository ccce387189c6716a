import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  CONTENT_SLUG_MAX_LENGTH,
  SLUG_SEGMENT_ISSUE_CODES,
  assertSafeSlugSegment,
  generateContentSlug,
  hasNonEmptySlug,
  isEmptySlugValue,
  isSafeSlugSegment,
  normalizeSlugCandidate,
  normalizeStoredSlug,
  resolveSlugCandidate,
  validateSlugSegment
} from "./chunk-K6KMTNB6.js";
import "./chunk-V4RWK56N.js";

// src/index.ts
async function build(options = {}) {
  return (await import("./build-JTXCJOMT.js")).build(options);
}
async function check(options = {}) {
  return (await import("./build-JTXCJOMT.js")).check(options);
}
async function loadSite(options = {}) {
  return (await import("./load-site-VZFAFYE3.js")).loadSite(options);
}

// src/bundle-entry.ts
async function runCli(args) {
  await (await import("./main-W4S7TQSD.js")).runCli(args);
}
async function runAction() {
  await (await import("./main-FNIZYBFY.js")).runAction();
}
async function runWorker() {
  (await import("./worker-3QQT3IEU.js")).runWorker();
}
export {
  CONTENT_SLUG_MAX_LENGTH,
  SLUG_SEGMENT_ISSUE_CODES,
  assertSafeSlugSegment,
  build,
  check,
  generateContentSlug,
  hasNonEmptySlug,
  isEmptySlugValue,
  isSafeSlugSegment,
  loadSite,
  normalizeSlugCandidate,
  normalizeStoredSlug,
  resolveSlugCandidate,
  runAction,
  runCli,
  runWorker,
  validateSlugSegment
};
