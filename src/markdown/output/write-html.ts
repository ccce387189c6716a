import { escapeHtml } from '../../core/escape.js';
import { isNotebook } from '../../core/paths.js';
import { isExternalUrl } from '../../core/urls.js';
import type { DocumentBody, Heading, Hole, SourceLine, SymbolLink } from '../document.js';
import { headingLevel, isBlank, type Element, type Node } from '../tree/nodes.js';
import { BLOCK_TAGS, setOf, VOID_TAGS } from '../tree/tags.js';
import { parseSrcset, urlKind, type UrlKind } from '../urls.js';
import { TextBuffer } from './text-buffer.js';

const BOOLEAN_ATTRIBUTES = setOf(`
  allowfullscreen async autoplay checked controls default defer disabled hidden loop muted open playsinline reversed`);

/** The tree as HTML, cut at its holes. Holes come from the tree's shape, so no text can pass for one. */
export function writeHtml(
  root: Element,
  headings: Heading[],
  resizesImages = false,
): Pick<DocumentBody, 'html' | 'leadHeadingLength'> & { holes: Hole[] } {
  const writer = new HtmlWriter(resizesImages);
  const start = Math.max(
    0,
    root.children.findIndex((node) => !isBlank(node)),
  );
  const first = root.children[start];
  if (first) writer.write(first);
  const opensWithHeading = first?.type === 'element' && headingLevel(first) > 0;
  const hasH1 = headings.some(({ level }) => level === 1);
  const lead = opensWithHeading && !hasH1 && writer.holes.length === 0 && { leadHeadingLength: writer.measure() };
  for (const node of root.children.slice(start + 1)) writer.write(node);
  return { html: [...writer.pieces, writer.piece.take()], holes: writer.holes, ...lead };
}

class HtmlWriter {
  readonly pieces: string[] = [];
  readonly holes: Hole[] = [];
  readonly piece = new TextBuffer();
  private openPictures = 0;

  constructor(private readonly resizesImages: boolean) {}

  write(node: Node): void {
    if (node.type === 'text') this.piece.add(escapeHtml(node.text));
    else if (node.type === 'markup') this.piece.add(node.html);
    else if (node.type === 'label') this.hole('label', node.key, node.place);
    else if (node.isChildList) this.hole('children', '', node.place);
    else if (node.sourceLines) this.hole('source', node.sourceLines, node.place);
    else if (node.symbolLink) this.writeSymbolLink(node, node.symbolLink);
    else this.writeElement(node);
  }

  /** The length of the HTML since the last hole. */
  measure(): number {
    const html = this.piece.take();
    this.piece.add(html);
    return html.length;
  }

  private writeElement(element: Element): void {
    const { tag } = element;
    this.piece.add(`<${tag}`);
    this.writeAttributes(element);
    this.piece.add('>');
    if (VOID_TAGS.has(tag)) return;
    if (tag === 'picture') this.openPictures++;
    for (const child of element.children) this.write(child);
    if (tag === 'picture') this.openPictures--;
    const endsLine = element.origin !== 'raw' && (BLOCK_TAGS.has(tag) || tag === 'tr');
    this.piece.add(endsLine ? `</${tag}>\n` : `</${tag}>`);
  }

  private writeSymbolLink(link: Element, { name, ...details }: SymbolLink): void {
    this.hole('symbol', name, link.place, details);
    this.writeAttributes(link);
    this.piece.add('>');
    for (const child of link.children) this.write(child);
    this.hole('symbol-end', '', link.place);
  }

  private writeAttributes(element: Element): void {
    const { tag, attributes, place, label } = element;
    const placeOf = (name: string): SourceLine => element.attributePlaces?.[name] ?? place;
    for (const name in attributes) {
      const value = attributes[name] ?? '';
      this.piece.add(` ${name}`);
      if (value === '' && BOOLEAN_ATTRIBUTES.has(name)) continue;
      // A link to a notebook leads to its page, unless it asks for the file.
      const isDownload = name === 'href' && 'download' in attributes && isNotebook(value);
      const kind = element.origin === 'added' ? undefined : isDownload ? 'media' : urlKind(tag, name);
      this.piece.add('="');
      if (!kind) this.piece.add(escapeHtml(value));
      else if (name === 'srcset') this.writeSrcset(value, placeOf(name));
      else this.writeUrl(kind, value.trim(), placeOf(name));
      this.piece.add('"');
    }
    if (label) {
      this.piece.add(' aria-label="');
      this.hole('label', label, place);
      this.piece.add('"');
    }
    if (tag === 'img') this.writeImageHoles(element, placeOf('src'));
  }

  private writeImageHoles({ attributes }: Element, place: SourceLine): void {
    const { src, width, height, srcset, sizes } = attributes;
    if (!src || isExternalUrl(src)) return;
    if (!width && !height) this.hole('image-size', src.trim(), place);
    if (!this.resizesImages || this.openPictures > 0 || (srcset ?? sizes) !== undefined) return;
    this.hole('srcset', src.trim(), place, { shown: { width: pixelsOf(width), height: pixelsOf(height) } });
  }

  private writeSrcset(srcset: string, place: SourceLine): void {
    parseSrcset(srcset).forEach(({ url, descriptor }, index) => {
      if (index > 0) this.piece.add(', ');
      this.writeUrl('image', url, place);
      if (descriptor) this.piece.add(` ${escapeHtml(descriptor)}`);
    });
  }

  private writeUrl(kind: UrlKind, url: string, place: SourceLine): void {
    if (!/^(?:https?:\/\/|mailto:|data:image\/)/i.test(url)) this.hole(kind, url, place);
    else this.piece.add(escapeHtml(url.replace(/[ "<>\\`]/g, encodeURIComponent)));
  }

  private hole(kind: Hole['kind'], raw: string, { file, line }: SourceLine, details?: Partial<Hole>): void {
    this.pieces.push(this.piece.take());
    this.holes.push({ kind, raw, file, line, ...details });
  }
}

/** Undefined for a share of the page, such as `50%`. */
function pixelsOf(length = ''): number | undefined {
  return /^\s*\d+(?:\.\d+)?(?:px)?\s*$/.test(length) ? parseFloat(length) || undefined : undefined;
}
