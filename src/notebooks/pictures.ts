import { hashOf } from '../core/hash.js';
import type { JsonObject } from '../core/json.js';
import { joinedText } from './read-notebook.js';

/** The best type comes first. */
const EXTENSIONS = new Map([
  ['image/svg+xml', 'svg'],
  ['image/gif', 'gif'],
  ['image/png', 'png'],
  ['image/jpeg', 'jpg'],
  ['image/webp', 'webp'],
]);
const HASH_LENGTH = 12;

/** The pictures that a notebook holds as text, gathered as files in a folder beside its page. */
export class Pictures {
  /** By their path from the page's folder. */
  readonly files: Record<string, Uint8Array> = {};
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** Keeps the picture among an output's or an attachment's forms, if there is one. */
  add(forms: JsonObject): { url: string; type: string } | undefined {
    for (const [type, extension] of EXTENSIONS) {
      const written = joinedText(forms[type]);
      if (written.trim() === '') continue;
      // An output holds an SVG as it is, and an attachment holds it in Base64.
      const bytes = Buffer.from(written, written.includes('<') ? 'utf8' : 'base64');
      const name = `${hashOf(bytes).slice(0, HASH_LENGTH)}.${extension}`;
      this.files[`${this.folder}/${name}`] = bytes;
      const folder = encodeURIComponent(this.folder).replaceAll('(', '%28').replaceAll(')', '%29');
      return { url: `${folder}/${name}`, type };
    }
    return undefined;
  }

  /** Keeps the picture of a `data:` URL. Any other URL is returned as it is. */
  addUrl(url: string): string {
    const [start, type = ''] = /^data:([\w/+]+);base64,/.exec(url) ?? [];
    return (start && this.add({ [type]: url.slice(start.length) })?.url) ?? url;
  }
}
