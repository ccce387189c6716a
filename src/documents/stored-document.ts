import type { Document, DocumentBody, DocumentSummary } from '../markdown/document.js';

/** A parsed page whose body is decoded on each request and never kept. */
export interface StoredDocument {
  summary: DocumentSummary;
  html(): Pick<DocumentBody, 'html' | 'leadHeadingLength'>;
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
  const line = <Part>(index: number): Part => {
    let start = 0;
    for (let skipped = 0; skipped < index; skipped++) start = bytes.indexOf(LINE_BREAK, start) + 1;
    return JSON.parse(bytes.toString('utf8', start, bytes.indexOf(LINE_BREAK, start))) as Part;
  };
  return {
    summary: line<DocumentSummary>(0),
    html: () => line(1),
    sections: () => line(2),
    audit: () => line(3),
    markdown: () => line<string | null>(4) ?? undefined,
  };
}
