export const KiB = 1024;
export const MiB = 1024 * KiB;

/** Every limit on input. `docs/reference/limits.md` has a row for each. */
export const LIMITS = {
  pageBytes: 32 * MiB,
  /** With its includes. These three keep a page within about 1 GB of memory. */
  pageLines: 1_000_000,
  pageElements: 1_500_000,
  /** Characters of HTML, of which highlighted code and formulas make many times their own length. */
  pageOutput: 56_000_000,
  /** Characters of TeX in one formula. A longer one is shown as its source. */
  formulaLength: 100_000,
  frontMatterBytes: 1 * MiB,
  /** A config, data or navigation file. */
  dataFileBytes: 16 * MiB,
  /** Of front matter, config and data files. */
  dataDepth: 64,
  /** Values that YAML aliases may add to one file. */
  aliasExpansion: 100_000,
  includeDepth: 16,
  /** All that one page includes, in bytes and in directives. */
  includeBytes: 32 * MiB,
  includeCount: 10_000,
  /** The memory of the sandbox, in which a generator's config or a template runs. */
  sandboxBytes: 256 * MiB,
  /** The processor time that one run of a template may take, and the characters that it may write. */
  templateMilliseconds: 2_000,
  templateOutput: 8_000_000,
  /** How deep templates may include or use one another. */
  templateDepth: 16,
  /** The uses of components on one page. Those that components make of one another count too. */
  componentUses: 50_000,
  /** The time that all those uses may take together. */
  componentMilliseconds: 20_000,
  /** How deep Markdown blocks and raw HTML elements may nest. */
  nesting: 100,
  /** Code past any of these three is shown plain. */
  highlightBytes: 512 * KiB,
  highlightLineLength: 5_000,
  highlightMilliseconds: 10_000,
  /** The steps of pattern matching on one line of code. Past them, the block is shown plain. */
  highlightLineSteps: 20_000_000,
  /** The time that the patterns of one content type may take on one page. */
  patternMilliseconds: 2_000,
  /** The size of the pages' HTML on one print page. Past it, the print page is split by section. */
  printBytes: 5 * MiB,
  /** A larger picture is not resized. One of this size takes about 1.5 GB of memory. */
  picturePixels: 40_000_000,
  /** The size of one file of an OpenAPI description. */
  openapiBytes: 64 * MiB,
  /** How deep schemas may extend one another through `allOf` and `$ref`. */
  openapiMergeDepth: 32,
  /** Levels and fields of named schemas that a body folds in. The rest link to their own pages. */
  openapiFoldDepth: 3,
  openapiFoldedFields: 100,
  /** Nested fields that a body has in place. Further objects get pages of their own. */
  openapiOwnFields: 600,
  /** The values of an `enum`, or the options of a named body, that a page lists in place. */
  openapiListed: 300,
  /** The characters of one example. */
  openapiExampleLength: 50_000,
  /** Another project's `objects.inv`, once it is unpacked. */
  inventoryBytes: 64 * MiB,
  pythonFileBytes: 8 * MiB,
  /** Imports, aliases and base classes through which one name is followed. */
  pythonImportDepth: 200,
  typescriptFileBytes: 8 * MiB,
  /** Imports, aliases and base types through which one name is followed. */
  typescriptImportDepth: 200,
  /** `changes.html` only lists the pages that do not fit. */
  changesBytes: 16 * MiB,
  /** `llms-full.txt` ends at the last whole page that fits. */
  llmsFullBytes: 24 * MiB,
} as const;

export function formatBytes(bytes: number): string {
  const [size, unit] = bytes >= MiB ? [MiB, 'MiB'] : bytes >= KiB ? [KiB, 'KiB'] : [1, 'bytes'];
  return `${Number((bytes / size).toFixed(1))} ${unit}`;
}
