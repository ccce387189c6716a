import { messageOf } from '../../core/thrown.js';
import { readShipped, type COPIED_FILES } from '../shipped-files.js';

/** Node's types leave it out. */
declare const WebAssembly: { Module: new (bytes: Uint8Array) => WebAssembly.Module };

export class MissingCodecError extends Error {}

/** Gives a function that starts a codec at its first call. Given no module, the packages would try to fetch one. */
export function onFirstUse<Codec>(
  file: keyof typeof COPIED_FILES,
  start: (module: WebAssembly.Module) => Codec | Promise<Codec>,
): () => Promise<Codec> {
  const load = async (): Promise<Codec> => {
    try {
      return await start(new WebAssembly.Module(readShipped(file)));
    } catch (thrown) {
      throw new MissingCodecError(messageOf(thrown));
    }
  };
  let loading: Promise<Codec> | undefined;
  return () => (loading ??= load());
}
