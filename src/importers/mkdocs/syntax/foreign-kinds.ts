/** Syntax that a plugin or an extension runs, by its name in `mkdocs.yml`. It counts only where that is turned on. */
export const FOREIGN_KINDS: Record<string, { kind: string; pattern: RegExp; advice: string }> = {
  codeinclude: {
    kind: '<!--codeinclude-->',
    pattern: /<!--codeinclude-->/,
    advice: 'Only its links are shown. Write :::include{src="FILE"} for each file.',
  },
  'markdown-exec': {
    kind: 'A code block with exec=',
    pattern: /^```.*\bexec=["']?(?:1|on|yes|true)/,
    advice: 'Its code is shown, and not its output. Run it in an earlier step, and include what it prints.',
  },
  'table-reader': {
    kind: 'A table that is read from a file',
    pattern: /\{\{ ?read_\w+\(/,
    advice: 'The call is shown as written. Write the table in the page.',
  },
  tags: {
    kind: 'A listing of tags',
    pattern: /<!-- material\/tags\b|^\[TAGS\]$/,
    advice: 'Nothing is listed there. Link to "/tags/", which lists them all.',
  },
  bibtex: {
    kind: 'A citation',
    pattern: /\[@\w|^\\(?:full_)?bibliography/,
    advice: 'It is shown as written. Write it as a footnote.',
  },
  ...Object.fromEntries(
    ['roamlinks', 'ezlinks', 'wikilinks'].map((name) => [
      name,
      {
        kind: 'A [[wiki link]]',
        pattern: /\[\[[^[\]\n]{1,200}\]\]/,
        advice: 'It is shown as written. Write it as [text](page.md).',
      },
    ]),
  ),
};

export const FOREIGN_NAMES = Object.keys(FOREIGN_KINDS);
