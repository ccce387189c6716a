import { initWasm, Resvg } from '@resvg/resvg-wasm';
import type { ImageSize } from '../../site/site.js';
import type { Pixels } from './pixels.js';
import { onFirstUse } from './wasm.js';

type Rendered = ReturnType<InstanceType<typeof Resvg>['render']>;

const start = onFirstUse('resvg.wasm', initWasm);

/** The colours are premultiplied by their opacity. */
export function svgToPixels(content: string, size: ImageSize, fonts: Uint8Array[] = []): Promise<Pixels> {
  return render(content, size, fonts, ({ pixels }) => ({ ...size, data: pixels }));
}

export function svgToPng(content: string, size: ImageSize): Promise<Uint8Array> {
  return render(content, size, [], (image) => image.asPng());
}

export function dataUrl(mediaType: string, file: Uint8Array): string {
  return `data:${mediaType};base64,${Buffer.from(file).toString('base64')}`;
}

async function render<Result>(
  content: string,
  { width, height }: ImageSize,
  fontBuffers: Uint8Array[],
  read: (image: Rendered) => Result,
): Promise<Result> {
  await start();
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${content}</svg>`;
  const drawing = new Resvg(svg, { font: { fontBuffers } });
  const image = drawing.render();
  const result = read(image);
  image.free();
  drawing.free();
  return result;
}
