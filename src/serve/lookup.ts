import type { PreviewState } from './preview.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { decodeLeniently, encodePath } from '../core/urls.js';

export type Answer =
  | { status: 200 | 404; path: string; content: string | Uint8Array }
  | { status: 301 | 302; location: string }
  | { status: 500; diagnostic: Diagnostic };

const PLAIN_NOT_FOUND = '<!doctype html><meta charset="utf-8"><title>Not found</title><h1>Not found</h1>';

/** What GitHub Pages would answer. Only the site's own files can be reached: no path goes to the disk. */
export async function lookUp(site: Pick<PreviewState, 'basePath' | 'file'>, urlPath: string): Promise<Answer> {
  const open = async (path: string, status: 200 | 404): Promise<Answer | undefined> => {
    const found = await site.file(path);
    return found && ('diagnostic' in found ? { status: 500, ...found } : { status, path, content: found.content });
  };
  const notFound = async (): Promise<Answer> =>
    (await open('404.html', 404)) ?? { status: 404, path: '404.html', content: PLAIN_NOT_FOUND };

  const [wanted, base] = [decodeLeniently(urlPath), decodeLeniently(site.basePath)];
  if (base !== '' && (wanted === '/' || wanted === base)) {
    return { status: wanted === base ? 301 : 302, location: `${site.basePath}/` };
  }
  if (!wanted.startsWith(`${base}/`)) return notFound();
  const path = wanted.slice(base.length + 1);
  if (path === '' || path.endsWith('/')) return (await open(`${path}index.html`, 200)) ?? notFound();
  const file = (await open(path, 200)) ?? (await open(`${path}.html`, 200));
  if (file) return file;
  return (await site.file(`${path}/index.html`))
    ? { status: 301, location: `${site.basePath}/${encodePath(path)}/` }
    : notFound();
}
