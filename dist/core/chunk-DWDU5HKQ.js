import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/core/limits.ts
var KiB = 1024;
var MiB = 1024 * KiB;
var LIMITS = {
  pageBytes: 32 * MiB,
  /** With its includes. These two keep a page within about 1 GB of memory. */
  pageLines: 1e6,
  pageElements: 15e5,
  frontMatterBytes: 1 * MiB,
  /** A config, data or navigation file. */
  dataFileBytes: 16 * MiB,
  /** Of front matter, config and data files. */
  dataDepth: 64,
  /** Values that YAML aliases may add to one file. */
  aliasExpansion: 1e5,
  includeDepth: 16,
  /** All that one page includes, in bytes and in directives. */
  includeBytes: 32 * MiB,
  includeCount: 1e4,
  /** Of Markdown blocks and of raw HTML elements. */
  nesting: 100,
  /** Code past any of these three is shown plain. */
  highlightBytes: 512 * KiB,
  highlightLineLength: 5e3,
  highlightMilliseconds: 1e4,
  /** Of pattern matching on one line of code. Past it, the block is shown plain. */
  highlightLineSteps: 2e7,
  /** For the patterns of one content type on one page. */
  patternMilliseconds: 2e3,
  /** `llms-full.txt` ends at the last whole page that fits. */
  llmsFullBytes: 32 * MiB
};
function formatBytes(bytes) {
  const [size, unit] = bytes >= MiB ? [MiB, "MiB"] : bytes >= KiB ? [KiB, "KiB"] : [1, "bytes"];
  return `${Number((bytes / size).toFixed(1))} ${unit}`;
}

export {
  KiB,
  MiB,
  LIMITS,
  formatBytes
};
