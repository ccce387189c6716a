import { readFileSync } from 'node:fs';
import { packagePath } from '../repository/package-files.js';

export const SHIPPED_FOLDER = 'dist/images';

/** The files that the bundler copies there, each from its package. */
export const COPIED_FILES = {
  'jpeg.wasm': '@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm',
  'png.wasm': '@jsquash/png/codec/pkg/squoosh_png_bg.wasm',
  'resize.wasm': '@jsquash/resize/lib/resize/pkg/squoosh_resize_bg.wasm',
  'webp.wasm': '@jsquash/webp/codec/enc/webp_enc_simd.wasm',
  'resvg.wasm': '@resvg/resvg-wasm/index_bg.wasm',
  'inter.ttf': '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf',
};

/** `fingerprint` is a hash of all the others. */
type ShippedFile = keyof typeof COPIED_FILES | 'worker.js' | 'fingerprint';

export function shippedPath(name: ShippedFile): string {
  return packagePath(`${SHIPPED_FOLDER}/${name}`);
}

export function readShipped(name: ShippedFile): Buffer {
  return readFileSync(shippedPath(name));
}
