import { initWasm, Resvg, type ResvgRenderOptions } from '@resvg/resvg-wasm';
import type { ImageSize } from '../../site/site.js';
import type { Pixels } from './pixels.js';
import { onFirstUse } from './wasm.js';

type Rendered = ReturnType<InstanceType<typeof Resvg>['render']>;

const start = onFirstUse('resvg.wasm', initWasm);

/** The colours are premultiplied by their opacity. */
export function svgToPixels(content: string, size: ImageSize, fonts: Uint8Array[] = []): Promise<Pixels> {
  return render(wrapped(content, size), { font: { fontBuffers: fonts } }, ({ pixels }) => ({ ...size, data: pixels }));
}

export function svgToPng(content: string, size: ImageSize): Promise<Uint8Array> {
  return render(wrapped(content, size), {}, (image) => image.asPng());
}

/** A user's file, as large as fits in `room`. Inside another drawing it would lose its text and pictures. */
export async function svgFileToPng(file: Uint8Array, room: ImageSize, fonts: Uint8Array[]): Promise<Uint8Array> {
  await start();
  const measured = new Resvg(file);
  const value = Math.min(room.width / measured.width, room.height / measured.height);
  measured.free();
  return render(file, { font: { fontBuffers: fonts }, fitTo: { mode: 'zoom', value } }, (image) => image.asPng());
}

export function dataUrl(mediaType: string, file: Uint8Array): string {
  return `data:${mediaType};base64,${Buffer.from(file).toString('base64')}`;
}

function wrapped(content: string, { width, height }: ImageSize): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${content}</svg>`;
}

async function render<Result>(
  svg: string | Uint8Array,
  options: ResvgRenderOptions,
  read: (image: Rendered) => Result,
): Promise<Result> {
  await start();
  const drawing = new Resvg(svg, options);
  const image = drawing.render();
  const result = read(image);
  image.free();
  drawing.free();
  return result;
}
