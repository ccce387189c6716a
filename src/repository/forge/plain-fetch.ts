import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP, type Socket } from 'node:net';
import { text } from 'node:stream/consumers';
import tls from 'node:tls';
import { decodeLeniently } from '../../core/urls.js';
import type { Environment } from '../types.js';

const MOST_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 307, 308]);

export interface PlainRequest {
  method: string;
  headers: Record<string, string>;
  body?: string;
  signal: AbortSignal;
}

const LOOPBACK = /^(?:localhost|127\.[\d.]+|\[::1\])$/;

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

/** The proxy that a runner's variables name for `target`, read as the runner itself reads them. */
export function proxyFor(target: URL, env: Environment): URL | undefined {
  const written = target.protocol === 'https:' ? env.https_proxy || env.HTTPS_PROXY : env.http_proxy || env.HTTP_PROXY;
  if (!written || LOOPBACK.test(target.hostname) || isExempt(target, env.no_proxy || env.NO_PROXY || '')) {
    return undefined;
  }
  return new URL(written.includes('://') ? written : `http://${written}`);
}

function isExempt(target: URL, exemptions: string): boolean {
  const names = [`.${target.hostname}`, `.${hostAndPort(target)}`];
  return exemptions
    .split(',')
    .map((entry) => entry.trim().toLowerCase().replace(/^\./, ''))
    .some((entry) => entry === '*' || names.some((name) => name.endsWith(`.${entry}`)));
}

/** A connection to `target` through `proxy`. Unlike the toolkit's agent, it stops waiting when `signal` aborts. */
async function openTunnel(proxy: URL, target: URL, signal: AbortSignal): Promise<Socket> {
  const path = hostAndPort(target);
  const headers: Record<string, string> = { host: path };
  if (proxy.username || proxy.password) {
    const credentials = `${decodeLeniently(proxy.username)}:${decodeLeniently(proxy.password)}`;
    headers['proxy-authorization'] = `Basic ${Buffer.from(credentials).toString('base64')}`;
  }
  const options = { method: 'CONNECT', path, headers, signal, agent: false, servername: serverName(proxy) };
  const request = (proxy.protocol === 'https:' ? https : http).request(proxy.origin, options).end();
  const [response, socket] = (await once(request, 'connect')) as [IncomingMessage, Socket];
  if (response.statusCode !== 200) {
    socket.destroy();
    throw new Error(`The proxy answered ${response.statusCode}.`);
  }
  if (target.protocol !== 'https:') return socket;
  return tls.connect({ socket, host: target.hostname, servername: serverName(target) });
}

function hostAndPort({ hostname, port, protocol }: URL): string {
  return `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
}

/** TLS takes only a name here, never an address. */
function serverName({ hostname }: URL): string {
  return isIP(hostname.replace(/^\[|\]$/g, '')) ? '' : hostname;
}
