import { once } from 'node:events';
import http, { type Agent, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';

interface PlainRequest {
  method: string;
  headers: Record<string, string>;
  body?: string;
  signal: AbortSignal;
}

/**
 * As much of `fetch` as the API needs. Node's own goes on connecting for ten seconds after an abort, which keeps the
 * process alive; this one closes the socket. `agent` is for a proxy.
 */
export async function plainFetch(url: string, { body, ...options }: PlainRequest, agent?: Agent): Promise<Response> {
  const request = (url.startsWith('https:') ? https : http).request(url, { ...options, agent }).end(body);
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  // An abort during the body is also raised on the response.
  request.on('error', () => undefined);
  const headers = { 'content-type': response.headers['content-type'] ?? '' };
  return new Response((await text(response)) || null, { status: response.statusCode, headers });
}
