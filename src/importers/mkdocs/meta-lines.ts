/** MkDocs takes any `Word: text` that opens a page for its metadata. We do only where it cannot be a sentence. */
const OPENING = /^(?:title|description|summary|authors?|date|template|tags|hero|source|path|status|password):[ \t]/i;
const ENTRY = /^ {0,3}([\w-]+):[ \t]*(.*)|^ {4,}(\S.*)/;

/** Reads the metadata that a page has in place of front matter: `Key: value` lines, with no rules around them. */
export function readMetaLines(text: string): { values: Record<string, string>; lineCount: number } {
  const values = new Map<string, string>();
  let lineCount = 0;
  let key = '';
  for (const line of OPENING.test(text) ? text.split(/\r?\n/) : []) {
    const [entry, name, value, more] = ENTRY.exec(line) ?? [];
    if (!entry) break;
    key = name?.toLowerCase() ?? key;
    values.set(key, `${values.get(key) ?? ''} ${value ?? more}`.trim());
    lineCount++;
  }
  return { values: Object.fromEntries(values), lineCount };
}
