import type { Document, DocumentBody, DocumentSummary } from '../markdown/document.js';

/** A parsed page whose body is decoded on each request and never kept. */
export interface StoredDocument {
  summary: DocumentSummary;
  html(): Pick<DocumentBody, 'html' | 'leadHeadingLength'>;
  /** About the size of its HTML, which is not decoded for this. */
  htmlBytes(): number;
  sections(): DocumentBody['sections'];
  audit(): DocumentBody['audit'];
  markdown(): DocumentBody['markdown'];
}

const LINE_BREAK = 0x0a;

/** A Document as five lines of JSON, so that each reader decodes only its own. Workers and the cache carry this. */
export function encodeDocument({ summary, body }: Document): Uint8Array {
  const { sections, audit, markdown = null, ...html } = body;
  return new TextEncoder().encode(
    [summary, html, sections, audit, markdown].map((part) => `${JSON.stringify(part)}\n`).join(''),
  );
}

/** The bytes stay outside the JavaScript heap, which is what lets a large site fit in it. */
export function openDocument(encoded: Uint8Array): StoredDocument {
  const bytes = Buffer.from(encoded.buffer, encoded.byteOffset, encoded.byteLength);
  const lineBytes = (index: number): Buffer => {
    let start = 0;
    for (let skipped = 0; skipped < index; skipped++) start = bytes.indexOf(LINE_BREAK, start) + 1;
    return bytes.subarray(start, bytes.indexOf(LINE_BREAK, start));
  };
  const line = <Part>(index: number): Part => JSON.parse(lineBytes(index).toString()) as Part;
  return {
    summary: line<DocumentSummary>(0),
    html: () => line(1),
    htmlBytes: () => lineBytes(1).length,
    sections: () => line(2),
    audit: () => line(3),
    markdown: () => line<string | null>(4) ?? undefined,
  };
}
