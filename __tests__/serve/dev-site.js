import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { openPreview } from '../../src/serve/preview.js';
import { startDevServer } from '../../src/serve/dev-server.js';
import { createProject } from '../support/project.js';

const servers = [];
afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));

/** Serves a scratch project below `/proj` until the test ends. `wrap` may stand between the server and the preview. */
export async function serveSite(files, { port = 0, wrap = (preview) => preview, ...options } = {}) {
  const project = createProject(files);
  const preview = openPreview({
    cwd: project.root,
    env: {},
    workers: 0,
    siteUrl: 'https://example.org/proj',
    ...options,
  });
  const [updates, faults] = [[], []];
  const server = await startDevServer(wrap(preview), {
    port,
    onUpdate: (update) => updates.push(update),
    onFault: (fault) => faults.push(fault),
  });
  servers.push(server);

  /** Sends the path as it is written, which `fetch` would not. */
  async function get(path, more = {}) {
    const [response] = await once(request(server.origin, { path, agent: false, ...more }).end(), 'response');
    return { status: response.statusCode, ...response.headers, body: await text(response) };
  }

  /** Waits until the answer for `path` holds the text, or has the status. */
  async function until(path, wanted) {
    const holds = ({ status, body }) => (typeof wanted === 'number' ? status === wanted : body.includes(wanted));
    await eventually(async () => holds(await get(path)), `${path} never gave ${wanted}.`);
  }

  return { project, origin: server.origin, updates, faults, get, until };
}

export async function eventually(test, message = 'It never happened.') {
  for (const deadline = Date.now() + 20_000; !(await test()); await setTimeout(10)) {
    if (Date.now() > deadline) throw new Error(message);
  }
}
