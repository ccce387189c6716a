import { KiB } from '../../core/limits.js';
import type { Hole } from '../../markdown/document.js';
import type { ImageSize } from '../../site/site.js';

/** The bundled theme's column of text, and what a phone leaves on both sides of it, in CSS pixels. */
const COLUMN = 736;
const GUTTERS = 32;
/**
 * For a thumbnail, the column, a phone at three pixels to one, and the column at two. The column's are exact, so that
 * a browser does not blur them by scaling them again.
 */
const STEPS = [480, COLUMN, 1200, 2 * COLUMN];
const WIDEST = Math.max(...STEPS);
/** A step this near to a picture's own width would blur it and save little. */
const NEAR = 0.85;
const HEAVY_BYTES = 32 * KiB;
const WEBP_TALLEST = 16_383;

export interface Variant {
  width: number;
  bytes: number;
}

/** Whether a picture is wider than a page shows it, or is heavy. */
export function isLarge({ width }: ImageSize, bytes: number): boolean {
  return width > COLUMN || bytes > HEAVY_BYTES;
}

/** The widest copy that any screen needs. */
export function fullWidthOf({ width }: ImageSize): number {
  return width * NEAR <= WIDEST ? width : WIDEST;
}

/** Narrowest first, and none wider than the picture. */
export function widthsFor(size: ImageSize): number[] {
  const full = fullWidthOf(size);
  const widths = [...STEPS.filter((step) => step < full * NEAR), full];
  return widths.filter((width) => heightAt(size, width) <= WEBP_TALLEST);
}

export function heightAt(size: ImageSize, width: number): number {
  return Math.max(1, Math.round((size.height * width) / size.width));
}

/** The widths of the variants that weigh less than the original, and than every wider one. */
export function worthwhileWidths(variants: Variant[], originalBytes: number): number[] {
  const isLightest = (variant: Variant): boolean =>
    variant.bytes < originalBytes &&
    variants.every(({ width, bytes }) => width <= variant.width || bytes > variant.bytes);
  return variants.filter(isLightest).map(({ width }) => width);
}

/** The `sizes` attribute: how wide the picture is on the page. */
export function sizesOf(size: ImageSize, shown: Hole['shown']): string {
  const asked = shown?.width ?? (shown?.height ? (shown.height * size.width) / size.height : size.width);
  const width = Math.ceil(Math.min(asked, COLUMN));
  return `(max-width: ${width + GUTTERS}px) calc(100vw - ${GUTTERS}px), ${width}px`;
}
