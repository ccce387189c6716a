import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import { openTunnel, proxyFor } from './proxy.js';
import type { Environment } from '../types.js';

const MOST_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 307, 308]);

export interface PlainRequest {
  method: string;
  headers: Record<string, string>;
  body?: string;
  signal: AbortSignal;
}

/**
 * As much of `fetch` as the API needs. Node's own goes on connecting for ten seconds after an abort, which keeps the
 * process alive; this one closes the socket. It follows a redirect only on the same server, since it carries a token.
 */
export async function plainFetch(address: string, request: PlainRequest, env: Environment): Promise<Response> {
  let url = new URL(address);
  for (let redirects = 0; ; redirects++) {
    const response = await send(url, request, env);
    const location = REDIRECTS.has(response.status) ? response.headers.get('location') : null;
    const next = location === null ? undefined : new URL(location, url);
    if (next?.origin !== url.origin || redirects === MOST_REDIRECTS) return response;
    url = next;
  }
}

async function send(url: URL, { body, ...options }: PlainRequest, env: Environment): Promise<Response> {
  const isSecure = url.protocol === 'https:';
  const proxy = proxyFor(url, env);
  const tunnel = proxy && (await openTunnel(proxy, url, options.signal));
  const route = tunnel ? { createConnection: () => tunnel, defaultPort: isSecure ? 443 : 80 } : { agent: false };
  const request = (isSecure ? https : http).request(url, { ...options, ...route }).end(body);
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  // An abort during the body is also raised on the response.
  request.on('error', () => undefined);
  const headers = Object.entries(response.headers).map(([name, value]): [string, string] => [name, String(value)]);
  return new Response((await text(response)) || null, { status: response.statusCode, headers });
}
