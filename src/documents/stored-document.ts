import type { Document, DocumentBody, DocumentSummary } from '../markdown/document.js';
import type { Shelved } from './shelf.js';

/** An encoded Document is these lines of JSON, so that each reader decodes only its own. */
const LINE = { summary: 0, html: 1, sections: 2, audit: 3, markdown: 4, firstOwnFile: 5 };
const LINE_BREAK = 0x0a;

/** What workers and the cache carry. */
export function encodeDocument({ summary, body }: Document): Uint8Array {
  const { sections, audit, markdown = null, ownFiles, ...html } = body;
  const lines = [summary, html, sections, audit, markdown, ...ownFiles].map((part) => JSON.stringify(part));
  // Not from Node's shared pool, since a worker hands the memory over.
  const bytes = Buffer.allocUnsafeSlow(lines.reduce((sum, line) => sum + Buffer.byteLength(line) + 1, 0));
  let at = 0;
  for (const line of lines) {
    at += bytes.write(line, at);
    bytes[at++] = LINE_BREAK;
  }
  return bytes;
}

/** A parsed page. Its body stays encoded outside the JavaScript heap, and is decoded on each request. */
export class StoredDocument {
  readonly summary: DocumentSummary;
  readonly encoded: Shelved;
  private readonly lineEnds: number[] = [];

  constructor(encoded: Shelved) {
    this.encoded = encoded;
    const bytes = encoded.lend();
    for (let at = bytes.indexOf(LINE_BREAK); at !== -1; at = bytes.indexOf(LINE_BREAK, at + 1)) this.lineEnds.push(at);
    this.summary = JSON.parse(bytes.toString('utf8', 0, this.endOf(LINE.summary))) as DocumentSummary;
  }

  html(): Pick<DocumentBody, 'html' | 'leadHeadingLength'> {
    return this.decode(LINE.html);
  }

  /** About the size of its HTML, which is not decoded for this. */
  htmlBytes(): number {
    return this.endOf(LINE.html) - this.endOf(LINE.summary);
  }

  sections(): DocumentBody['sections'] {
    return this.decode(LINE.sections);
  }

  /** `sections` as JSON, for another thread. */
  encodedSections(): Buffer {
    return this.encoded.read(this.startOf(LINE.sections), this.endOf(LINE.sections));
  }

  audit(): DocumentBody['audit'] {
    return this.decode(LINE.audit);
  }

  markdown(): DocumentBody['markdown'] {
    return this.decode<string | null>(LINE.markdown) ?? undefined;
  }

  /** One of the files that `summary.ownFiles` names. */
  ownFile(index: number): Buffer {
    return Buffer.from(this.decode<string>(LINE.firstOwnFile + index), 'base64');
  }

  private decode<Part>(line: number): Part {
    return JSON.parse(this.encoded.text(this.startOf(line), this.endOf(line))) as Part;
  }

  private startOf(line: number): number {
    return this.endOf(line - 1) + 1;
  }

  private endOf(line: number): number {
    return this.lineEnds[line] ?? 0;
  }
}
