import { hashOf } from '../core/hash.js';
import type { JsonObject } from '../core/json.js';
import { joinedText } from './read-notebook.js';

/** The best type comes first. */
const PICTURE_TYPES = new Map([
  ['image/svg+xml', 'svg'],
  ['image/gif', 'gif'],
  ['image/png', 'png'],
  ['image/jpeg', 'jpg'],
  ['image/webp', 'webp'],
]);
const MEDIA_TYPES = new Map([
  ...PICTURE_TYPES,
  ['video/mp4', 'mp4'],
  ['video/x-m4v', 'mp4'],
  ['video/webm', 'webm'],
  ['audio/mpeg', 'mp3'],
  ['audio/ogg', 'ogg'],
  ['audio/wav', 'wav'],
  ['audio/x-wav', 'wav'],
]);
const HASH_LENGTH = 12;

/** The pictures, films and sounds that a notebook holds as text, gathered as files in a folder beside its page. */
export class Pictures {
  /** By their path from the page's folder. */
  readonly files: Record<string, Uint8Array> = {};
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** Keeps the picture among an output's or an attachment's forms, if there is one. */
  add(forms: JsonObject): { url: string; type: string } | undefined {
    for (const [type, extension] of PICTURE_TYPES) {
      const written = joinedText(forms[type]);
      if (written.trim() !== '') return { url: this.keep(written, extension), type };
    }
    return undefined;
  }

  /** Keeps what a `data:` URL holds. Any other URL is returned as it is. */
  addUrl(url: string): string {
    const [start = '', type = ''] = /^data:([\w/+-]+);base64,/.exec(url) ?? [];
    const extension = MEDIA_TYPES.get(type);
    return extension ? this.keep(url.slice(start.length), extension) : url;
  }

  /** Returns the file's URL. */
  private keep(written: string, extension: string): string {
    // An output holds an SVG as it is, and an attachment holds it in Base64.
    const bytes = Buffer.from(written, written.includes('<') ? 'utf8' : 'base64');
    const name = `${hashOf(bytes).slice(0, HASH_LENGTH)}.${extension}`;
    this.files[`${this.folder}/${name}`] = bytes;
    return `${encodeURIComponent(this.folder).replaceAll('(', '%28').replaceAll(')', '%29')}/${name}`;
  }
}
