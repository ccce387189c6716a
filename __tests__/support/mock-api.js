import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const servers = [];
afterAll(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

/** GitHub's API on loopback. `answer(request)` gives `[status, json, headers]`, or nothing to leave the caller waiting. */
export async function mockApi(answer) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const request = {
      url: incoming.url,
      headers: incoming.headers,
      body: JSON.parse((await text(incoming)) || 'null'),
    };
    requests.push(request);
    const [status, json, headers] = answer(request) ?? [];
    if (status)
      response.writeHead(status, { 'Content-Type': 'application/json', ...headers }).end(JSON.stringify(json));
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const env = { GITHUB_REPOSITORY: 'example/proj', GITHUB_API_URL: `${url}/api/v3`, GITHUB_SHA: 'abc123' };
  return { url, env, requests, server };
}

/** A proxy on loopback. `connect(socket)` is given each client that has sent CONNECT. */
export async function mockProxy(connect) {
  const requests = [];
  const server = createServer().on('connect', ({ url, headers }, socket) => {
    requests.push({ url, headers });
    connect(socket.on('error', () => undefined));
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { host: `127.0.0.1:${server.address().port}`, requests };
}
