import type { IncomingMessage, ServerResponse } from 'node:http';
import { lookup as mediaTypeOf } from 'mrmime';
import { formatPlace } from '../core/diagnostic.js';
import { escapeHtml } from '../core/escape.js';
import { extensionOf } from '../core/paths.js';
import type { Answer } from './lookup.js';
import { SCRIPT_PATH, type SiteStatus } from './protocol.js';

const MORE_MEDIA_TYPES = new Map([['ico', 'image/x-icon']]);

/** Every page gets the script that reloads it. */
export function sendAnswer(response: ServerResponse, answer: Answer, status: SiteStatus, query: string): void {
  if ('location' in answer) {
    response.writeHead(answer.status, { Location: answer.location + query }).end();
  } else if ('diagnostic' in answer) {
    const text = escapeHtml([formatPlace(answer.diagnostic), answer.diagnostic.message].join('\n'));
    const page = `<!doctype html><title>Error</title><h1>This could not be built</h1><pre style="white-space:pre-wrap">${text}</pre>`;
    send(response, answer.status, 'error.html', page + reloadScript(status));
  } else {
    const isPage = /^html?$/.test(extensionOf(answer.path));
    // A browser runs a script after `</html>` too, so the page's own bytes stay as they are.
    const content = isPage
      ? Buffer.concat([Buffer.from(answer.content), Buffer.from(reloadScript(status))])
      : answer.content;
    send(response, answer.status, answer.path, content);
  }
}

/** `path` decides the media type. */
export function send(response: ServerResponse, status: number, path: string, content: string | Uint8Array): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  const range = status === 200 ? rangeOf(response.req, bytes.length) : undefined;
  const body = range ? bytes.subarray(range.first, range.last + 1) : bytes;
  response.writeHead(range ? 206 : status, {
    'Content-Type': contentTypeOf(extensionOf(path)),
    'Content-Length': body.length,
    'Accept-Ranges': 'bytes',
    ...(range && { 'Content-Range': `bytes ${range.first}-${range.last}/${bytes.length}` }),
  });
  response.end(body);
}

function reloadScript({ revision, basePath }: SiteStatus): string {
  const query = new URLSearchParams({ revision, basePath }).toString();
  return `<script type="module" src="${SCRIPT_PATH}?${escapeHtml(query)}"></script>`;
}

function contentTypeOf(extension: string): string {
  const known: unknown = MORE_MEDIA_TYPES.get(extension) ?? mediaTypeOf(extension);
  const type = typeof known === 'string' ? known : 'application/octet-stream';
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

/** Browsers need this to seek in a video, and Safari to play one. Any other kind of range gets the whole file. */
function rangeOf(request: IncomingMessage, size: number): { first: number; last: number } | undefined {
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
  const [first, last] = [Number(from), Math.min(to ? Number(to) : size, size - 1)];
  return first <= last ? { first, last } : undefined;
}
