import { quote } from '../../core/data/quote.js';

/** `fault` goes on from the name of the setting. */
export type WebUrl = { url: string } | { fault: string };

export function isHttpUrl(text: string): boolean {
  return /^https?:\/\/[^\s/\\]/i.test(text) && URL.canParse(text);
}

/** An http(s) URL that others are built on, with no trailing slash. A fault never repeats what may be a secret. */
export function readBaseUrl(written: string, example: string): WebUrl {
  const text = written.trim();
  const shown = quote(text.replace(/^([a-z]+:\/\/)?.*@/is, '$1***@').replace(/([?#]).+/s, '$1…'));
  if (!isHttpUrl(text) || /[\t\n\r]/.test(text)) {
    return { fault: `is ${shown}, which is not an http(s) URL. Write it like ${example}.` };
  }
  const url = new URL(text);
  if (url.username || url.password) return { fault: `is ${shown}, which holds a user name or password. Remove them.` };
  if (/[?#]/.test(text)) return { fault: `is ${shown}, which has a query or a fragment. Remove it.` };
  return { url: url.origin + url.pathname.replace(/\/+/g, '/').replace(/\/$/, '') };
}
